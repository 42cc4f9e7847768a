import { manifest as core } from '../features/core/manifest';
import { manifest as marketplace } from '../features/marketplace/manifest';

export const manifests = [core, marketplace];

export const publicRoutes = manifests.flatMap((manifest) => manifest.public ?? []);
export const accountRoutes = manifests.flatMap((manifest) => manifest.account ?? []);

export async function loadRoutes(area: 'admin' | 'workspace') {
  const modules = await Promise.all(manifests.map((manifest) => manifest[area]?.()));
  return modules.flatMap((module) => module?.default ?? []);
}
