import { newBusiness, newMember, rpc } from '../../api/fixtures.ts';

/** A business with these trades and one member for each preset role, made through the API. */
export async function newTeam(modules: string[], ...roles: string[]) {
  const business = await newBusiness(modules);
  const members = [];
  for (const role of roles) members.push(await newMember(business, role));
  const asOwner = (name: string, args: object) => rpc(business.owner, name, args);
  return { ...business, members, asOwner, home: `/w/${business.slug}` };
}
