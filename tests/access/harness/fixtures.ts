import type { Probe, Scene } from './scene.ts';

export const some = (rows: unknown[]) => rows.length > 0;

export async function addPerson({ db }: Scene): Promise<string> {
  const id = crypto.randomUUID();
  await db`insert into auth.users (id, email, email_confirmed_at) values (${id}, ${`${id}@example.test`}, now())`;
  return id;
}

/** Someone with a seat and no role in a module. Inside the line, they share the persona's branch. */
export async function addMember(scene: Scene, module: string): Promise<string> {
  const { db, businessId, userId, side } = scene;
  const [{ id }] = await db`
    insert into members (business_id, user_id) values (${businessId}, ${await addPerson(scene)}) returning id`;
  const [own] = await db`
    select s.branch_id from member_seats s join members m on m.id = s.member_id
    where m.user_id = ${userId} and s.business_id = ${businessId}`;
  const branchId = side === 'inside' && own?.branch_id ? own.branch_id : await addBranch(scene);
  await db`
    insert into member_seats (business_id, member_id, module, branch_id)
    values (${businessId}, ${id}, ${module}, ${branchId})`;
  return id;
}

export const branchRow = ({ businessId }: Scene) => ({
  business_id: businessId,
  name: crypto.randomUUID(),
  province_code: '01',
  ward: 'Ba Đình',
  street: '1 Đội Cấn',
});

export async function addBranch(scene: Scene): Promise<string> {
  const [{ id }] = await scene.db`insert into branches ${scene.db(branchRow(scene))} returning id`;
  return id;
}

interface Table {
  table: string;
  /** A row that the public cannot see, in columns that a user may insert. */
  row(scene: Scene): object | Promise<object>;
  change: object;
  hasLine?: boolean;
}

/** The four probes of a table that is edited directly. */
export function tableProbes({ table, row, change, hasLine }: Table) {
  const existing = async (scene: Scene) => {
    const { db } = scene;
    const [{ id }] = await db`insert into ${db(table)} ${db(await row(scene))} returning id`;
    return id;
  };
  const probe = (verb: string, run: Probe['run']): Probe => ({
    does: `${verb} ${table}`,
    hasLine,
    run,
  });
  return {
    create: probe('adds to', async (scene) => {
      const { db, as } = scene;
      const values = await row(scene);
      const count = async () => Number((await db`select count(*) from ${db(table)}`)[0].count);
      const before = await count();
      await as`insert into ${db(table)} ${db(values)}`;
      return (await count()) === before + 1;
    }),
    read: probe('reads', async (scene) => {
      const id = await existing(scene);
      return some(await scene.as`select 1 from ${scene.db(table)} where id = ${id}`);
    }),
    update: probe('updates', async (scene) => {
      const { db, as } = scene;
      const id = await existing(scene);
      await as`update ${db(table)} set ${db(change)} where id = ${id}`;
      return some(
        await db`select 1 from ${db(table)} t where id = ${id} and to_jsonb(t) @> ${db.json(change)}`,
      );
    }),
    delete: probe('deletes from', async (scene) => {
      const { db, as } = scene;
      const id = await existing(scene);
      await as`delete from ${db(table)} where id = ${id}`;
      return !some(await db`select 1 from ${db(table)} where id = ${id}`);
    }),
  };
}
