// Every route once, as somebody for whom it has something to show.
import { type Persona, personas } from '../../support/index.ts';
import { allRoutes, type Route } from './catalogue.ts';
import { readerOf } from './reader.ts';
import { addressOf } from './samples.ts';

export type Guide = Persona | 'visitor';

const inBusinesses = personas.filter((name) => name.includes('-'));

function candidates({ area, needs }: Route): Guide[] {
  if (area === 'admin') return ['admin'];
  if (area !== 'workspace') return ['visitor', 'user'];
  // The owner's listing has no team, customers or payments to show.
  const isOfListing = typeof needs === 'object' && !('duty' in needs);
  return isOfListing ? ['owner', ...inBusinesses] : inBusinesses;
}

export async function planTour(): Promise<Map<Guide, { pattern: string; url: string }[]>> {
  const readers = new Map();
  const tour = new Map();

  async function stopFor(route: Route) {
    for (const name of candidates(route)) {
      if (!readers.has(name)) readers.set(name, await readerOf(name));
      if (!readers.get(name).mayOpen(route)) continue;
      const { url, hasRow } = await addressOf(route, readers.get(name));
      if (hasRow) return { name, url };
    }
    throw new Error(`The demo has nobody with something to see at ${route.pattern}`);
  }

  for (const route of await allRoutes()) {
    const { name, url } = await stopFor(route);
    tour.set(name, [...(tour.get(name) ?? []), { pattern: route.pattern, url }]);
  }
  return tour;
}
