import { manifest as core } from '../features/core/manifest';
import { manifest as marketplace } from '../features/marketplace/manifest';
import { manifest as payments } from '../features/payments/manifest';
import { manifest as restaurant } from '../features/restaurant/manifest';
import { manifest as sales } from '../features/sales/manifest';
import { manifest as salon } from '../features/salon/manifest';
import { manifest as savings } from '../features/savings/manifest';
import { manifest as shop } from '../features/shop/manifest';

export const manifests = [core, payments, sales, marketplace, salon, restaurant, shop, savings];

export const publicRoutes = manifests.flatMap((manifest) => manifest.public ?? []);
export const accountRoutes = manifests.flatMap((manifest) => manifest.account ?? []);
export const trades = manifests.flatMap((manifest) => manifest.trade ?? []);

export async function loadRoutes(area: 'admin' | 'workspace') {
  const modules = await Promise.all(manifests.map((manifest) => manifest[area]?.()));
  return modules.flatMap((module) => module?.default ?? []);
}
