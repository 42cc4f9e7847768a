import { createContext, use } from 'react';
import { type Access, useAccess, type Workspace } from './my-access';
import { type Duties, type Permissions, permissionsFrom } from './permissions';

export const WorkspaceContext = createContext<Workspace | null>(null);

/** The business whose workspace is open. */
export function useWorkspace(): Workspace {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('useWorkspace() works only under /w/:slug.');
  return workspace;
}

/** Changing the platform team takes the role Admin as well as the flag, and has no key of its own. */
const platformDuties = (access?: Access): Duties =>
  access?.admin?.role === 'Admin' && access.capabilities.manage_users
    ? { platform: ['change_admins'] }
    : {};

/** Inside a workspace, the rights in that business. Elsewhere, the rights on the platform. */
export function usePermissions(): Permissions {
  const workspace = use(WorkspaceContext);
  const { data: access } = useAccess();
  return workspace
    ? permissionsFrom(workspace.permissions, workspace.duties)
    : permissionsFrom(access?.capabilities ?? {}, platformDuties(access));
}
