import { some, tableProbes } from '../../harness/fixtures.ts';
import type { Probe } from '../../harness/scene.ts';
import { addStylist, has, hideFromPublic, ofBusiness } from './fixtures.ts';

const services = tableProbes({
  table: 'services',
  row: (scene) => ofBusiness(scene, { name: 'Probe', price: 1, is_published: false }),
  change: { buffer_minutes: 20 },
});

const categories = tableProbes({
  table: 'service_categories',
  async row(scene) {
    await hideFromPublic(scene);
    return ofBusiness(scene, { name: 'Probe' });
  },
  change: { name: 'After' },
});

const managed = (table: string, row: object) =>
  Object.values(
    tableProbes({ table, row: (scene) => ofBusiness(scene, row), change: { name: 'After' } }),
  );

export const setupProbes: Record<string, Probe[]> = {
  'salon.settings.read': [
    {
      does: 'reads the booking rules',
      run: async ({ as, businessId }) =>
        some(await as`select 1 from salon_settings where business_id = ${businessId}`),
    },
  ],
  'salon.settings.update': [
    {
      does: 'changes a booking rule',
      async run(scene) {
        await scene.as`update salon_settings set lead_minutes = 7 where business_id = ${scene.businessId}`;
        return has(scene, 'salon_settings', { lead_minutes: 7 });
      },
    },
    {
      does: 'changes the profile',
      async run(scene) {
        await scene.as`update businesses set description = 'Probe' where id = ${scene.businessId}`;
        return has(scene, 'businesses', { description: 'Probe' });
      },
    },
  ],
  'salon.onboarding.run': [
    {
      does: 'takes the salon live',
      async run(scene) {
        const { db, as, businessId } = scene;
        await db`update salon_settings set setup_step = 'launch' where business_id = ${businessId}`;
        await as`select set_salon_setup_step(${businessId}, 'done')`;
        return has(scene, 'salon_settings', ofBusiness(scene, { setup_step: 'done' }));
      },
    },
  ],
  'salon.services.read': [
    services.read,
    categories.read,
    {
      does: 'reads who performs a service',
      async run(scene) {
        const { serviceId } = await addStylist(scene);
        return some(await scene.as`select 1 from salon_skills where service_id = ${serviceId}`);
      },
    },
  ],
  'salon.services.manage': [services, categories].flatMap(({ read: _, ...writes }) =>
    Object.values(writes),
  ),
  'salon.accounts.manage': managed('salon_accounts', { name: 'Probe', code: 'P1' }),
};
