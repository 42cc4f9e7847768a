import { describe, expect, it } from 'vitest';
import { matrixRows } from './harness/matrices.ts';
import { perform } from './harness/scene.ts';
import { probes } from './probes/index.ts';

describe.each(matrixRows.filter((row) => probes[row.permission]))(
  '$permission',
  ({ module, permission, cells }) => {
    it.each(Object.entries(cells))('%s: %s', async (persona, cell) => {
      for (const probe of probes[permission]) {
        expect(await perform(probe, module, persona, 'inside'), probe.does).toBe(cell !== 'no');

        if (cell === 'own' || cell === 'branch') {
          expect(probe.hasLine, `"${probe.does}" must try both sides of the line`).toBe(true);
        }
        if (probe.hasLine) {
          const tookEffect = await perform(probe, module, persona, 'beyond');
          expect(tookEffect, `${probe.does}, beyond the line`).toBe(cell === 'all');
        }
      }
    });
  },
);
