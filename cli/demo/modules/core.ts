import { acceptInvitation } from '../people.ts';
import { demoEmail, userPhone } from '../personas.ts';
import { type Stage, valueFrom } from '../stage.ts';

const colleagues = [
  ['moderator', 'Moderator'],
  ['editor', 'Editor'],
] as const;

/** The platform team, and the customer's profile. */
export async function loadCore(stage: Stage): Promise<void> {
  const token = await stage.asService((sql) =>
    valueFrom(sql`select public.invite_first_admin(${demoEmail('admin')})`),
  );
  await stage.as('admin', (sql) => sql`select public.accept_invitation(${token})`);

  await stage.as(
    'user',
    (sql) => sql`update public.profiles set phone = ${userPhone} where id = auth.uid()`,
  );

  const admin = await stage.idOf('admin');
  for (const [account, role] of colleagues) {
    const invitation = await stage.asService((sql) =>
      valueFrom(sql`select public.create_admin_user(${admin}, ${demoEmail(account)}, ${role})`),
    );
    await acceptInvitation(stage, account, invitation);
  }
}
