import { IconFilePlus } from '@tabler/icons-react';
import type { Manifest } from '../../shared/routing/manifest';

export const manifest: Manifest = {
  public: [
    { path: '', needs: 'nothing', page: () => import('./home/HomePage') },
    { path: 'search', needs: 'nothing', page: () => import('./search/SearchPage') },
    { path: 'b/:slug', needs: 'nothing', page: () => import('./business/BusinessPage') },
  ],
  account: [
    {
      path: 'apply',
      needs: { permission: 'manage_own_profile' },
      page: () => import('./applications/ApplyPage'),
      menu: {
        label: { vi: 'Đăng ký mở tiệm', en: 'List a business' },
        icon: IconFilePlus,
        order: 30,
      },
    },
  ],
  admin: () => import('./admin/routes'),
  workspace: () => import('./workspace/routes'),
  errors: () => import('./errors'),
};
