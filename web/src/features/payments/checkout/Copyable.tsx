import { ActionIcon, CopyButton, Group } from '@mantine/core';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useTexts } from '@/shared/i18n/texts';
import { Line } from './Line';
import { checkoutTexts } from './texts';

export function CopyIcon({ label, value }: { label: string; value: string }) {
  const t = useTexts(checkoutTexts);
  return (
    <CopyButton value={value}>
      {({ copied, copy }) => (
        <ActionIcon variant="subtle" aria-label={t('copy', { what: label })} onClick={copy}>
          {copied ? <IconCheck size={16} /> : <IconCopy size={16} />}
        </ActionIcon>
      )}
    </CopyButton>
  );
}

/** A phone cannot scan its own screen, so its owner copies the details. */
export function Copyable({
  label,
  value,
  shown = value,
}: {
  label: string;
  value: string;
  shown?: string;
}) {
  return (
    <Line label={label}>
      <Group gap={4} wrap="nowrap">
        {shown}
        <CopyIcon label={label} value={value} />
      </Group>
    </Line>
  );
}
