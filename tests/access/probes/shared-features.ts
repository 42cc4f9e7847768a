// Probes of what core offers to every trade. Each trade says which of its keys opens which.
import { addBranch, addMember, some } from '../harness/fixtures.ts';
import type { Probe, Scene } from '../harness/scene.ts';

const seatOf = async ({ db }: Scene, memberId: string) =>
  (await db`select * from member_seats where member_id = ${memberId}`)[0];

/** `held` is a permission that every manager of the module holds, and so may hand out. */
export const teamProbes = (module: string, held: string) =>
  ({
    read: {
      does: 'reads a colleague’s seat',
      hasLine: true,
      async run(scene) {
        const id = await addMember(scene, module);
        return some(await scene.as`select 1 from team where id = ${id}`);
      },
    },
    invite: {
      does: 'invites a member',
      async run({ db, as, businessId }) {
        const [{ id }] = await db`select id from roles where module = ${module} and is_top`;
        await as`select invite_member(${businessId}, 'probe@example.test', array[${id}::uuid])`;
        return some(await db`select 1 from invitations where email = 'probe@example.test'`);
      },
    },
    assign: {
      does: 'grants a permission',
      async run(scene) {
        const id = await addMember(scene, module);
        await scene.as`select set_member_permission(${id}, ${held}, 'all')`;
        return some(await scene.db`select 1 from member_overrides where member_id = ${id}`);
      },
    },
    move: {
      does: 'moves a member',
      async run(scene) {
        const [id, branchId] = [await addMember(scene, module), await addBranch(scene)];
        await scene.as`select set_member_branch(${id}, ${branchId}, ${module})`;
        return (await seatOf(scene, id)).branch_id === branchId;
      },
    },
    suspend: {
      does: 'suspends a member',
      async run(scene) {
        const id = await addMember(scene, module);
        await scene.as`select set_member_suspended(${id}, true, ${module})`;
        return (await seatOf(scene, id)).is_suspended;
      },
    },
    remove: {
      does: 'removes a member',
      async run(scene) {
        const id = await addMember(scene, module);
        await scene.as`select remove_member(${id}, ${module})`;
        return !(await seatOf(scene, id));
      },
    },
  }) satisfies Record<string, Probe>;

export function customerProbes(module: string) {
  const existing = async ({ db, businessId }: Scene, isConfirmed = true) => {
    const [{ id }] = await db`
      insert into customer_links (business_id, customer_id, module, name, is_confirmed)
      values (${businessId}, private.customer_with_phone(${businessId}, null), ${module}, 'Before', ${isConfirmed}) returning id`;
    return id;
  };
  const named = async ({ db }: Scene, name: string) =>
    some(await db`select 1 from customer_links where name = ${name}`);
  return {
    read: {
      does: 'reads a customer',
      async run(scene) {
        const id = await existing(scene);
        return some(await scene.as`select 1 from customer_cards where id = ${id}`);
      },
    },
    create: {
      does: 'adds a customer',
      async run(scene) {
        await scene.as`select save_customer(${scene.businessId}, ${module}, 'Added')`;
        return named(scene, 'Added');
      },
    },
    update: {
      does: 'edits a customer',
      async run(scene) {
        const id = await existing(scene);
        await scene.as`select save_customer(${scene.businessId}, ${module}, 'After', link_id => ${id})`;
        return named(scene, 'After');
      },
    },
    merge: {
      does: 'merges two customers',
      async run(scene) {
        const [kept, merged] = [await existing(scene), await existing(scene)];
        await scene.as`select merge_customers(${kept}, ${merged})`;
        return !some(await scene.db`select 1 from customer_links where id = ${merged}`);
      },
    },
    confirm: {
      does: 'confirms a customer',
      async run(scene) {
        const id = await existing(scene, false);
        await scene.as`select confirm_customer(${id})`;
        return some(await scene.db`select 1 from customer_links where id = ${id} and is_confirmed`);
      },
    },
    delete: {
      does: 'deletes a customer',
      async run(scene) {
        const id = await existing(scene);
        await scene.as`delete from customer_links where id = ${id}`;
        return !(await named(scene, 'Before'));
      },
    },
  } satisfies Record<string, Probe>;
}

export function logProbes(module: string) {
  const seatModule = module === 'core' ? 'marketplace' : module;
  return {
    read: {
      does: 'reads the audit log',
      async run(scene) {
        await addMember(scene, seatModule);
        return some(
          await scene.as`select 1 from audit_log where business_id = ${scene.businessId} and module = ${module}`,
        );
      },
    },
    export: {
      does: 'exports the audit log',
      async run(scene) {
        await addMember(scene, seatModule);
        return some(
          await scene.as`select 1 from export_audit(${scene.businessId}) where module = ${module}`,
        );
      },
    },
    refusals: {
      does: 'reads refused attempts',
      async run({ db, as, businessId }) {
        const [{ id }] = await db`
          insert into refusals (business_id, module, user_id, source, action)
          select id, ${module}, owner_id, 'page', 'probe' from businesses where id = ${businessId} returning id`;
        return some(await as`select 1 from refusals where id = ${id}`);
      },
    },
  } satisfies Record<string, Probe>;
}
