import { roleTexts } from '@/features/core/roles';
import type { Tables } from '@/shared/database.types';
import { changeDetails, changeHeadline, type Wording } from '@/shared/log/describe-change';
import { applicationTexts } from '../../applications/texts';
import { activityTexts, eventTexts } from './texts';

type Entry = Pick<Tables<'activity_log'>, 'entity' | 'action' | 'label' | 'before' | 'after'>;
type FlagNames = { flag: string; name: string }[];

const columnsOf = (json: unknown): Record<string, unknown> => Object(json);

/** Of an update, `after` holds only the columns that changed, and they tell what it was. */
function eventOf({ entity, action, after }: Entry) {
  const { status, is_locked, is_featured, kind, accepted_at, revoked_at } = columnsOf(after);
  if (entity === 'registrations') return status;
  if (entity === 'invitations' && action === 'insert') return kind;
  if (entity === 'invitations' && (accepted_at || revoked_at)) {
    return accepted_at ? 'accepted' : 'revoked';
  }
  if (entity === 'admin_users' && action === 'update' && is_locked !== undefined) {
    return is_locked ? 'locked' : 'unlocked';
  }
  if (entity === 'listings' && action === 'update' && is_featured !== undefined) {
    return is_featured ? 'featured' : 'unfeatured';
  }
  return action;
}

/** A row that has a name in each language is labelled with the Vietnamese one. */
function labelOf({ label, before, after }: Entry, { locale }: Wording) {
  const row = { ...columnsOf(before), ...columnsOf(after) };
  return String(row[`title_${locale}`] ?? row[`name_${locale}`] ?? label ?? '');
}

export function headline(entry: Entry, wording: Wording): string {
  const key = `${entry.entity}.${eventOf(entry)}`;
  const name = labelOf(entry, wording);
  if (eventTexts.has(key)) return eventTexts.t(key, { name });
  return [changeHeadline(entry, wording), name].filter(Boolean).join(' · ');
}

const roleName = (role: unknown) => {
  const key = String(role);
  return roleTexts.has(key) ? roleTexts.t(key) : key;
};

function flagChanges(before: unknown, after: unknown, flags: FlagNames): string[] {
  return (['granted', 'withdrawn'] as const).flatMap((change) => {
    const isHeld = change === 'granted';
    const rights = flags
      .filter(({ flag }) => columnsOf(after)[flag] === isHeld && columnsOf(before)[flag] !== isHeld)
      .map(({ name }) => name);
    return rights.length > 0 ? activityTexts.t(change, { rights: rights.join(', ') }) : [];
  });
}

export function details(entry: Entry, flags: FlagNames, wording: Wording): string[] {
  const [before, after] = [columnsOf(entry.before), columnsOf(entry.after)];
  if (entry.entity === 'registrations') {
    const label = applicationTexts.t(after.status === 'rejected' ? 'reason' : 'note');
    return after.decision_note ? [`${label}: ${after.decision_note}`] : [];
  }
  if (entry.action !== 'update') {
    const role = after.role ?? after.admin_role;
    return role ? [`${activityTexts.t('role')}: ${roleName(role)}`] : [];
  }
  return [
    ...(after.role
      ? [`${activityTexts.t('role')}: ${roleName(before.role)} → ${roleName(after.role)}`]
      : []),
    ...changeDetails(entry, wording),
    ...flagChanges(before.permissions, after.permissions, flags),
  ];
}
