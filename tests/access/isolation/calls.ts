import { expect } from 'vitest';
import { demoEmail } from '../../support/index.ts';
import { type Argument, argumentsFor, type Rpc } from './arguments.ts';
import { attempt, type Caller, literal, type Victim, type World } from './world.ts';

/** Postgres's own count of rows written in this transaction, which no trigger or definer escapes. */
async function writeCounts(world: World) {
  const rows = await world.db`
    select relname, pg_stat_get_xact_tuples_inserted(oid) + pg_stat_get_xact_tuples_updated(oid)
      + pg_stat_get_xact_tuples_deleted(oid) as count
    from pg_class where relkind = 'r' and relnamespace = any ('{public,private,auth,storage}'::regnamespace[])
      and relname not in ('rate_counters', 'idempotency_keys')`;
  return new Map<string, string>(rows.map(({ relname, count }) => [relname, count]));
}

const isEmpty = (value: unknown): boolean =>
  !value || (typeof value === 'object' && Object.values(value).every(isEmpty));

export async function call(world: World, rpc: Rpc, caller: Caller, given: Argument[]) {
  const list = given.map(
    ({ name, sql }) => `"${name}" => ${name === 'actor_id' ? literal(caller.userId) : sql}`,
  );
  const statement = `select to_jsonb(answer) as answer from (select public.${rpc.name}(${list})) t (answer)`;
  const before = await writeCounts(world);
  const result = await attempt(world, caller, statement, () => writeCounts(world));
  if (result.code !== null) {
    const isRefused = result.code === '42501' || result.code === 'PT404';
    return {
      gotNothing: isRefused,
      error: `${result.code} ${result.message}`,
      answer: [],
      wrote: [],
    };
  }
  const answer = result.rows.map((row) => row.answer);
  const wrote = [...result.seen]
    .filter(([table, count]) => count !== before.get(table))
    .map(([table]) => table);
  return { gotNothing: isEmpty(answer) && wrote.length === 0, error: null, answer, wrote };
}

/** An Edge Function calls with the secret key, and names the user whom it has authenticated. */
export const routes = (rpc: Rpc, caller: Caller): Caller[] =>
  rpc.parameters.some(({ name }) => name === 'actor_id')
    ? [caller, { ...caller, name: `${caller.name}, through a function`, role: 'service_role' }]
    : [caller];

/** Those who might be let in: the team, the platform, and the people whom the ids' rows name. */
export async function insiders(
  world: World,
  rpc: Rpc,
  { businessId, ownerId }: Victim,
  given: Argument[],
): Promise<Caller[]> {
  const ids = given.flatMap(({ sql }) => sql.match(/[0-9a-f-]{36}/) ?? []);
  const people = await world.db`
    select ${ownerId}::uuid as id
    union all select id from profiles where email = ${demoEmail('admin')}
    union all select user_id from members where business_id = ${businessId}
    union all select user_id from appointments where id = any (${ids}::uuid[])
    union all select user_id from restaurant_reservations where id = any (${ids}::uuid[])
    union all select buyer_id from shop_orders where id = any (${ids}::uuid[])
    union all select user_id from shop_conversations where id = any (${ids}::uuid[])
    union all select user_id from restaurant_guests where business_id = ${businessId}
    union all select user_id from customer_links where business_id = ${businessId}`;
  return people.flatMap(({ id }) =>
    id ? routes(rpc, { name: id, role: 'authenticated', userId: id }) : [],
  );
}

/** Not where an id stands in for a token, nor where the secret key alone calls, for no user. */
export async function canBeAnswered(world: World, { name, parameters }: Rpc) {
  const takes = (...names: string[]) =>
    parameters.some((parameter) => names.includes(parameter.name));
  const [{ is_granted }] = await world.db`
    select has_function_privilege('authenticated', ${`public.${name}`}::regproc, 'execute') as is_granted`;
  return !takes('token', 'qr_code') && (is_granted || takes('actor_id'));
}

/** The call at each business that has the rows for it, with its optional ids and without. */
export async function aims(world: World, rpc: Rpc) {
  const found: { victim: Victim; given: Argument[] }[] = [];
  for (const victim of world.victims) {
    const given = await argumentsFor(world, rpc, victim);
    if (!given) continue;
    found.push({ victim, given });
    const required = given.filter(({ isOptional }) => !isOptional);
    if (required.length < given.length) found.push({ victim, given: required });
  }
  expect(found.length, 'businesses with a row for each id: add one in gaps.ts').toBeGreaterThan(0);
  return found;
}
