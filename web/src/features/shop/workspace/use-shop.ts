import { usePermissions, useWorkspace } from '@/shared/access/use-permissions';

/** The open business as the shop's pages need it. `home` is where their paths start. */
export function useShop() {
  const workspace = useWorkspace();
  const { can } = usePermissions();
  return { ...workspace, can, home: `/w/${workspace.slug}/shop` };
}
