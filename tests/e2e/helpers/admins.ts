import { newUser, serviceClient } from '../../support/index.ts';

/** An admin of the test's own, so that the demo's keep their rights. */
export async function newAdmin(role: 'Admin' | 'Moderator' | 'Editor') {
  const person = await newUser();
  // A trigger fills in the address and the role's preset.
  await serviceClient()
    .from('admin_users')
    .insert({ user_id: person.id, role } as never)
    .throwOnError();
  return person;
}
