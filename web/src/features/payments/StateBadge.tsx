import { Badge } from '@mantine/core';
import { useLocale } from '../../shared/i18n/i18n';
import type { Localized } from '../../shared/i18n/texts';

const colors: Partial<Record<string, string>> = {
  open: 'yellow',
  pending: 'yellow',
  unpaid: 'yellow',
  owed: 'red',
  returned: 'blue',
  paid: 'jade',
  captured: 'jade',
  succeeded: 'jade',
  failed: 'red',
  rejected: 'red',
  refunded: 'blue',
};

interface Props<State extends string> {
  state: NoInfer<State>;
  names: Record<State, Localized>;
}

/** The state of a bill, a payment, a refund or an order, in the same colours for all. */
export function StateBadge<State extends string>({ state, names }: Props<State>) {
  return <Badge color={colors[state] ?? 'gray'}>{names[state][useLocale()]}</Badge>;
}
