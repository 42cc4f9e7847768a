import { manifest as core } from '../features/core/manifest';
import { manifest as marketplace } from '../features/marketplace/manifest';
import { manifest as payments } from '../features/payments/manifest';

export const manifests = [core, payments, marketplace];

export const publicRoutes = manifests.flatMap((manifest) => manifest.public ?? []);
export const accountRoutes = manifests.flatMap((manifest) => manifest.account ?? []);

export async function loadRoutes(area: 'admin' | 'workspace') {
  const modules = await Promise.all(manifests.map((manifest) => manifest[area]?.()));
  return modules.flatMap((module) => module?.default ?? []);
}
