import type { Manifest } from '../../shared/routing/manifest';

export const manifest: Manifest = {
  public: [{ path: 'pay/:token', needs: 'nothing', page: () => import('./pay/PayPage') }],
  admin: () => import('./admin/routes'),
  workspace: () => import('./workspace/routes'),
  errors: () => import('./errors'),
  vocabulary: () => import('./vocabulary'),
};
