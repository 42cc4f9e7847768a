import { useTexts } from '@/shared/i18n/texts';
import { usePermissionNames } from '../../rights/catalogue';
import { rightTexts } from '../../rights/texts';
import { useRoles } from '../roles/api';
import type { Right } from './api';
import { memberTexts } from './texts';

/** Says where one of a member's rights comes from, and what a denial has done to it. */
export function useSourceOf(rights: Right[]) {
  const t = useTexts(memberTexts);
  const roles = useRoles();
  const { namesOf } = usePermissionNames();
  return ({ permission, role_ids, personal, implied_by, needs_denied }: Right) => {
    // Beside a role it is noise. Beside a personal grant it says that withdrawing that is not enough.
    const isImplied = role_ids.length === 0 && implied_by.length > 0;
    const taken = rights.filter((other) => other.needs_denied.includes(permission));
    return [
      role_ids.length > 0 && t('fromRole', { roles: roles.namesOf(role_ids) }),
      personal !== 'inherit' && t(personal === 'deny' ? 'denied' : 'granted'),
      isImplied && rightTexts.t('comesWith', { names: namesOf(implied_by) }),
      needs_denied.length > 0 && t('needsDenied', { names: namesOf(needs_denied) }),
      taken.length > 0 &&
        t('takesAlong', { names: namesOf(taken.map((other) => other.permission)) }),
    ]
      .filter(Boolean)
      .join(' · ');
  };
}
