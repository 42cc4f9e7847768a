import { IconGift } from '@tabler/icons-react';
import type { Manifest } from '../../shared/routing/manifest';

export const manifest: Manifest = {
  account: [
    {
      path: 'account/rewards',
      needs: { permission: 'create_appointments' },
      page: () => import('./loyalty/MyLoyaltyPage'),
      menu: { label: { vi: 'Tích luỹ', en: 'Rewards' }, icon: IconGift, order: 13 },
    },
  ],
  trade: {
    module: 'salon',
    pages: () => import('./pages'),
    bookingPath: (slug) => `/salon/book/${slug}`,
  },
  workspace: () => import('./workspace/routes'),
  vocabulary: () => import('./vocabulary'),
  errors: () => import('./errors'),
};
