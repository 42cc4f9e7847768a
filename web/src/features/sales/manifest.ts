import type { Manifest } from '../../shared/routing/manifest';

export const manifest: Manifest = {
  workspace: () => import('./workspace/routes'),
  vocabulary: () => import('./vocabulary'),
};
