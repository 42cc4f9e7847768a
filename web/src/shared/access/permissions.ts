import type { Duty, Permission } from '../database.types';

const scopes = ['own', 'branch', 'all'] as const;
export type Scope = (typeof scopes)[number];

/** The permissions somebody holds. A key that is not held is absent. */
export type Grants = Partial<Record<string, Scope>>;

/** What a member answers for in each module, such as managing its staff. */
export type Duties = Partial<Record<string, (Duty | PlatformDuty)[]>>;

/** What takes the role Admin as well as a flag, and so has no permission of its own. */
export type PlatformDuty = 'change_admins' | 'erase_posts' | 'payments_configure';

/** A trade's permissions without their prefix: `bookings.read` of `salon.bookings.read`. */
export type KeyOf<Module extends string, Key = Permission> = Key extends `${Module}.${infer Rest}`
  ? Rest
  : never;

export type Requirement =
  | 'nothing'
  /** All of the permissions, where there are several. */
  | { permission: Permission | Permission[] }
  /** In any module of the business. Where there are several, all in the same one. */
  | { duty: Duty | Duty[] }
  | { anyOf: Requirement[] };

export interface Permissions {
  /** Whether the permission is held, at the given scope or a wider one. */
  can: (permission: Permission, atLeast?: Scope) => boolean;
  hasAll: (permissions: Permission[]) => boolean;
  hasDuty: (duty: Duty | PlatformDuty, module?: string) => boolean;
  meets: (requirement: Requirement) => boolean;
}

export function permissionsFrom(grants: Grants, duties: Duties = {}): Permissions {
  const can: Permissions['can'] = (permission, atLeast = 'own') => {
    const held = grants[permission];
    return held !== undefined && scopes.indexOf(held) >= scopes.indexOf(atLeast);
  };
  const hasAll: Permissions['hasAll'] = (permissions) => permissions.every((key) => can(key));
  const hasDuty: Permissions['hasDuty'] = (duty, module) =>
    (module ? [duties[module]] : Object.values(duties)).some((held) => held?.includes(duty));

  const meets: Permissions['meets'] = (requirement) => {
    if (requirement === 'nothing') return true;
    if ('anyOf' in requirement) return requirement.anyOf.some(meets);
    if ('duty' in requirement) {
      const needed = [requirement.duty].flat();
      return Object.keys(duties).some((module) => needed.every((duty) => hasDuty(duty, module)));
    }
    return hasAll([requirement.permission].flat());
  };
  return { can, hasAll, hasDuty, meets };
}
