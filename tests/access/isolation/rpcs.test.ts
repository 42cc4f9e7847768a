import { describe, expect, it } from 'vitest';
import { listRpcs } from './arguments.ts';
import { aims, call, canBeAnswered, insiders, routes } from './calls.ts';
import { openRpcs } from './open-rpcs.ts';
import { secretFinder } from './secrets.ts';
import { openWorld } from './world.ts';

const world = await openWorld();
const { outsiders } = world;
const secretsIn = await secretFinder(world);
const rpcs = await listRpcs(world);

it('classifies only RPCs that exist', () => {
  expect(rpcs.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(openRpcs)));
});

describe.each(rpcs)('$name', (rpc) => {
  const open = openRpcs[rpc.name];

  if (open) {
    it('shows outsiders no secret, and writes only what it may', async () => {
      const results = [];
      for (const { victim, given } of await aims(world, rpc)) {
        for (const caller of outsiders.flatMap((outsider) => routes(rpc, outsider))) {
          const result = await call(world, rpc, caller, given);
          const who = `${caller.name} at the ${victim.module} business`;
          if (result.error) expect(result.error, who).toMatch(/^(PT|42501)/);
          expect(secretsIn(result.answer), who).toEqual([]);
          expect(
            result.wrote.filter((table) => !open.includes(table)),
            who,
          ).toEqual([]);
          results.push(result.error);
        }
      }
      expect(results, 'an outsider who was served').toContain(null);
    });
  } else {
    it('gives outsiders nothing', async () => {
      let isProved = !(await canBeAnswered(world, rpc));
      for (const { victim, given } of await aims(world, rpc)) {
        const refusals = [];
        for (const caller of outsiders.flatMap((outsider) => routes(rpc, outsider))) {
          const result = await call(world, rpc, caller, given);
          const who = `${caller.name} at the ${victim.module} business: ${JSON.stringify(result)}`;
          expect(result.gotNothing, who).toBe(true);
          refusals.push(result.error);
        }

        // The same call must get somebody further, or the refusals could be those of a wrong id.
        for (const caller of isProved ? [] : await insiders(world, rpc, victim, given)) {
          const { gotNothing, error } = await call(world, rpc, caller, given);
          isProved = !gotNothing || (error === null && !refusals.includes(null));
          if (isProved) break;
        }
      }
      expect(isProved, 'whether an insider got past the check').toBe(true);
    });
  }
});
