// The form kit, on the forms of branches and customers.
import { inserterFor, newBusiness, rpc } from '../../api/fixtures.ts';
import { clash, loseNextAnswer, lostConnection, whenAsked } from '../helpers/forms.ts';
import { field, menu, pick, press, row, rowAction, submitDialog } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';

async function withBranch(browserOf) {
  const business = await newBusiness(['salon']);
  const id = await inserterFor(business)('branches', {
    name: 'Hải Châu',
    province_code: '48',
    ward: 'Hải Châu',
    street: '1 Bạch Đằng',
  });
  const branches = () => business.owner.client.from('branches');
  const page = await browserOf(business.owner);
  await page.goto(`/w/${business.slug}/branches`);
  await rowAction(page, 'Hải Châu', 'Edit');
  return {
    page,
    changeElsewhere: (changes) => branches().update(changes).eq('id', id).throwOnError(),
    deleteElsewhere: () => branches().delete().eq('id', id).throwOnError(),
    stored: async () => (await branches().select().eq('id', id).single()).data,
  };
}

test("an old form keeps a colleague's change, and shows both values of a field that both changed", async ({
  browserOf,
}) => {
  const { page, changeElsewhere, stored } = await withBranch(browserOf);
  await field(page, 'Name of the branch').fill('Bến Sông');
  await pick(page, 'Province or city', 'hue', 'Huế');
  await changeElsewhere({ name: 'Chợ Hàn', phone: '0236 3822 111', province_code: '01' });

  await page.getByRole('button', { name: 'Save' }).dblclick({ delay: 80 });
  await expect(clash(page, 'Name of the branch')).toContainText(
    /Theirs\s*Chợ Hàn\s*Yours\s*Bến Sông/,
  );
  await expect(clash(page, 'Province or city')).toContainText(/Hà Nội.*Huế/);
  await expect(field(page, 'Phone')).toHaveValue('0236 3822 111');
  expect(await stored()).toMatchObject({ name: 'Chợ Hàn' });

  await clash(page, 'Province or city').getByRole('button', { name: 'Use theirs' }).click();
  await submitDialog(page, 'Save');
  expect(await stored()).toMatchObject({
    name: 'Bến Sông',
    phone: '+842363822111',
    province_code: '01',
  });
});

test('a change between the last look and the write is not overwritten either', async ({
  browserOf,
}) => {
  const { page, changeElsewhere, deleteElsewhere, stored } = await withBranch(browserOf);
  await page.route('**/rest/v1/branches?*', async (route) => {
    if (route.request().method() === 'PATCH') await changeElsewhere({ name: 'Chợ Hàn' });
    await route.continue();
  });
  await field(page, 'Name of the branch').fill('Bến Sông');
  await press(page, 'Save');
  await expect(page.getByRole('dialog')).toContainText('Somebody has just changed this');
  expect(await stored()).toMatchObject({ name: 'Chợ Hàn' });

  await deleteElsewhere();
  await press(page, 'Save');
  await expect(page.getByRole('dialog')).toContainText('This has been deleted');
  await expect(field(page, 'Name of the branch')).toHaveValue('Bến Sông');
});

test('an edit whose answer was lost is no clash with itself', async ({ browserOf }) => {
  const { page, stored } = await withBranch(browserOf);
  await loseNextAnswer(page, 'branches');
  await field(page, 'Name of the branch').fill(' Bến  Sông ');
  await press(page, 'Save');
  await expect(lostConnection(page)).toBeVisible();
  await submitDialog(page, 'Save');
  expect(await stored()).toMatchObject({ name: 'Bến Sông' });
});

test('text that a picker cannot read stops the form, and a whole name is taken', async ({
  browserOf,
}) => {
  const { page, stored } = await withBranch(browserOf);
  const province = page.getByRole('combobox', { name: 'Province' }).and(page.locator('input'));
  await province.fill('Sài Gòn');
  await province.blur();
  await expect(page.getByText('Pick one from the list')).toBeVisible();
  await press(page, 'Save');
  await expect(province).toBeFocused();
  await expect(province).toHaveValue('Sài Gòn');

  await province.fill('an giang');
  await field(page, 'Name of the branch').click();
  await expect(province).toHaveValue('An Giang');
  await submitDialog(page, 'Save');
  expect(await stored()).toMatchObject({ province_code: '91' });
});

test('Escape, a link and signing out ask before they drop what was typed', async ({
  browserOf,
}) => {
  const { page } = await withBranch(browserOf);
  await field(page, 'Name of the branch').fill('Bến Sông');
  await whenAsked(page, 'stay', () => page.keyboard.press('Escape'));
  await expect(field(page, 'Name of the branch')).toHaveValue('Bến Sông');
  await whenAsked(page, 'leave', () => page.keyboard.press('Escape'));
  await expect(page.getByRole('dialog')).toBeHidden();

  await menu(page)
    .filter({ hasText: /^Profile$|Business profile/ })
    .click();
  await field(page, 'Ward or commune').fill('Sơn Trà');
  await whenAsked(page, 'stay', () => menu(page).filter({ hasText: 'Branches' }).click());
  await press(page, 'Your account');
  await whenAsked(page, 'stay', () => page.getByRole('menuitem', { name: 'Sign out' }).click());
  await expect(field(page, 'Ward or commune')).toHaveValue('Sơn Trà');
  await whenAsked(page, 'leave', () => menu(page).filter({ hasText: 'Branches' }).click());
  await expect(page.getByRole('heading', { name: 'Hải Châu' })).toBeVisible();
});

test('a retry after a lost answer and a reload makes one record, and the next entry another', async ({
  browserOf,
}) => {
  const { owner, slug, business_id } = await newBusiness(['salon']);
  const cards = () => rpc(owner, 'search_customers', { business_id, module: 'salon' });
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/customers`);
  async function add() {
    await page.getByRole('main').getByRole('button', { name: 'Add a customer' }).first().click();
    await field(page, 'Name').fill('Khách lẻ');
    await field(page, 'Name').press('Enter');
  }

  await loseNextAnswer(page, 'rpc/save_customer');
  await add();
  await expect(lostConnection(page)).toBeVisible();
  await whenAsked(page, 'leave', () => page.reload());
  await add();
  await expect(page.getByText('This is recorded only once')).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await cards()).toHaveLength(1);

  await add();
  await expect(row(page, 'Khách lẻ')).toHaveCount(2);
});
