import { Badge } from '@mantine/core';
import type { Enums } from '@/shared/database.types';
import { useTexts } from '@/shared/i18n/texts';
import { applicationTexts } from './texts';

const colors = { pending: 'yellow', approved: 'jade', rejected: 'red' };

export function ApplicationBadge({ status }: { status: Enums<'registration_status'> }) {
  const t = useTexts(applicationTexts);
  return <Badge color={colors[status]}>{t(status)}</Badge>;
}
