// The matrices compare roles, which differ in many keys at once, so a rule that asked for the wrong
// key could pass them. Here one key goes at a time.
import { describe, expect, it } from 'vitest';
import { ownerSql } from '../support/index.ts';
import { addPerson } from './harness/fixtures.ts';
import { matrixRows } from './harness/matrices.ts';
import { type Probe, perform, type Scene } from './harness/scene.ts';
import { probes } from './probes/index.ts';

/** By key and probe, other keys that open the same action, and so have to go too. */
const overlaps: Record<string, string[]> = {
  'salon.services.read: reads services': ['salon.services.manage'],
  'salon.services.read: reads service_categories': ['salon.services.manage'],
  'salon.services.read: reads who performs a service': ['salon.staff.read'],
  'restaurant.ops.tables.read: reads a table': ['restaurant.floor.manage'],
  'restaurant.reservations.confirm: reads a reservation': ['restaurant.reservations.checkin'],
  'shop.products.update: uploads to products': ['shop.products.create'],
  'shop.banners.create: uploads to banners': ['shop.banners.update'],
  'shop.articles.create: uploads to articles': ['shop.articles.update'],
};

/** An owner manages the team whatever their keys, so they become a member with the top role. */
async function stepDown(scene: Scene, module: string) {
  const { db, businessId, userId } = scene;
  const sold = await db`
    update businesses set owner_id = ${await addPerson(scene)} where id = ${businessId} and owner_id = ${userId}`;
  if (sold.count === 0) return;
  await db`
      with member as (
        insert into members (business_id, user_id) values (${businessId}, ${userId}) returning id
      ), seat as (
        insert into member_seats (business_id, member_id, module)
        select ${businessId}, id, ${module} from member returning *
      )
      insert into member_roles (business_id, member_id, module, seat_id, role_id, is_preset)
      select seat.business_id, member_id, module, seat.id, r.id, true from seat join roles r using (module) where r.is_top`;
}

async function takeAway(scene: Scene, keys: string[]) {
  const { db, userId } = scene;
  await db`delete from role_permissions where permission = any (${keys})`;
  await db`delete from member_overrides where permission = any (${keys})`;

  for (const { admin_flag } of await db`
    select admin_flag from permissions where key = any (${keys}) and admin_flag is not null`) {
    // The last Admin who can manage users cannot lose that flag.
    await db`insert into admin_users (user_id, role) values (${await addPerson(scene)}, 'Admin')`;
    await db`
      update admin_users set permissions = permissions || ${db.json({ [admin_flag]: false })}
      where user_id = ${userId}`;
  }
}

/** The keys go at the persona's first statement, because a probe may need them to arrange its scene. */
const without = (keys: string[], module: string, probe: Probe): Probe => ({
  ...probe,
  run(scene) {
    let taken: Promise<void> | undefined;
    const take = async () => {
      if (module !== 'core' && module !== 'marketplace') await stepDown(scene, module);
      await takeAway(scene, keys);
    };
    const afterTaking =
      (query: Scene['as']): Scene['as'] =>
      async (...statement) => {
        taken ??= take();
        await taken;
        return query(...statement);
      };
    return probe.run({
      ...scene,
      as: afterTaking(scene.as),
      asService: afterTaking(scene.asService),
    });
  },
});

// Core's keys come with owning the business: nobody can be given one, or lose one.
const removable = await ownerSql()<{ key: string; holder: string }[]>`
  select key, holder from permissions where holder = 'admin' or module <> 'core' order by position`;

describe.each(removable)('$key', ({ key, holder }) => {
  const [{ module, cells }] = matrixRows.filter((row) => row.permission === key);
  // In a business, the platform's Admin holds a key through a flag and not through a role.
  const members = Object.keys(cells).filter((name) => name !== 'admin' && cells[name] !== 'no');
  const persona = holder === 'admin' ? 'admin' : members[members.length - 1];

  it.each(probes[key])(`is why ${persona} $does`, async (probe) => {
    const others = overlaps[`${key}: ${probe.does}`] ?? [];
    const succeedsWithout = (keys: string[]) =>
      perform(without(keys, module, probe), module, persona, 'inside');
    expect(await succeedsWithout(others), 'with the key').toBe(true);
    expect(await succeedsWithout([key, ...others]), 'without it').toBe(false);
  });
});
