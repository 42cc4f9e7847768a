import { IconLayoutDashboard, IconUserShield } from '@tabler/icons-react';
import type { PageRoute } from '../../../shared/routing/manifest';

export default [
  {
    path: '',
    needs: 'nothing',
    page: () => import('./overview/AdminOverviewPage'),
    menu: { label: { vi: 'Tổng quan', en: 'Overview' }, icon: IconLayoutDashboard, order: 0 },
  },
  {
    path: 'admins',
    needs: { permission: 'manage_users' },
    page: () => import('./admins/AdminsPage'),
    menu: { label: { vi: 'Ban quản trị', en: 'Admins' }, icon: IconUserShield, order: 70 },
  },
] satisfies PageRoute[];
