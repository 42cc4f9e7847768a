import { IconBuildingStore, IconClock, IconHome, IconTag } from '@tabler/icons-react';
import type { PageRoute } from '../../../shared/routing/manifest';

const group = { vi: 'Trang của tiệm', en: 'Your listing' };

export default [
  {
    path: '',
    needs: 'nothing',
    page: () => import('./overview/OverviewPage'),
    menu: { label: { vi: 'Tổng quan', en: 'Overview' }, icon: IconHome, order: 0 },
  },
  {
    path: 'services',
    needs: { permission: 'manage_services' },
    page: () => import('./services/ServicesPage'),
    menu: { label: { vi: 'Dịch vụ', en: 'Services' }, icon: IconTag, group, order: 500 },
  },
  {
    path: 'hours',
    needs: { permission: 'manage_own_business' },
    page: () => import('./profile/HoursPage'),
    menu: { label: { vi: 'Giờ mở cửa', en: 'Opening hours' }, icon: IconClock, group, order: 510 },
  },
  {
    path: 'profile',
    needs: { permission: 'manage_own_business' },
    page: () => import('./profile/BusinessProfilePage'),
    menu: {
      label: { vi: 'Thông tin tiệm', en: 'Business profile' },
      icon: IconBuildingStore,
      group,
      order: 520,
    },
  },
] satisfies PageRoute[];
