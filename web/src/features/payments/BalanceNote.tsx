import { Text } from '@mantine/core';
import { formatMoney } from '../../shared/format/money';
import { useTexts } from '../../shared/i18n/texts';
import { checkoutTexts } from './checkout/texts';

type Props = Record<'paid' | 'due' | 'owed', number | null>;

/** For a row of a list: what is owed back, or the rest of a bill that is partly paid. */
export function BalanceNote({ paid, due, owed }: Props) {
  const t = useTexts(checkoutTexts);
  const amount = owed || (paid && due);
  if (!amount) return null;
  return (
    <Text size="sm" fw={500}>
      {t(owed ? 'owed' : 'due')}: {formatMoney(amount)}
    </Text>
  );
}
