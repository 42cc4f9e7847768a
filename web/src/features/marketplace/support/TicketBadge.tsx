import { Badge } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import type { Ticket } from './api';
import { ticketTexts } from './texts';

const colors = { open: 'yellow', in_progress: 'blue', closed: 'gray' };

export function TicketBadge({ status }: Pick<Ticket, 'status'>) {
  const t = useTexts(ticketTexts);
  return <Badge color={colors[status]}>{t(status)}</Badge>;
}
