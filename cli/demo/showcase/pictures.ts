import { createApiClient } from '../../api-client.ts';
import { CliError } from '../../errors.ts';
import type { AuthTarget } from '../accounts.ts';
import { picturesFor } from '../pictures/index.ts';
import type { Stage } from '../stage.ts';
import type { Shown } from './page.ts';

/** Draws each business's logo and photos, stores them, and has the owner put them on the page. */
export async function addPictures(stage: Stage, target: AuthTarget, businesses: Shown[]) {
  const { storage } = createApiClient(target.apiUrl, target.secretKey);
  async function store(bucket: string, path: string, file: Buffer) {
    const { error } = await storage.from(bucket).upload(path, file, { contentType: 'image/png' });
    if (error) throw new CliError(`Could not store a demo picture: ${error.message}`);
    return path;
  }

  for (const { id, owner, category, variant } of businesses) {
    const { logo, photos } = picturesFor(category, variant);
    const [logoPath, ...rows] = await Promise.all([
      store('business-logos', `${id}/logo.png`, logo),
      ...photos.map(async ({ file, caption }, index) => ({
        business_id: id,
        caption,
        path: await store('business-gallery', `${id}/photo-${index + 1}.png`, file),
      })),
    ]);
    await stage.as(owner, async (sql) => {
      await sql`update public.listings set logo_path = ${logoPath} where business_id = ${id}`;
      for (const row of rows) await sql`insert into public.gallery_photos ${sql(row)}`;
    });
  }
}
