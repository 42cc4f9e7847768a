import { addPerson, some, tableProbes } from '../../harness/fixtures.ts';
import type { Probe, Scene } from '../../harness/scene.ts';

const listing = {
  name: 'Probe',
  category: 'spa',
  phone: '0912345678',
  email: 'probe@example.test',
  province_code: '01',
  ward: 'Ba Đình',
  street: '1 Đội Cấn',
};

async function addRegistration(scene: Scene): Promise<string> {
  const row = { ...listing, applicant_id: await addPerson(scene) };
  return (await scene.db`insert into registrations ${scene.db(row)} returning id`)[0].id;
}

const decided = async ({ db }: Scene, id: string, status: string) =>
  some(await db`select 1 from registrations where id = ${id} and status = ${status}`);

const admins = tableProbes({
  table: 'admin_users',
  row: async (scene) => ({ user_id: await addPerson(scene), role: 'Editor' }),
  change: { is_locked: true },
});

export const adminProbes: Record<string, Probe[]> = {
  manage_all_businesses: [
    {
      does: 'renames and suspends a listing',
      async run({ db, as, businessId }) {
        await as`select moderate_business(${businessId}, 'Probe', 'suspended')`;
        return some(
          await db`select 1 from businesses where name = 'Probe' and status = 'suspended'`,
        );
      },
    },
    {
      does: 'creates a business',
      async run({ db, asService, userId }) {
        await asService`select create_business(${userId}, 'probe@example.test', ${db.json(listing)})`;
        return some(await db`select 1 from businesses where name = 'Probe'`);
      },
    },
  ],
  approve_business_registration: [
    {
      does: 'reads another’s registration',
      async run(scene) {
        const id = await addRegistration(scene);
        return some(await scene.as`select 1 from registrations where id = ${id}`);
      },
    },
    {
      does: 'approves',
      async run(scene) {
        const id = await addRegistration(scene);
        await scene.asService`select approve_registration(${scene.userId}, ${id})`;
        return decided(scene, id, 'approved');
      },
    },
    {
      does: 'rejects',
      async run(scene) {
        const id = await addRegistration(scene);
        await scene.as`select reject_registration(${id}, 'Probe')`;
        return decided(scene, id, 'rejected');
      },
    },
  ],
  manage_users: [
    admins.read,
    admins.update,
    admins.delete,
    {
      does: 'invites an admin',
      async run({ db, asService, userId }) {
        await asService`select create_admin_user(${userId}, 'probe@example.test', 'Editor')`;
        return some(await db`select 1 from invitations where email = 'probe@example.test'`);
      },
    },
  ],
  view_activity_log: [
    {
      does: 'reads the activity log',
      run: async ({ as }) => some(await as`select 1 from activity_log limit 1`),
    },
  ],
};
