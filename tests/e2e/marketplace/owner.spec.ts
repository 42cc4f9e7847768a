import { ownerSql } from '../../support/index.ts';
import {
  field,
  follow,
  heading,
  pick,
  press,
  row,
  rowAction,
  submitDialog,
} from '../helpers/page.ts';
import { endTrial, newShowcase, pngFile } from '../helpers/showcase.ts';
import { expect, test } from '../helpers/test.ts';

test('an owner prepares the page while it is inactive, and it shows only what is public', async ({
  browserOf,
}) => {
  const { owner, id, slug } = await newShowcase();
  const setStatus = (status: string) =>
    ownerSql()`update public.businesses set status = ${status} where id = ${id}`;
  await setStatus('inactive');
  const page = await browserOf(owner);
  async function add(path: string, button: string, values: Record<string, string>) {
    await page.goto(`/w/${slug}/${path}`);
    await press(page, button);
    for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
    await submitDialog(page, button);
  }

  await add('services/categories', 'Add a category', { 'Category name': 'Dưỡng sinh' });
  await add('services', 'Add a service', { 'Service name': 'Gội bồ kết', Price: '90000' });
  await rowAction(page, 'Gội bồ kết', 'Edit the service');
  await field(page, 'Category').selectOption('Dưỡng sinh');
  await submitDialog(page, 'Save');
  await add('deals', 'Add a deal', { Title: 'Mừng khai trương', 'Percent off (optional)': '20' });
  await add('deals', 'Add a deal', {
    'Last day': '02/01/2099',
    'First day': '01/01/2099',
    Title: 'Còn lâu mới tới',
  });
  await expect(row(page, 'Còn lâu mới tới')).toContainText('Scheduled');
  await add('people', 'Add a person', { 'Full name': 'Trần Thị Bưởi', Phone: '0987654321' });
  await expect(page.getByRole('listitem')).toContainText('0987 654 321');
  const portrait = page.getByRole('img', { name: 'Trần Thị Bưởi' });
  await page.locator('input[type=file]').setInputFiles(pngFile('portrait.png'));
  await expect(portrait).toHaveJSProperty('naturalWidth', 200);
  await page.goto(`/w/${slug}/profile`);
  await page.locator('input[type=file]').setInputFiles(pngFile('logo.png'));
  await expect(page.getByRole('region', { name: 'Logo' }).locator('img')).toHaveJSProperty(
    'naturalWidth',
    200,
  );

  await page.goto(`/b/${slug}`);
  await expect(heading(page)).toHaveText('Page not found');
  await setStatus('active');
  await page.reload();
  await expect(page.getByRole('region', { name: 'Services and prices' })).toContainText(
    'Dưỡng sinhGội bồ kết',
  );
  await expect(page.getByRole('region', { name: 'Deals' })).toContainText('−20%Mừng khai trương');
  await expect(page.getByRole('region', { name: 'Team' })).toContainText('Trần Thị Bưởi');
  await expect(page.getByRole('main')).not.toContainText(/Còn lâu mới tới|654 321|Write a review/);
});

test('a post is previewed, kept as a draft and published, within the package', async ({
  browserOf,
}) => {
  const { owner, id, slug } = await newShowcase();
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/posts/new`);
  await field(page, 'Title').fill('Nấu nước bồ kết');
  await field(page, 'Text').fill('## Nướng trước\n\nRồi mới **đun**.');
  await page.getByText('Preview').click();
  await expect(page.getByRole('heading', { name: 'Nướng trước' })).toBeVisible();
  await press(page, 'Save the draft');
  await follow(page, 'Nấu nước bồ kết');
  await expect(heading(page)).toHaveText('Edit the post');
  const editor = page.url();
  const published = editor.replace('/w/', '/b/');

  await page.goto(published);
  await expect(heading(page)).toHaveText('Page not found');
  await page.goto(editor);
  await page.getByRole('switch').press('Space');
  await press(page, 'Save and publish');
  await expect(page.getByText('1 of 4 posts this month')).toBeVisible();
  await page.goto(`/b/${slug}`);
  await follow(page, 'Nấu nước bồ kết');
  await expect(page.locator('meta[name=description]')).toHaveAttribute(
    'content',
    'Nướng trước Rồi mới đun.',
  );

  await endTrial(id);
  await page.goto(`/w/${slug}/posts/new`);
  await expect(page.getByRole('switch')).toBeDisabled();
});

test('appointments and figures follow the time zone that the owner picks', async ({
  browserOf,
}) => {
  const { owner, id, slug } = await newShowcase();
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/hours`);
  await pick(page, 'Time zone', 'tokyo', 'Asia/Tokyo');
  await press(page, 'Save');
  await expect(page.getByText('Changes saved')).toBeVisible();

  await page.goto(`/w/${slug}/appointments`);
  await press(page, 'Add an appointment');
  await field(page, 'Day').fill('05/03/2099');
  await field(page, 'Customer’s name').fill('Võ Văn Ổi');
  await field(page, 'Phone').fill('0912345678');
  await field(page, 'Time').selectOption('09:00');
  await submitDialog(page, 'Add an appointment');
  await rowAction(page, 'Võ Văn Ổi', 'Change the appointment');
  await field(page, 'Time').selectOption('10:15');
  await submitDialog(page, 'Save');
  const [saved] =
    await ownerSql()`select starts_at from public.appointments where business_id = ${id}`;
  expect(saved?.starts_at).toEqual(new Date('2099-03-05T10:15+09:00'));

  const visitor = await browserOf('visitor');
  const counted = visitor.waitForResponse(
    (response) =>
      response.url().endsWith('count_page_view') && response.request().method() === 'POST',
  );
  await visitor.goto(`/b/${slug}`);
  await counted;
  await page.goto(`/w/${slug}`);
  for (const figure of ['Page views', 'Bookings made'])
    await expect(
      page.getByRole('region', { name: figure }).getByRole('paragraph').nth(1),
    ).toHaveText('1');

  await page.goto(`/w/${slug}/appointments`);
  await rowAction(page, 'Võ Văn Ổi', 'Cancel the appointment');
  await submitDialog(page, 'Cancel the appointment');
  await press(page, 'Cancelled');
  await rowAction(page, 'Võ Văn Ổi', 'Delete for good');
  await submitDialog(page, 'Delete for good');
  await expect(page.getByText('No appointments here')).toBeVisible();
});

test('a ticket is a conversation between a business and the platform', async ({ browserOf }) => {
  const { owner, slug, name } = await newShowcase();
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/support`);
  await press(page, 'New ticket');
  await field(page, 'Subject').fill('Đổi tên tiệm');
  await field(page, 'Your message').fill('Địa chỉ trang có đổi theo không?');
  await press(page, 'Send');
  await expect(heading(page)).toHaveText('Đổi tên tiệm');

  const moderator = await browserOf('moderator');
  await moderator.goto(`/admin/tickets?q=${name}`);
  await follow(moderator, 'Đổi tên tiệm');
  await field(moderator, 'Your message').fill('Không, địa chỉ giữ nguyên.');
  await press(moderator, 'Send');
  await expect(page.getByRole('listitem')).toHaveText([
    /có đổi theo không/,
    /The Tiệm team.*giữ nguyên/,
  ]);
  await expect(page.getByText('In progress')).toBeVisible();

  await press(moderator, 'Close the ticket');
  await expect(page.getByText('Closed', { exact: true })).toBeVisible();
  await field(page, 'Your message').fill('Cho tôi hỏi thêm.');
  await press(page, 'Send');
  await expect(page.getByText('Open', { exact: true })).toBeVisible();
});
