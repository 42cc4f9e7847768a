import type { Probe } from '../harness/scene.ts';
import { coreProbes } from './core.ts';
import { adminProbes } from './marketplace/admin.ts';
import { ownerProbes } from './marketplace/owner.ts';
import { peopleProbes } from './marketplace/people.ts';
import { platformProbes } from './marketplace/platform.ts';
import { paymentProbes } from './payments.ts';
import { restaurantProbes } from './restaurant.ts';
import { salesProbes } from './sales.ts';
import { salonProbes } from './salon.ts';
import { savingsProbes } from './savings.ts';
import { shopProbes } from './shop.ts';

export const probes: Record<string, Probe[]> = {
  ...coreProbes,
  ...paymentProbes,
  ...peopleProbes,
  ...ownerProbes,
  ...adminProbes,
  ...platformProbes,
  ...salonProbes,
  ...restaurantProbes,
  ...shopProbes,
  ...savingsProbes,
};

// The module sales has no keys of its own, and gives further duties to the trades'.
for (const [key, added] of salesProbes) probes[key] = [...(probes[key] ?? []), ...added];
