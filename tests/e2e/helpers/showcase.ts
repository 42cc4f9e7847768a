import { picturesFor } from '../../../cli/demo/pictures/index.ts';
import { ownerSql } from '../../support/index.ts';
import { newBusiness } from './listing.ts';

/** A business of the test's own, with its id. */
export async function newShowcase() {
  const business = await newBusiness();
  const { data } = await business.owner.client
    .from('businesses')
    .select('id')
    .eq('slug', business.slug)
    .single()
    .throwOnError();
  return { ...business, id: data.id };
}

export const endTrial = (businessId: string) =>
  ownerSql()`delete from public.memberships where business_id = ${businessId}`;

export const pngFile = (name: string, buffer = picturesFor('spa', 0).logo) => ({
  name,
  mimeType: 'image/png',
  buffer,
});

export async function storedFiles(folder: string): Promise<string[]> {
  const rows = await ownerSql()`select name from storage.objects where name like ${`${folder}/%`}`;
  return rows.map(({ name }) => name);
}
