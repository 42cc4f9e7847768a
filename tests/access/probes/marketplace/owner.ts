import { now } from '../../../support/index.ts';
import { addPerson, some, tableProbes } from '../../harness/fixtures.ts';
import type { Probe, Scene } from '../../harness/scene.ts';
import { addReview } from './people.ts';

/** On an inactive business, so that reading proves the permission and not the public's right. */
function ownedTable(table: string, fields: (businessId: string) => object, change: object) {
  const row = async ({ db, businessId }: Scene) => {
    await db`update businesses set status = 'inactive' where id = ${businessId}`;
    await db`delete from gallery_photos where business_id = ${businessId}`;
    return { business_id: businessId, ...fields(businessId) };
  };
  return Object.values(tableProbes({ table, row, change, hasLine: true }));
}

export async function addTicket({ db, businessId }: Scene): Promise<string> {
  const [{ id }] = await db`
    insert into support_tickets (business_id, business_name, subject) values (${businessId}, 'B', 'Probe') returning id`;
  return id;
}

const onTicket = (does: string, act: (scene: Scene, id: string) => Promise<unknown[]>): Probe => ({
  does,
  hasLine: true,
  run: async (scene) => some(await act(scene, await addTicket(scene))),
});

const fileProbes = (bucket: string): Probe[] => [
  {
    does: `uploads to ${bucket}`,
    hasLine: true,
    async run({ db, as, businessId }) {
      const name = `${businessId}/probe.jpg`;
      await as`insert into storage.objects (bucket_id, name) values (${bucket}, ${name})`;
      return some(await db`select 1 from storage.objects where name = ${name}`);
    },
  },
  {
    does: `lists ${bucket}`,
    hasLine: true,
    async run({ db, as, businessId }) {
      const name = `${businessId}/probe.jpg`;
      await db`insert into storage.objects (bucket_id, name) values (${bucket}, ${name})`;
      return some(await as`select 1 from storage.objects where name = ${name}`);
    },
  },
];

export const ownerProbes: Record<string, Probe[]> = {
  manage_own_business: [
    {
      does: 'edits an inactive business',
      hasLine: true,
      async run({ db, as, businessId }) {
        await db`update businesses set status = 'inactive' where id = ${businessId}`;
        await as`update businesses set description = 'Probe' where id = ${businessId}`;
        return some(await db`select 1 from businesses where description = 'Probe'`);
      },
    },
    {
      does: 'reads its dashboard',
      hasLine: true,
      run: async ({ as, businessId }) =>
        some(await as`select 1 from business_figures(${businessId})`),
    },
  ],
  manage_services: [
    ...ownedTable('services', () => ({ name: 'Probe', price: 1000 }), { price: 2000 }),
    ...ownedTable('service_categories', () => ({ name: 'Probe' }), { name: 'After' }),
  ],
  manage_deals: ownedTable(
    'deals',
    () => ({ title: 'Probe', starts_on: '2026-01-01', ends_on: '2026-01-02' }),
    { title: 'After' },
  ),
  manage_team_members: ownedTable('team_members', () => ({ name: 'Probe' }), { name: 'After' }),
  manage_gallery: ownedTable('gallery_photos', (id) => ({ path: `${id}/probe.jpg` }), {
    caption: 'After',
  }),
  publish_business_blog: ownedTable('business_posts', () => ({ title: 'Probe', body: '.' }), {
    title: 'After',
  }),
  manage_appointments: ownedTable(
    'appointments',
    () => ({ customer_name: 'Probe', customer_phone: '0912345678', starts_at: new Date(now()) }),
    { status: 'confirmed' },
  ),
  reply_to_reviews: [
    {
      does: 'replies to a review',
      hasLine: true,
      async run(scene) {
        const id = await addReview(scene, scene.businessId, await addPerson(scene));
        await scene.as`select reply_to_review(${id}, 'Probe')`;
        return some(await scene.db`select 1 from reviews where reply = 'Probe'`);
      },
    },
  ],
  manage_support_tickets: [
    {
      does: 'opens a ticket and reads it',
      hasLine: true,
      async run({ as, businessId }) {
        const [{ id }] = await as`select open_ticket(${businessId}, 'Probe', '.') as id`;
        return some(await as`select 1 from ticket_messages where ticket_id = ${id}`);
      },
    },
    onTicket(
      'renames a ticket',
      ({ as }, id) => as`update support_tickets set subject = 'After' where id = ${id} returning 1`,
    ),
    onTicket(
      'deletes a ticket',
      ({ as }, id) => as`delete from support_tickets where id = ${id} returning 1`,
    ),
  ],
  upload_business_files: [...fileProbes('business-logos'), ...fileProbes('business-gallery')],
};
