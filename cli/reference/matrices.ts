import type { Sql } from '../postgres/connect.ts';
import { code, page, table } from './markdown.ts';

type Scopes = Record<string, string>;

interface Permission {
  key: string;
  name_en: string;
  module: string | null;
  admin_flag: string | null;
  is_open_to_platform: boolean;
  implies: string[];
}

function matrix(permissions: Permission[], columns: Record<string, Scopes>): string {
  return table(
    ['Permission', 'Allows', ...Object.keys(columns), 'Implies'],
    permissions.map(({ key, name_en, admin_flag, implies }) => [
      code(key) + (admin_flag ? ` by ${code(admin_flag)}` : ''),
      name_en,
      ...Object.values(columns).map((scopes) => scopes[key] ?? ''),
      implies.map(code).join(', '),
    ]),
  );
}

/** What `my_access()` tells a new person of each kind. They stay behind in the database. */
async function readCapabilities(sql: Sql): Promise<Record<string, Scopes>> {
  async function newPerson() {
    const id = crypto.randomUUID();
    await sql`insert into auth.users (id, email) values (${id}, ${`${id}@example.test`})`;
    return id;
  }

  const owner = await newPerson();
  await sql`
    insert into public.businesses (owner_id, name, category, phone, province_code, ward, street)
    values (${owner}, 'Mây', 'hair', '0900000000', '01', 'Ba Đình', '1 Đội Cấn')`;
  const people: Record<string, string | null> = {
    Visitor: null,
    Account: await newPerson(),
    Owner: owner,
  };
  for (const { role } of await sql`select role from public.admin_presets order by role`) {
    const admin = await newPerson();
    await sql`
      insert into public.admin_users (user_id, role, permissions)
      select ${admin}, role, permissions from public.admin_presets where role = ${role}`;
    people[role] = admin;
  }

  const columns: Record<string, Scopes> = {};
  for (const [name, sub] of Object.entries(people)) {
    await sql`select set_config('request.jwt.claims', ${JSON.stringify({ sub })}::text, false)`;
    const [access] = await sql`select public.my_access() -> 'capabilities' as scopes`;
    columns[name] = access?.scopes;
  }
  return columns;
}

async function moduleMatrix(
  sql: Sql,
  module: string,
  isTrade: boolean,
  permissions: Permission[],
): Promise<string> {
  const roles = await sql`
    select name_en || case when is_top then ' ★' else '' end as name,
      (select jsonb_object_agg(permission, scope) from public.role_permissions where role_id = r.id) as scopes
    from public.roles r where module = ${module} and is_preset order by is_top desc, key`;
  const columns = Object.fromEntries(roles.map(({ name, scopes }) => [name, scopes ?? {}]));
  const open = permissions.filter((permission) => permission.is_open_to_platform);
  if (open.length > 0) {
    columns[isTrade ? 'Support session' : 'Platform Admin'] = Object.fromEntries(
      open.map(({ key }) => [key, 'all']),
    );
  }
  return matrix(permissions, columns);
}

export async function matricesPage(sql: Sql): Promise<string> {
  const permissions = await sql<Permission[]>`
    select *, array(select implied from public.implied_permissions where permission = key order by 1) as implies
    from public.permissions order by position`;
  const of = (...modules: (string | null)[]) =>
    permissions.filter(({ module }) => modules.includes(module));

  const sections = [];
  for (const {
    key,
    is_trade,
  } of await sql`select key, is_trade from public.modules order by position`) {
    if (of(key).length > 0)
      sections.push(`## ${key}`, await moduleMatrix(sql, key, is_trade, of(key)));
  }

  return page(
    'Who holds each permission',
    [
      'Read from a newly migrated database. A cell is the scope, `own`, `branch` or `all`, and a blank is a',
      'refusal; [Access](../access.md) explains them. ★ marks the role that a business’s owner holds, and',
      '*Platform Admin* is the role Admin with `canManageBusinesses`. *Support session* is that Admin while one runs.',
      'A permission also gives those under *Implies*, and all that they imply.',
    ].join('\n'),
    '## The platform',
    'The `capabilities` of `my_access()`. The admins have their role’s preset flags.',
    matrix(of(null, 'marketplace'), await readCapabilities(sql)),
    ...sections,
  );
}
