import { Stack } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import { PriceLines } from '@/shared/ui/PriceLines';
import { Working } from '../counter/Working';
import { useDesk } from '../use-desk';
import type { Mend } from './api';
import { ledgerTexts } from './texts';

/** What a mend writes, from the balance before it to the balance after, with the working of its interest. */
export function MendEntries({ mend: { entries, balance } }: { mend: Mend }) {
  const t = useTexts(ledgerTexts);
  const { entryName } = useDesk();
  const change = entries.reduce((sum, { amount }) => sum + amount, 0);
  return (
    <Stack role="group" aria-label={t('mendEntries')}>
      <PriceLines
        lines={[
          [t('balanceBefore'), balance - change],
          ...entries.map((entry): [string, number] => [entryName(entry), entry.amount]),
        ]}
        total={[t('balanceAfter'), balance]}
      />
      {entries.map(({ id, amount, working, credited }) => (
        <Working
          key={id}
          lines={working ?? []}
          adjusts={credited === null ? undefined : { due: credited + amount, credited }}
        />
      ))}
    </Stack>
  );
}
