import type { Manifest } from '../../shared/routing/manifest';

export const manifest: Manifest = {
  errors: () => import('./errors'),
  vocabulary: () => import('./vocabulary'),
};
