import { currentUser } from '../session/session';
import type { Fields } from './changes';

// For this tab and this person alone: a draft holds phones and addresses.
const slotOf = (name: string, person = currentUser()?.id ?? 'guest') =>
  `tiem.draft.${person}.${name}`;

/** What a guest typed follows them when they sign in. */
export const readDraft = (name: string): Fields =>
  JSON.parse(
    sessionStorage.getItem(slotOf(name, 'guest')) ?? sessionStorage.getItem(slotOf(name)) ?? '{}',
  );

export function keepDraft(name: string, changes: Fields) {
  sessionStorage.removeItem(slotOf(name, 'guest'));
  if (Object.keys(changes).length === 0) sessionStorage.removeItem(slotOf(name));
  else sessionStorage.setItem(slotOf(name), JSON.stringify(changes));
}
