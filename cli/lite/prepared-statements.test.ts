import { expect, test } from 'vitest';
import { mostPrepared, prepareStatements } from './prepared-statements.ts';

async function connect() {
  const unsafe = (text, _values, { prepare }) => ({ text, prepare });
  const driver = { reserve: async () => ({ unsafe }) };
  const onSchemaChange = prepareStatements({ driver });
  return { run: (await driver.reserve()).unsafe, onSchemaChange };
}

test('a statement is prepared anew after a change of the schema', async () => {
  const { run, onSchemaChange } = await connect();
  const before = run('select 1');
  expect(run('select 1')).toEqual(before);
  onSchemaChange();
  expect(run('select 1').text).not.toBe(before.text);
});

test('only so many statements are prepared, and those stay so', async () => {
  const { run } = await connect();
  for (let n = 0; n < mostPrepared; n++) run(`select ${n}`);
  expect(run('select -1').prepare).toBe(false);
  expect(run('select 0').prepare).toBe(true);
});
