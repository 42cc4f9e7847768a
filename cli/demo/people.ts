import type { ModuleName } from '../modules.ts';
import { type Account, demoEmail } from './personas.ts';
import { type Stage, valueFrom } from './stage.ts';

export interface Workplace {
  id: string;
  owner: Account;
}

export interface Customer {
  name: string;
  phone: string;
  notes?: string;
  tags?: string[];
}

export async function acceptInvitation(stage: Stage, account: Account, id: string): Promise<void> {
  // The invitation's mail would have carried this token.
  const token = await valueFrom(stage.sql`select private.issue_invitation_token(${id})`);
  await stage.as(account, (sql) => sql`select public.accept_invitation(${token})`);
}

/** The owner invites someone to a preset role, and they accept. */
export async function hire(
  stage: Stage,
  business: Workplace,
  account: Account,
  roleKey: string,
  branchId: string | null = null,
): Promise<void> {
  const invitation = await stage.as(business.owner, (sql) =>
    valueFrom(sql`
      select public.invite_member(
        ${business.id}, ${demoEmail(account)},
        array(select id from public.roles where key = ${roleKey}), ${branchId}
      )`),
  );
  await acceptInvitation(stage, account, invitation);
}

export async function addCustomers(
  stage: Stage,
  business: Workplace,
  module: ModuleName,
  customers: Customer[],
): Promise<void> {
  await stage.as(business.owner, async (sql) => {
    for (const { name, phone, notes = null, tags = [] } of customers) {
      await sql`
        select public.save_customer(
          ${business.id}, ${module}, ${name}, ${phone}, notes => ${notes}, tags => ${tags}::text[]
        )`;
    }
  });
}
