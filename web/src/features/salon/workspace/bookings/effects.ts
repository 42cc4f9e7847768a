import { formatDateTime } from '@/shared/format/time';
import { bookingTexts } from './texts';

const { t } = bookingTexts;

/** The desk may use a time that has passed, to put its records right. More often it is a slip. */
export const hasPassed = (startsAt: string) => Date.parse(startsAt) < Date.now() - 60_000;

export const pastMoveEffects = (startsAt: string, zone: string) =>
  hasPassed(startsAt)
    ? [t('passed', { time: formatDateTime(startsAt, zone) }), t('notMailed')]
    : [];
