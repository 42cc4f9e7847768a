// The form kit, when an answer is late or lost and the person has gone on.
import { inserterFor, newBusiness, rpc } from '../../api/fixtures.ts';
import { ownerSql } from '../../support/index.ts';
import { clash, loseNextAnswer, lostConnection, whenAsked } from '../helpers/forms.ts';
import { field, press, rowAction, submitDialog } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';

async function withBranches(browserOf) {
  const business = await newBusiness(['salon']);
  const address = { province_code: '48', ward: 'Hải Châu', street: '1 Bạch Đằng' };
  const id = await inserterFor(business)('branches', { name: 'Hải Châu', ...address });
  await inserterFor(business)('branches', { name: 'Sơn Trà', ...address });
  const page = await browserOf(business.owner);
  await page.goto(`/w/${business.slug}/branches`);
  await rowAction(page, 'Hải Châu', 'Edit');
  return { page, id, stored: () => ownerSql()`select name from branches where id = ${id}` };
}

for (const name of ['Hải Châu', 'Chợ Hàn']) {
  test(`after a lost answer, a field changed again to ${name} is saved`, async ({ browserOf }) => {
    const { page, stored } = await withBranches(browserOf);
    await loseNextAnswer(page, 'branches');
    await field(page, 'Name of the branch').fill(' Bến  Sông');
    await press(page, 'Save');
    await expect(lostConnection(page)).toBeVisible();
    await field(page, 'Name of the branch').fill(name);
    await submitDialog(page, 'Save');
    expect(await stored()).toEqual([{ name }]);
  });
}

test('on a phone, a clash after Enter in the first field comes into sight', async ({
  browserOf,
}) => {
  const { page, id } = await withBranches(browserOf);
  await page.setViewportSize({ width: 375, height: 600 });
  await field(page, 'Name of the branch').fill('Bến Sông');
  await ownerSql()`update branches set name = 'Chợ Hàn' where id = ${id}`;
  await field(page, 'Name of the branch').press('Enter');
  await expect(clash(page, 'Name of the branch')).toBeInViewport({ ratio: 1 });
});

test('a late answer does not close the next dialog', async ({ browserOf }) => {
  const { page } = await withBranches(browserOf);
  let letThrough = () => {};
  const isLetThrough = new Promise<void>((resolve) => {
    letThrough = resolve;
  });
  await page.route('**/rest/v1/branches?*', async (route) => {
    if (route.request().method() === 'PATCH') await isLetThrough;
    await route.continue();
  });
  await field(page, 'Name of the branch').fill('Bến Sông');
  await Promise.all([page.waitForRequest((one) => one.method() === 'PATCH'), press(page, 'Save')]);
  await whenAsked(page, 'leave', () => page.getByRole('button', { name: 'Close' }).click());
  await rowAction(page, 'Sơn Trà', 'Edit');
  await field(page, 'Name of the branch').fill('Mỹ Khê');
  letThrough();
  await expect(page.getByText('Changes saved')).toBeVisible();
  await submitDialog(page, 'Save');
  await expect(page.getByRole('heading', { name: 'Mỹ Khê' })).toBeVisible();
});

test('taking back a switched-off bank account brings the colleague’s number', async ({
  browserOf,
}) => {
  const { owner, slug, business_id } = await newBusiness(['salon']);
  const setAccount = (bank_account: string) =>
    rpc(owner, 'save_payment_settings', {
      business_id,
      module: 'salon',
      accepts_cash: true,
      bank_bin: '970436',
      bank_account,
      bank_account_name: 'DO THI HOA',
    });
  await setAccount('11110000');
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/salon/setup?step=payments`);
  await page.getByRole('switch', { name: 'Take transfers by VietQR' }).click();
  await setAccount('22220000');
  await press(page, 'Save and continue');
  await clash(page, 'Take transfers by VietQR').getByRole('button', { name: 'Use theirs' }).click();
  await expect(field(page, 'Account number')).toHaveValue('22220000');
});
