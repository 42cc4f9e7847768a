import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ownerSql } from '../support/index.ts';
import { matrixRows } from './harness/matrices.ts';
import { probes } from './probes/index.ts';

// Lower this with every key that leaves the list. Nothing may join it.
const NOT_BUILT_COUNT = 0;

const notBuilt =
  readFileSync(new URL('not-built.txt', import.meta.url), 'utf8').match(/\S+/g) ?? [];
const permissions = matrixRows.map((row) => row.permission).sort();

it('has a probe for every permission, or lists it as not built, and never both', () => {
  const probed = Object.keys(probes).filter((key) => probes[key].length > 0);
  expect([...probed, ...notBuilt].sort()).toEqual(permissions);
});

it('lets the list of what is not built only shrink', () => {
  expect(notBuilt).toHaveLength(NOT_BUILT_COUNT);
});

it('has a matrix row for every permission in the database', async () => {
  const rows = await ownerSql()`select key from permissions`;
  expect(rows.map((row) => row.key).sort()).toEqual(permissions);
});

it('gives every permission to someone, so that each refusal has a success beside it', () => {
  const unheld = matrixRows.filter(({ cells }) => Object.values(cells).every((c) => c === 'no'));
  expect(unheld).toEqual([]);
});
