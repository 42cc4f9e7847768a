import type { Tables } from '../../../../shared/database.types';
import { formatPhone } from '../../../../shared/format/phone';
import { hoursTexts } from '../../../../shared/hours/texts';
import { commonTexts } from '../../../../shared/i18n/common';
import { roleTexts } from '../../../core/roles';
import { applicationTexts } from '../../applications/texts';
import { listingTexts } from '../../listing/texts';
import { activityTexts, eventTexts } from './texts';

type Entry = Pick<Tables<'activity_log'>, 'entity' | 'action' | 'label' | 'before' | 'after'>;
type FlagNames = { flag: string; name: string }[];

const columnsOf = (json: unknown): Record<string, unknown> => Object(json);

/** Of an update, `after` holds only the columns that changed, and they tell what it was. */
function eventOf({ entity, action, after }: Entry) {
  const { status, is_locked, kind, accepted_at, revoked_at } = columnsOf(after);
  if (entity === 'registrations') return status;
  if (entity === 'invitations' && action === 'insert') return kind;
  if (entity === 'invitations' && (accepted_at || revoked_at)) {
    return accepted_at ? 'accepted' : 'revoked';
  }
  if (entity === 'admin_users' && action === 'update' && is_locked !== undefined) {
    return is_locked ? 'locked' : 'unlocked';
  }
  return action;
}

export function headline(entry: Entry): string {
  const key = `${entry.entity}.${eventOf(entry)}`;
  return eventTexts.t(eventTexts.has(key) ? key : 'other', { name: entry.label ?? '' });
}

const roleName = (role: string) => (roleTexts.has(role) ? roleTexts.t(role) : role);
const statusName = (status: string) => (listingTexts.has(status) ? listingTexts.t(status) : status);

/** Columns worth a mention. Those without `show` are named, but their values are not for a list. */
const mentions = (): Record<string, { label: string; show?: (value: string) => string }> => ({
  name: { label: listingTexts.t('name'), show: String },
  status: { label: commonTexts.t('status'), show: statusName },
  role: { label: activityTexts.t('role'), show: roleName },
  phone: { label: commonTexts.t('phone'), show: formatPhone },
  email: { label: commonTexts.t('email'), show: String },
  website: { label: listingTexts.t('website'), show: String },
  time_zone: { label: activityTexts.t('timeZone'), show: String },
  category: { label: listingTexts.t('category') },
  description: { label: listingTexts.t('description') },
  street: { label: commonTexts.t('address') },
  ward: { label: commonTexts.t('address') },
  province_code: { label: commonTexts.t('address') },
  opening_hours: { label: hoursTexts.t('title') },
  owner_id: { label: activityTexts.t('owner') },
});

function flagChanges(before: unknown, after: unknown, flags: FlagNames): string[] {
  return (['granted', 'withdrawn'] as const).flatMap((change) => {
    const isHeld = change === 'granted';
    const rights = flags
      .filter(({ flag }) => columnsOf(after)[flag] === isHeld && columnsOf(before)[flag] !== isHeld)
      .map(({ name }) => name);
    return rights.length > 0 ? activityTexts.t(change, { rights: rights.join(', ') }) : [];
  });
}

export function details(entry: Entry, flags: FlagNames): string[] {
  const [before, after] = [columnsOf(entry.before), columnsOf(entry.after)];
  if (entry.entity === 'registrations') {
    const label = applicationTexts.t(after.status === 'rejected' ? 'reason' : 'note');
    return after.decision_note ? [`${label}: ${after.decision_note}`] : [];
  }
  if (entry.action !== 'update') {
    const role = after.role ?? after.admin_role;
    return role ? [`${activityTexts.t('role')}: ${roleName(String(role))}`] : [];
  }
  const changes = Object.entries(mentions())
    .filter(([column]) => column in after)
    .map(([column, { label, show }]) => {
      if (!show) return label;
      const [from, to] = [before[column], after[column]].map((value) =>
        value ? show(String(value)) : '—',
      );
      return `${label}: ${from} → ${to}`;
    });
  return [...new Set(changes), ...flagChanges(before.permissions, after.permissions, flags)];
}
