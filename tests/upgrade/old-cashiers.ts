import type { Sql } from '../../cli/postgres/connect.ts';

type Grants = Record<string, 'own' | 'branch' | 'all' | 'denied'>;

export interface Cashier {
  module: string;
  roles: Grants[];
  personal?: Grants;
}

/** On format 1, hires someone into a demo business with roles of their own. Keys are without their module. */
export async function hireCashier(sql: Sql, { module, roles, personal = {} }: Cashier) {
  const [{ business_id, user_id, member_id, seat_id }] = await sql`
    with person as (
      insert into auth.users (id, email, email_confirmed_at) values (gen_random_uuid(), gen_random_uuid() || '@example.test', now()) returning id
    )
    select b.id as business_id, person.id as user_id, gen_random_uuid() as member_id, gen_random_uuid() as seat_id
    from person, businesses b join profiles p on p.id = b.owner_id
    where p.email in (${`${module}-owner@tiem.test`}, ${`${module}-admin@tiem.test`})`;
  const seat = { business_id, member_id, module };
  await sql`insert into members ${sql({ id: member_id, business_id, user_id })}`;
  await sql`
    insert into member_seats (id, business_id, member_id, module, branch_id)
    values (${seat_id}, ${business_id}, ${member_id}, ${module}, (select id from branches where business_id = ${business_id} order by name limit 1))`;

  for (const grants of roles) {
    const role_id = crypto.randomUUID();
    await sql`insert into roles ${sql({ id: role_id, business_id, module, name: role_id })}`;
    for (const [key, scope] of Object.entries(grants))
      await sql`insert into role_permissions ${sql({ role_id, business_id, module, scope, permission: `${module}.${key}` })}`;
    await sql`insert into member_roles ${sql({ ...seat, seat_id, role_id, is_preset: false })}`;
  }
  for (const [key, setting] of Object.entries(personal)) {
    const given = setting === 'denied' ? { is_denied: true } : { is_denied: false, scope: setting };
    await sql`insert into member_overrides ${sql({ ...seat, seat_id, permission: `${module}.${key}`, ...given })}`;
  }
  return { business_id, user_id, module };
}
