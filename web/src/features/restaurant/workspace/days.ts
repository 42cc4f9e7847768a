import { addDays, instantAt } from '@/shared/dates/days';
import type { Period } from '@/shared/dates/PeriodFilter';

/** The instants between which these days pass at the business: the first included, the second not. */
export const instantsOf = ({ from, to }: Required<Period>, timeZone: string) =>
  [instantAt(from, '00:00', timeZone), instantAt(addDays(to, 1), '00:00', timeZone)] as const;
