import { newUser } from '../../support/index.ts';
import { field, press, rowAction, submitDialog } from '../helpers/page.ts';
import { endTrial, newShowcase, pngFile, storedFiles } from '../helpers/showcase.ts';
import { expect, test } from '../helpers/test.ts';

test('a photo is scaled down, captioned, moved, viewed, and deleted with its file', async ({
  browserOf,
}) => {
  const { owner, id, slug } = await newShowcase();
  const page = await browserOf(owner, { viewport: { width: 2400, height: 1200 } });
  await page.goto(`/w/${slug}/gallery`);
  const photos = page.getByRole('list', { name: 'Gallery' }).getByRole('listitem');
  await expect(page.getByText('No photos yet')).toBeVisible();

  await page
    .locator('input[type=file]')
    .setInputFiles([pngFile('small.png'), pngFile('wide.png', await page.screenshot())]);
  await expect(photos).toHaveCount(2);
  await expect(photos.last().locator('img')).toHaveJSProperty('naturalWidth', 1600);
  await expect(page.getByText('2 of 15 photos')).toBeVisible();
  expect(await storedFiles(id)).toEqual(
    Array(2).fill(expect.stringMatching(/\/[\da-f-]{36}\.webp$/)),
  );

  await rowAction(page, 'Photo 2', 'Edit the caption');
  await field(page, 'Caption').fill('Mặt tiền');
  await submitDialog(page, 'Save');
  await rowAction(page, 'Mặt tiền', 'Move earlier');
  await expect(photos.first()).toContainText('CoverMặt tiền');

  const visitor = await browserOf('visitor');
  await visitor.goto(`/b/${slug}`);
  await press(visitor, 'Photo 2 of 2');
  await press(visitor, 'Next photo');
  await expect(visitor.getByRole('dialog', { name: 'Photo 1 of 2' })).toContainText('Mặt tiền');

  await rowAction(page, 'Mặt tiền', 'Delete for good');
  await submitDialog(page, 'Delete for good');
  await expect(photos).toHaveCount(1);
  expect(await storedFiles(id)).toHaveLength(1);
});

test('each refused file says why, and leaves nothing in Storage', async ({ browserOf }) => {
  const { owner, id, slug } = await newShowcase();
  await endTrial(id);
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/gallery`);
  await page
    .locator('input[type=file]')
    .setInputFiles([
      { name: 'menu.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') },
      pngFile('broken.png', Buffer.from('no picture')),
      pngFile('huge.png', Buffer.alloc(21 * 1024 * 1024)),
      ...['1', '2', '3', 'fourth'].map((name) => pngFile(`${name}.png`)),
    ]);
  await expect(page.getByRole('alert')).toHaveText([
    /menu.pdf.*Only JPEG/,
    /broken.png.*cannot be opened/,
    /huge.png.*too large/,
    /fourth.png.*package/,
  ]);
  await expect(page.getByRole('button', { name: 'Add photos' })).toBeDisabled();
  expect(await storedFiles(id)).toHaveLength(3);
});

test('a new avatar replaces the old file, and can be removed', async ({ browserOf }) => {
  const person = await newUser();
  const page = await browserOf(person);
  await page.goto('/account');
  const avatar = page.getByRole('button', { name: 'Your account' }).locator('img');
  await page.locator('input[type=file]').setInputFiles(pngFile('first.png'));
  await expect(avatar).toHaveJSProperty('naturalWidth', 200);
  const [first = ''] = await storedFiles(person.id);

  await page.locator('input[type=file]').setInputFiles(pngFile('second.png'));
  await expect(avatar).not.toHaveAttribute('src', new RegExp(first));
  await expect.poll(() => storedFiles(person.id)).toHaveLength(1);

  await press(page, 'Remove the picture');
  await submitDialog(page, 'Remove the picture');
  expect(await storedFiles(person.id)).toEqual([]);
});
