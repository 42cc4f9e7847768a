import { IconCashRegister, IconShoppingBag } from '@tabler/icons-react';
import type { PageRoute } from '@/shared/routing/manifest';
import { officeRoutes } from './office-routes';

const group = { vi: 'Tiền', en: 'Money' };

export default [
  {
    path: 'charges',
    needs: { duty: 'sales_sell' },
    page: () => import('./till/CounterPage'),
    menu: { label: { vi: 'Bán hàng', en: 'Sell' }, icon: IconCashRegister, group, order: 400 },
  },
  {
    path: 'sales',
    needs: { duty: 'payments_read' },
    page: () => import('./sale/SalesPage'),
    menu: { label: { vi: 'Đơn đã bán', en: 'Sales' }, icon: IconShoppingBag, group, order: 401 },
  },
  { path: 'sales/:id', needs: { duty: 'payments_read' }, page: () => import('./sale/SalePage') },
  {
    path: 'sales/:id/change',
    needs: { duty: 'sales_sell' },
    page: () => import('./till/AmendPage'),
  },
  ...officeRoutes,
] satisfies PageRoute[];
