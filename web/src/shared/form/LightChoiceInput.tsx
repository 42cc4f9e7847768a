import { type ComboboxItem, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { withStandIn } from './with-stand-in';

interface Props {
  label: string;
  data: ComboboxItem[];
  value?: string | null;
  error?: ReactNode;
  onChange: (value: string | null) => void;
}

function NativeChoice({ data, value, onChange, ...props }: Props) {
  return (
    <NativeSelect
      {...props}
      data={[{ value: '', label: '', disabled: true }, ...data]}
      value={value ?? ''}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/** A `ChoiceInput` for public pages, which is the browser's own list until its code is there. */
export const LightChoiceInput = withStandIn<Props>(
  NativeChoice,
  async () => (await import('./ChoiceInput')).ChoiceInput,
);
