import { Badge } from '@mantine/core';
import { useTexts } from '@/shared/i18n/texts';
import type { Member } from './api';
import { teamTexts } from './texts';

export function MemberBadge({ member: { is_suspended, seats } }: { member: Member }) {
  const t = useTexts(teamTexts);
  const suspendedSeats = seats.filter((seat) => seat.is_suspended).length;
  if (!is_suspended && suspendedSeats === 0) return <Badge>{t('active')}</Badge>;
  if (!is_suspended && suspendedSeats < seats.length)
    return <Badge color="yellow">{t('partlySuspended')}</Badge>;
  return <Badge color="red">{t('suspended')}</Badge>;
}
