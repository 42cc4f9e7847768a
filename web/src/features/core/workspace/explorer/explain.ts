import { explorerTexts } from '../../rights/explorer-texts';
import type { Right } from '../member/api';
import type { Role } from '../roles/api';
import type { Member } from '../team/api';
import { whyTexts } from './texts';

// The database has decided. These only put its answer into words.

interface Answer {
  isHeld: boolean;
  limit?: string;
  reason: string;
}

interface Question {
  member: Member;
  rights: Right[];
  module: string;
  permission: string;
  roleNames: (ids: string[]) => string;
  permissionNames: (keys: string[]) => string;
  branchName: (id: string | null) => string | undefined;
}

export function explain(question: Question): Answer {
  const { member, rights, module, permission, roleNames, permissionNames, branchName } = question;
  const { t } = whyTexts;
  const no = (reason: string) => ({ isHeld: false, reason });
  const seat = member.seats.find((seat) => seat.module === module);
  const right = rights.find((right) => right.permission === permission);

  if (module === 'core') return no(t('ownerAlone'));
  if (!seat && !right) return no(t('noSeat'));
  if (!right) {
    const roles = roleNames(seat?.role_ids ?? []);
    return no(roles ? t('notGiven', { roles }) : t('noRole'));
  }

  const { scope, obstacle, role_ids, personal, implied_by, needs_denied } = right;
  const sources = [
    role_ids.length > 0 && t('byRole', { roles: roleNames(role_ids) }),
    personal !== 'inherit' && personal !== 'deny' && t('byGrant'),
    role_ids.length === 0 &&
      implied_by.length > 0 &&
      t('byImplication', { names: permissionNames(implied_by) }),
  ].filter(Boolean);

  if (obstacle === 'account_suspended') return no(explorerTexts.t('accountSuspended'));
  if (obstacle === 'suspended' && member.is_suspended) return no(t('membershipSuspended'));
  if (obstacle)
    return no([...sources, t(obstacle, { names: permissionNames(needs_denied) })].join(' '));

  const branch = branchName(seat?.branch_id ?? null);
  const limits = {
    own: t('onlyOwn'),
    branch: branch ? t('onlyAt', { branch }) : t('onlyBranch'),
    all: undefined,
  };
  return { isHeld: true, limit: limits[scope ?? 'all'], reason: sources.join(' ') };
}

/** `sources` names the role's permissions that imply this one. */
export function explainOwner(
  topRole: Role | undefined,
  permission: string,
  sources: string,
): Answer {
  const isHeld = Boolean(topRole?.grants[permission]);
  const role = topRole?.label ?? '';
  if (!isHeld && sources)
    return { isHeld: true, reason: whyTexts.t('byImplication', { names: sources }) };
  return { isHeld, reason: whyTexts.t(isHeld ? 'ownerHolds' : 'ownerLacks', { role }) };
}
