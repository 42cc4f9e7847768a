import { acceptInvitation } from '../people.ts';
import { demoEmail } from '../personas.ts';
import { type Stage, valueFrom } from '../stage.ts';

const colleagues = [
  ['moderator', 'Moderator'],
  ['editor', 'Editor'],
] as const;

/** The platform team. */
export async function loadCore(stage: Stage): Promise<void> {
  const token = await stage.asService((sql) =>
    valueFrom(sql`select public.invite_first_admin(${demoEmail('admin')})`),
  );
  await stage.as('admin', (sql) => sql`select public.accept_invitation(${token})`);

  const admin = await stage.idOf('admin');
  for (const [account, role] of colleagues) {
    const invitation = await stage.asService((sql) =>
      valueFrom(sql`select public.create_admin_user(${admin}, ${demoEmail(account)}, ${role})`),
    );
    await acceptInvitation(stage, account, invitation);
  }
}
