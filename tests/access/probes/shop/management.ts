import { some } from '../../harness/fixtures.ts';
import type { Probe, Scene } from '../../harness/scene.ts';
import { addOrder, addProduct, has, probing } from './fixtures.ts';

const onOrder = probing(addOrder);
const withSale = probing(async (scene) => {
  await addOrder(scene);
  return (await scene.db`select private.today()::text as day`)[0].day;
});

const setting = (does: string, values: object, set: (scene: Scene) => Promise<unknown>): Probe => ({
  does,
  async run(scene) {
    await set(scene);
    return has(scene, 'shop_settings', { business_id: scene.businessId, ...values });
  },
});

const report = (does: string, asFile: boolean) =>
  withSale(does, async ({ as, businessId }, day) =>
    some(await as`select 1 from run_shop_report(${businessId}, 'days', ${day}, ${day}, ${asFile})`),
  );

export const blockProbes = [
  onOrder('blocks a customer', async (scene, { buyer_id }) => {
    await scene.as`select block_shop_customer(${scene.businessId}, ${buyer_id}, 'Probe')`;
    return has(scene, 'shop_blocks', { user_id: buyer_id });
  }),
  onOrder('lifts a block', async (scene, { buyer_id: user_id }) => {
    await scene.db`
      insert into shop_blocks (business_id, user_id, name, reason) values (${scene.businessId}, ${user_id}, 'Probe', 'Probe')`;
    await scene.as`delete from shop_blocks where user_id = ${user_id}`;
    return !(await has(scene, 'shop_blocks', { user_id }));
  }),
];

export const managementProbes: Record<string, Probe[]> = {
  'shop.customers.manage_roles': [
    onOrder('invites a customer to the team', async (scene, { customer_link_id }) => {
      await scene.as`select hire_shop_customer(${customer_link_id})`;
      return has(scene, 'invitations', { kind: 'member', customer_link_id });
    }),
    onOrder('takes that back', async (scene, { customer_link_id }) => {
      await scene.db`select private.act_as(owner_id) from businesses where id = ${scene.businessId}`;
      const [{ id }] = await scene.db`select hire_shop_customer(${customer_link_id}) as id`;
      await scene.as`select dismiss_shop_customer(${customer_link_id})`;
      return !(await has(scene, 'invitations', { id, revoked_at: null }));
    }),
  ],
  'shop.analytics.view_basic': [
    withSale('reads the day’s sales', async ({ as, businessId }, day) => {
      const [{ figures }] =
        await as`select shop_basic_figures(${businessId}, ${day}, ${day}) as figures`;
      return figures.days[0].sales >= 100000;
    }),
  ],
  'shop.analytics.view_advanced': [
    withSale('reads the day’s margin', async ({ as, businessId }, day) => {
      const [{ figures }] =
        await as`select shop_advanced_figures(${businessId}, ${day}, ${day}) as figures`;
      return figures.days[0].margin >= 60000;
    }),
    probing(addProduct)('reads a cost', async ({ as }, { id }) =>
      some(await as`select 1 from shop_costs(${id}) where cost = 40000`),
    ),
  ],
  'shop.reports.generate': [report('runs a report', false)],
  'shop.reports.export': [
    report('runs a report for a file', true),
    withSale('exports orders', async ({ as, businessId }, day) =>
      some(await as`select 1 from export_shop_orders(${businessId}, ${day}, ${day})`),
    ),
  ],
  'shop.settings.view': [
    {
      does: 'reads the settings',
      run: async ({ as, businessId }) =>
        some(await as`select 1 from shop_settings where business_id = ${businessId}`),
    },
  ],
  'shop.settings.update': [
    setting(
      'changes the shipping fee',
      { shipping_fee: 777 },
      ({ as, businessId }) =>
        as`update shop_settings set shipping_fee = 777 where business_id = ${businessId}`,
    ),
  ],
  'shop.settings.system': [
    setting(
      'pauses the shop',
      { is_paused: true },
      ({ as, businessId }) => as`select pause_shop(${businessId}, true)`,
    ),
    setting(
      'sets a retention period',
      { chat_retention_days: 77 },
      ({ as, businessId }) => as`select set_shop_retention(${businessId}, 77)`,
    ),
  ],
};
