import type { Probe } from '../harness/scene.ts';
import { limitProbes, saleProbes, taxProbes, tenderProbes } from './sales/office.ts';
import { tillProbes, toACustomer } from './sales/till.ts';

const trades = ['salon', 'restaurant', 'shop'];
const [salon, restaurant, shop] = trades.map(saleProbes);

/** What each key of a trade does in sales. A key may come more than once. */
export const salesProbes: [key: string, Probe[]][] = [
  ...trades.flatMap((module) =>
    Object.entries({
      ...Object.fromEntries(
        Object.entries(tillProbes(module)).map(([key, probes]) => [`sales.${key}`, probes]),
      ),
      'sales.configure': limitProbes(module),
      'payments.read': saleProbes(module).read,
      'payments.configure': tenderProbes(module),
    }).map(([key, probes]): [string, Probe[]] => [`${module}.${key}`, probes]),
  ),

  ['salon.payments.collect', salon.collect],
  ['salon.payments.void', [salon.void]],
  ['salon.payments.list', [salon.money]],
  ['salon.customers.read', [salon.customer, toACustomer('salon')]],
  ['salon.reports.read', [salon.report, salon.byItem, salon.export]],
  ['salon.accounts.manage', [salon.byAccount]],
  ['salon.taxes.manage', taxProbes],

  ['restaurant.cashier.settle_cash', restaurant.collect],
  ['restaurant.payments.confirm', [restaurant.void]],
  ['restaurant.customers.read', [restaurant.customer, toACustomer('restaurant')]],
  [
    'restaurant.reports.read',
    [restaurant.report, restaurant.byItem, restaurant.export, restaurant.money],
  ],
  ['restaurant.sales.configure', taxProbes],

  ['shop.orders.update_status', [...shop.collect, shop.void]],
  ['shop.payments.read', [shop.money]],
  ['shop.customers.view', [shop.customer, toACustomer('shop')]],
  ['shop.reports.generate', [shop.report, shop.money]],
  ['shop.analytics.view_advanced', [shop.byItem, shop.costs, shop.export]],
  ['shop.reports.export', [shop.export]],
  ['shop.sales.configure', taxProbes],
];
