import { createContext, use } from 'react';
import type { Permission } from '../database.types';
import { type Access, useAccess, type Workspace } from './my-access';
import { type Duties, type Permissions, type PlatformDuty, permissionsFrom } from './permissions';

export const WorkspaceContext = createContext<Workspace | null>(null);

/** The business whose workspace is open. */
export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('useWorkspace() works only under /w/:slug.');
  return workspace;
}

const adminOnly: [PlatformDuty, Permission][] = [
  ['change_admins', 'manage_users'],
  ['erase_posts', 'manage_platform_blog'],
  ['payments_configure', 'manage_system_settings'],
];

const platformDuties = (access?: Access): Duties => ({
  platform: adminOnly
    .filter(([, permission]) => access?.admin?.role === 'Admin' && access.capabilities[permission])
    .map(([duty]) => duty),
});

/** Inside a workspace, the rights in that business. Elsewhere, the rights on the platform. */
export function usePermissions(): Permissions {
  const workspace = use(WorkspaceContext);
  const { data: access } = useAccess();
  return workspace
    ? permissionsFrom(workspace.permissions, workspace.duties)
    : permissionsFrom(access?.capabilities ?? {}, platformDuties(access));
}
