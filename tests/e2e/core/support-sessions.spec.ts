import { rpc } from '../../api/fixtures.ts';
import { linkIn, now, ownerSql, waitForMail } from '../../support/index.ts';
import { newAdmin } from '../helpers/admins.ts';
import {
  field,
  follow,
  heading,
  menu,
  press,
  row,
  rowAction,
  submitDialog,
} from '../helpers/page.ts';
import { newTeam } from '../helpers/team.ts';
import { expect, test } from '../helpers/test.ts';

const forbidden = 'You may not open this page';
const reason = 'Khách báo trùng lịch';

async function salonWithCustomer() {
  const salon = await newTeam(['salon']);
  const { business_id, owner, asOwner } = salon;
  await asOwner('save_customer', { business_id, module: 'salon', name: 'Chị Hoa' });
  const { data } = await owner.client
    .from('businesses')
    .select('name')
    .eq('id', business_id)
    .single();
  return { ...salon, name: data.name as string, admin: await newAdmin('Admin') };
}

test('an Admin opens a session from the panel; the owner is told, sees its changes and ends it', async ({
  browserOf,
}) => {
  const { owner, admin, name, home } = await salonWithCustomer();
  const hers = await browserOf(owner);
  await hers.goto(`${home}/support-sessions`);
  await expect(hers.getByText('There has been no support session')).toBeVisible();

  const page = await browserOf(admin);
  await page.goto(`/admin/businesses?q=${name}`);
  await rowAction(page, name, 'Open a support session');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Reason')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Reason').fill(reason);
  await submitDialog(page, 'Open a support session');
  await expect(page.getByRole('note')).toContainText(
    new RegExp(`Support session in ${name}: (60|59|58) min left`),
  );
  await expect(hers.getByRole('alert')).toContainText(`Reason: ${reason}`);
  await expect(row(hers, reason)).toContainText('Open until');

  await menu(page).filter({ hasText: 'Customers' }).click();
  await rowAction(page, 'Chị Hoa', 'Edit');
  await field(page, 'Name').fill('Chị Hoà');
  await submitDialog(page, 'Save');
  await rowAction(page, 'Chị Hoà', 'Edit');

  await hers.goto(linkIn(await waitForMail(owner.email, { subject: /hỗ trợ|support/i })));
  await row(hers, reason).getByRole('link', { name: 'See the changes' }).click();
  await expect(hers.getByRole('row')).toHaveText([
    /What/,
    /Changed a customer.*Chị Hoa → Chị Hoà.*in a support session/,
    new RegExp(`Added a support session.*Reason: ${reason}`),
  ]);
  await press(hers, 'Show the whole log');
  await expect(row(hers, 'Added a customer').first()).toBeVisible();

  await menu(hers).filter({ hasText: 'Support sessions' }).click();
  await row(hers, reason).getByRole('button', { name: 'End the session' }).click();
  await expect(row(hers, reason)).toContainText('Ended at');
  await expect(hers.getByText('can see and change your records')).toBeHidden();
  await expect(heading(page)).toHaveText(forbidden);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  // The page closed under the Admin, who attempted nothing.
  await menu(hers).filter({ hasText: 'Refused attempts' }).click();
  await expect(hers.getByText('Nobody has been refused')).toBeVisible();
});

test('an Admin without a session is offered one where it would help, and ends it from the banner', async ({
  browserOf,
}) => {
  const { admin, home } = await salonWithCustomer();
  const page = await browserOf(admin);
  const offers = page.getByRole('button', { name: 'Open a support session' });
  await page.goto(home);
  await expect(offers).toHaveCount(1);
  await expect(page.getByText('Page views').first()).toBeVisible();
  await expect(page.getByText('Bookings made')).toHaveCount(0);

  await page.goto(`${home}/appointments`);
  await expect(page.getByText('The bookings open only in a support session')).toBeVisible();
  await page.goto(`${home}/people`);
  await expect(offers).toHaveCount(1);
  await page.getByRole('button', { name: 'Add a person' }).first().click();
  await page.getByRole('dialog').getByRole('textbox').first().fill('Mai');
  await expect(field(page, 'Phone')).toHaveCount(0);
  await submitDialog(page, 'Add a person');

  await page.goto(`${home}/payment-settings`);
  await expect(page.getByText('ask whoever manages your access')).toBeVisible();
  await expect(offers).toHaveCount(1);

  await page.goto(`${home}/customers`);
  await expect(page.getByText('only during a support session')).toBeVisible();
  await offers.last().click();
  await field(page, 'Reason').fill(reason);
  await submitDialog(page, 'Open a support session');
  await expect(row(page, 'Chị Hoa')).toBeVisible();

  await press(page, 'End the session');
  await expect(heading(page)).toHaveText(forbidden);
  await expect(menu(page).filter({ hasText: 'Customers' })).toHaveCount(0);
  await follow(page, 'Back to the admin panel');
  await expect(page).toHaveURL('/admin');
});

test('a shop offers no session', async ({ browserOf }) => {
  const { home } = await newTeam(['shop']);
  const page = await browserOf('admin');
  await page.goto(`${home}/customers`);
  await expect(page.getByText('ask whoever manages your access')).toBeVisible();
  await expect(page.getByRole('note')).toContainText('as a platform admin');
  await expect(page.getByRole('button', { name: 'Open a support session' })).toHaveCount(0);
});

test('the page closes when the hour is over', async ({ browserOf }) => {
  const { admin, home, business_id } = await salonWithCustomer();
  await rpc(admin, 'open_support_session', { business_id, reason });
  const page = await browserOf(admin);
  await page.goto(`${home}/customers`);
  await expect(row(page, 'Chị Hoa')).toBeVisible();

  // Nothing is written when the end comes, so only the clock can close the page.
  await ownerSql()`
    update support_sessions set ends_at = private.now() + interval '3 seconds' where business_id = ${business_id}`;
  await expect(heading(page)).toHaveText(forbidden);
  await expect(page.getByRole('note')).toContainText('Open a support session');
});

test('a device whose clock is ahead still shows the session as running', async ({ browserOf }) => {
  const { owner, admin, home, business_id } = await salonWithCustomer();
  await rpc(admin, 'open_support_session', { business_id, reason });
  const [hers, admins] = [await browserOf(owner), await browserOf(admin)];
  for (const page of [hers, admins]) await page.clock.setSystemTime(now() + 2 * 3_600_000);

  await admins.goto(home);
  await expect(admins.getByRole('note')).toContainText(/(60|59|58) min left/);
  await hers.goto(`${home}/support-sessions`);
  await expect(hers.getByRole('alert')).toContainText(`Reason: ${reason}`);
  await row(hers, reason).getByRole('button', { name: 'End the session' }).click();
  await expect(row(hers, reason)).toContainText('Ended at');
});

test('a reason with a long address fits the owner’s phone', async ({ browserOf }) => {
  const { owner, admin, home, business_id } = await salonWithCustomer();
  const address = `https://example.test/${'x'.repeat(120)}`;
  await rpc(admin, 'open_support_session', { business_id, reason: address });
  const page = await browserOf(owner, { viewport: { width: 375, height: 740 } });
  await page.goto(home);
  const { x, width } = await page.getByText(address).boundingBox();
  expect(x + width).toBeLessThan(375);
});
