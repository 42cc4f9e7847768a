import { expect, it } from 'vitest';
import { ownerSql } from '../support/index.ts';
import { matrixRows } from './harness/matrices.ts';
import { probes } from './probes/index.ts';

const permissions = matrixRows.map((row) => row.permission).sort();

it('has a probe for every permission', () => {
  const probed = Object.keys(probes).filter((key) => probes[key].length > 0);
  expect(probed.sort()).toEqual(permissions);
});

it('has a matrix row for every permission in the database', async () => {
  const rows = await ownerSql()`select key from permissions`;
  expect(rows.map((row) => row.key).sort()).toEqual(permissions);
});

it('gives every permission to someone, so that each refusal has a success beside it', () => {
  const unheld = matrixRows.filter(({ cells }) => Object.values(cells).every((c) => c === 'no'));
  expect(unheld).toEqual([]);
});
