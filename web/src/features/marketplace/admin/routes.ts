import { IconBuildingStore, IconFileCheck, IconHistory } from '@tabler/icons-react';
import type { PageRoute } from '../../../shared/routing/manifest';

export default [
  {
    path: 'registrations',
    needs: { permission: 'approve_business_registration' },
    page: () => import('./registrations/RegistrationsPage'),
    menu: { label: { vi: 'Đơn đăng ký', en: 'Registrations' }, icon: IconFileCheck, order: 10 },
  },
  {
    path: 'businesses',
    needs: { permission: 'manage_all_businesses' },
    page: () => import('./businesses/BusinessesPage'),
    menu: { label: { vi: 'Các tiệm', en: 'Businesses' }, icon: IconBuildingStore, order: 20 },
  },
  {
    path: 'activity',
    needs: { permission: 'view_activity_log' },
    page: () => import('./activity/ActivityPage'),
    menu: { label: { vi: 'Nhật ký hoạt động', en: 'Activity log' }, icon: IconHistory, order: 90 },
  },
] satisfies PageRoute[];
