import { permissionsFrom } from '../../../web/src/shared/access/permissions.ts';
import { rpc } from '../../api/fixtures.ts';
import { anonClient, ownerSql, type Persona, persona } from '../../support/index.ts';
import type { Route } from './catalogue.ts';
import { demoBusinesses } from './samples.ts';

/** Somebody with what the database says that they hold. Without a business they try `elsewhere`. */
export async function asReader(person, elsewhere: string) {
  const access = await rpc(person, 'my_access');
  const slug = access.businesses[0]?.slug ?? elsewhere;
  const [{ id: businessId }] = await ownerSql()`select id from businesses where slug = ${slug}`;
  const [workspace] = (await rpc(person, 'my_access', { business_id: businessId })).businesses;

  function mayOpen({ area, needs }: Route): boolean {
    if (area === 'workspace') {
      return (
        Boolean(workspace) && permissionsFrom(workspace.permissions, workspace.duties).meets(needs)
      );
    }
    if (area === 'admin' && !access.admin) return false;
    // What has no key of its own in the admin panel is for the role Admin.
    if (typeof needs === 'object' && 'duty' in needs) return access.admin?.role === 'Admin';
    return permissionsFrom(access.capabilities).meets(needs);
  }

  return { ...person, slug, businessId, modules: workspace?.modules ?? [], mayOpen };
}

export async function readerOf(name: Persona | 'visitor') {
  const person = name === 'visitor' ? { id: null, client: anonClient() } : await persona(name);
  return asReader(person, demoBusinesses.salon);
}
