import type { Manifest } from '../../shared/routing/manifest';

export const manifest: Manifest = {
  public: [
    { path: 'pay/:token/receipt', needs: 'nothing', page: () => import('./receipt/ReceiptPage') },
  ],
  errors: () => import('./errors'),

  workspace: () => import('./workspace/routes'),
  vocabulary: () => import('./vocabulary'),
};
