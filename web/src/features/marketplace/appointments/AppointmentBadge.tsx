import { Badge } from '@mantine/core';
import type { Enums } from '@/shared/database.types';
import { useTexts } from '@/shared/i18n/texts';
import { appointmentTexts } from './texts';

const colors = {
  pending: 'yellow',
  confirmed: 'jade',
  arrived: 'blue',
  in_progress: 'clay',
  completed: 'jade',
  cancelled: 'gray',
  no_show: 'red',
};

export function AppointmentBadge({ status }: { status: Enums<'appointment_status'> }) {
  const t = useTexts(appointmentTexts);
  return <Badge color={colors[status]}>{t(status)}</Badge>;
}
