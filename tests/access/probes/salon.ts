import type { Probe } from '../harness/scene.ts';
import { customerProbes, logProbes } from './shared-features.ts';

const customers = customerProbes('salon');

export const salonProbes: Record<string, Probe[]> = {
  'salon.customers.read': [customers.read],
  'salon.customers.create': [customers.create],
  'salon.customers.update': [customers.update],
  'salon.customers.delete': [customers.delete],
  'salon.audit.read': Object.values(logProbes('salon')),
};
