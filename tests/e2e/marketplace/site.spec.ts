import { randomUUID } from 'node:crypto';
import { newUser, ownerSql } from '../../support/index.ts';
import { field, follow, heading, press } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';

test('the home page follows its sections, for an admin as for anyone', async ({ browserOf }) => {
  const sql = ownerSql();
  const page = await browserOf('admin');
  await page.goto('/');
  await expect(page.getByRole('region', { name: 'Featured' })).toContainText('Member');
  await expect(page.getByRole('region', { name: "Today's deals" })).toContainText('%');

  const before = await sql`select key, position, is_visible, title_en from public.home_sections`;
  try {
    await sql`update public.home_sections set is_visible = false where key = 'deals'`;
    await sql`update public.home_sections set position = 0, title_en = 'Worth reading' where key = 'posts'`;
    await page.reload();
    await expect(page.getByRole('heading').first()).toHaveText('Worth reading');
    await expect(page.getByRole('region', { name: 'Featured' })).toContainText('Member');
    await expect(page.getByRole('region', { name: "Today's deals" })).toHaveCount(0);
  } finally {
    for (const section of before)
      await sql`update public.home_sections set ${sql(section)} where key = ${section.key}`;
  }
});

test('the footer leads to the blog and the pages, and a draft stays out of sight', async ({
  browserOf,
}) => {
  const slug = randomUUID();
  await ownerSql()`insert into public.platform_posts (slug, title, body) values (${slug}, 'Chưa viết xong', '…')`;
  const page = await browserOf('editor');
  await page.goto(`/blog/${slug}`);
  await expect(heading(page)).toHaveText('Page not found');

  const [{ support_email }] = await ownerSql()`select support_email from public_settings`;
  const footer = page.getByRole('contentinfo');
  await expect(footer.getByRole('link', { name: support_email })).toHaveAttribute(
    'href',
    `mailto:${support_email}`,
  );
  await footer.getByRole('link', { name: 'About Tiệm' }).click();
  await expect(page.getByRole('article')).toContainText('fictional');
  await footer.getByRole('link', { name: 'Blog' }).click();
  await follow(page, 'Đọc đánh giá sao cho đúng');
  await expect(page).toHaveTitle('Đọc đánh giá sao cho đúng · Tiệm');
});

test('a dismissed announcement stays away, in the workspace too', async ({ arrivalOf }) => {
  const page = await arrivalOf('owner');
  const notice = page.getByRole('complementary').filter({ hasText: 'This is a demo.' });
  await expect(notice).toBeVisible();
  await page.goto('/search');
  await notice.getByRole('button').click();
  const fetched = page.waitForResponse(/my_announcements/);
  await page.goto('/w/spa-sen-trang');
  await fetched;
  await expect(page.getByRole('region', { name: 'Page views' })).toBeVisible();
  await expect(notice).toHaveCount(0);
});

test('reviews are paged in place, under whether the business is open', async ({ browserOf }) => {
  const page = await browserOf('visitor', { timezoneId: 'Europe/London' });
  await page.clock.setFixedTime('2026-12-21T00:30+07:00');
  await page.goto('/b/lau-mam-xuong-ba-la');
  await expect(page.getByText('Open now, until 01:00')).toBeVisible();
  await page.goto('/b/spa-sen-trang');
  await expect(page.getByText('Closed now, opens at 09:00')).toBeVisible();

  const first = page.getByRole('region', { name: 'Reviews' }).getByRole('listitem').first();
  const newest = await first.textContent();
  await press(page, 'Next page');
  await expect(first).not.toHaveText(newest ?? '');
  await expect(page.getByRole('button', { name: 'Next page' })).toBeInViewport();
});

test('an address that is typed in does not open where the last one was left', async ({
  browserOf,
}) => {
  const page = await browserOf('visitor', { viewport: { width: 375, height: 400 } });
  await page.goto('/sign-up');
  await page.getByRole('button', { name: 'Create an account' }).scrollIntoViewIfNeeded();
  await expect(heading(page)).not.toBeInViewport();

  await page.goto('/sign-in', { waitUntil: 'networkidle' });
  await expect(heading(page)).toBeInViewport();
});

test('closed reviews and registrations are said, and not offered', async ({ browserOf }) => {
  const page = await browserOf(await newUser());
  const accept = (value: boolean) =>
    ownerSql()`update public.public_settings set accepts_reviews = ${value}, accepts_registrations = ${value} where is_only_row`;
  await page.goto('/b/spa-sen-trang');
  await expect(page.getByRole('button', { name: 'Write a review' })).toBeVisible();
  try {
    await accept(false);
    await page.reload();
    await expect(page.getByText('New reviews are paused')).toBeVisible();
    await expect(page.getByRole('button', { name: 'Write a review' })).toHaveCount(0);
    await page.goto('/apply');
    await expect(page.getByRole('alert')).toContainText('not taking new applications');
    await expect(field(page, 'Business name')).toHaveCount(0);
  } finally {
    await accept(true);
  }
});
