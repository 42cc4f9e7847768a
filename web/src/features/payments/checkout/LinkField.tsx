import { TextInput } from '@mantine/core';
import { CopyIcon } from './Copyable';

/** An address to hand to somebody else. */
export function LinkField({
  label,
  url,
  description,
}: {
  label: string;
  url: string;
  description?: string;
}) {
  return (
    <TextInput
      readOnly
      label={label}
      description={description}
      value={url}
      onFocus={(event) => event.currentTarget.select()}
      rightSection={<CopyIcon label={label} value={url} />}
    />
  );
}
