import type { RouteObject } from 'react-router';
import { NotFound } from '@/shared/ui/DeadEnd';
import { loadRoutes } from '../../manifests';
import { SignedIn } from '../../routing/guards';
import { pageRoutes } from '../../routing/page-routes';
import { WorkspaceLayout } from './WorkspaceLayout';

export async function loadRoute(): Promise<RouteObject> {
  const routes = await loadRoutes('workspace');
  return {
    id: 'workspace',
    path: 'w/:slug',
    element: <SignedIn>{(access) => <WorkspaceLayout access={access} routes={routes} />}</SignedIn>,
    children: [...pageRoutes(routes), { path: '*', Component: NotFound }],
  };
}
