import { formatDateTime } from '@/shared/format/time';
import { findStranded, type OtherHours } from './api';
import { scheduleTexts } from './texts';

/** Names the coming bookings that would fall outside these hours. */
export async function hoursEffects(hours: OtherHours, zone: string) {
  const { count, first } = await findStranded(hours);
  if (count === 0) return [];
  const names = first.map(
    ({ customer_name, starts_at }) => `${customer_name} (${formatDateTime(starts_at, zone)})`,
  );
  if (count > first.length) names.push('…');
  return [scheduleTexts.t('strands', { count, names: names.join(', ') })];
}
