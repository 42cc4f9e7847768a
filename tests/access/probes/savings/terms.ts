import { some, tableProbes } from '../../harness/fixtures.ts';
import type { Probe, Scene } from '../../harness/scene.ts';

const types = tableProbes({
  table: 'savings_types',
  row: ({ businessId }) => ({ business_id: businessId, term_months: 7 }),
  change: { is_retired: true },
});

const reading = (table: string): Probe => ({
  does: `reads ${table}`,
  run: async ({ db, as, businessId }) =>
    some(await as`select 1 from ${db(table)} where business_id = ${businessId}`),
});

const changing = (
  does: string,
  change: (scene: Scene) => Promise<unknown>,
  table: string,
  values: object,
): Probe => ({
  does,
  async run(scene) {
    const { db } = scene;
    await change(scene);
    return some(await db`select 1 from ${db(table)} t where to_jsonb(t) @> ${db.json(values)}`);
  },
});

export const termProbes: Record<string, Probe[]> = {
  'savings.types.read': [
    types.read,
    {
      does: 'reads today’s rates',
      run: async ({ as, businessId }) =>
        some(await as`select jsonb_path_query(savings_offer(${businessId}), '$.types[*].percent')`),
    },
  ],
  'savings.types.manage': [
    changing(
      'adds a type',
      ({ as, businessId }) => as`select add_savings_type(${businessId}, 77, 6)`,
      'savings_types',
      { term_months: 77 },
    ),
    types.update,
    types.delete,
  ],
  'savings.regulations.read': [
    reading('savings_regulations'),
    reading('savings_rates'),
    {
      does: 'reads who changed them',
      run: async ({ as, businessId }) =>
        some(await as`select 1 from savings_history(${businessId})`),
    },
  ],
  'savings.regulations.update': [
    changing(
      'changes the rules',
      ({ as, businessId }) => as`select set_savings_regulations(${businessId}, 77, 77, 7, true)`,
      'savings_regulations',
      { min_opening: 77 },
    ),
    changing(
      'changes a rate',
      async ({ db, as, businessId }) => {
        const [{ id }] = await db`select id from savings_types where business_id = ${businessId}`;
        await as`select set_savings_rate(${id}, 7.77)`;
      },
      'savings_rates',
      { percent: 7.77 },
    ),
  ],
};
