import { inserterFor, newBusiness, rpc } from '../../api/fixtures.ts';
import { dayIn, newUser, persona } from '../../support/index.ts';
import { clash, effects, loseNextAnswer, lostConnection, whenAsked } from '../helpers/forms.ts';
import { field, pick, press, row, rowAction, submitDialog } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';

async function withRequest() {
  const business = await newBusiness();
  const customer = await newUser();
  const id = await rpc(customer, 'request_appointment', {
    business_id: business.business_id,
    starts_at: `${dayIn(3)}T10:00+07`,
    customer_name: 'Hoa',
    customer_phone: '0912345678',
    idempotency_key: crypto.randomUUID(),
  });
  const stored = async () =>
    (await customer.client.from('appointments').select().eq('id', id).single()).data;
  return { ...business, customer, id, stored };
}

test('Confirm does not revive a request that the customer has just cancelled', async ({
  browserOf,
}) => {
  const { owner, slug, customer, id, stored } = await withRequest();
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/appointments`);
  await page.route(
    (url) => url.pathname.endsWith('/appointments'),
    async (route) => {
      if (route.request().method() === 'PATCH') {
        await rpc(customer, 'cancel_my_appointment', { appointment_id: id });
      }
      await route.fallback();
    },
  );
  await press(page, 'Confirm');
  await expect(page.getByRole('alert')).toContainText('changed');
  expect((await stored()).status).toBe('cancelled');
});

test('a double click on Confirm confirms, and shows no error', async ({ browserOf }) => {
  const { owner, slug, stored } = await withRequest();
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/appointments`);
  await page.getByRole('button', { name: 'Confirm', exact: true }).dblclick();
  await expect(page.getByText('Appointment confirmed')).toHaveCount(1);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect((await stored()).status).toBe('confirmed');
});

test('a note does not move an appointment back, and new hours name it first', async ({
  browserOf,
}) => {
  const { owner, slug, business_id, id, stored } = await withRequest();
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/appointments`);
  await rowAction(page, 'Hoa', 'Change the appointment');
  await page.getByRole('dialog').locator('textarea:visible').fill('Dị ứng');
  const starts_at = `${dayIn(4)}T08:00:00+00:00`;
  await owner.client.from('appointments').update({ starts_at }).eq('id', id).throwOnError();
  await submitDialog(page, 'Save');
  const saved = await stored();
  expect([saved.note, new Date(saved.starts_at)]).toEqual(['Dị ứng', new Date(starts_at)]);

  const opening_hours = [1, 2, 3, 4, 5, 6, 7].map((day) => ({
    day,
    opens: '09:00',
    closes: '18:00',
  }));
  await owner.client.from('businesses').update({ opening_hours }).eq('id', business_id);
  await page.goto(`/w/${slug}/hours`);
  await pick(page, 'Time zone', 'London', 'London');
  await press(page, 'Save');
  await expect(effects(page)).toContainText(/1 coming appointment would be outside .* Hoa/);
});

test('a long post survives a reload that is called off, and a retry makes one', async ({
  browserOf,
}) => {
  const { owner, slug } = await newBusiness();
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/posts/new`);
  await field(page, 'Title').fill('Nấu nước bồ kết');
  await field(page, 'Text').fill('Nướng trước, rồi mới đun.');
  await page.getByText('Preview').click();
  await whenAsked(page, 'stay', () => page.evaluate(() => setTimeout(() => location.reload())));
  await expect(page.getByText('Nướng trước, rồi mới đun.')).toBeVisible();

  await loseNextAnswer(page, 'business_posts');
  await press(page, 'Save the draft');
  await expect(lostConnection(page)).toBeVisible();
  await press(page, 'Save the draft');
  await expect(row(page, 'Nấu nước bồ kết')).toHaveCount(1);
});

test('Escape asks before it drops a post of the platform’s blog', async ({ browserOf }) => {
  const page = await browserOf(await persona('admin'));
  await page.goto('/admin/blog');
  await page.getByRole('main').locator('button[aria-haspopup=dialog]').first().click();
  await field(page, 'Title').fill('Tết này');
  await whenAsked(page, 'stay', () => page.keyboard.press('Escape'));
  await expect(field(page, 'Title')).toHaveValue('Tết này');
  await whenAsked(page, 'leave', () => page.keyboard.press('Escape'));
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a service is added once across a reload, and an edit keeps a colleague’s', async ({
  browserOf,
}) => {
  const { owner, slug, business_id } = await newBusiness();
  const services = () => owner.client.from('services');
  const page = await browserOf(owner);
  async function add() {
    await press(page, 'Add a service');
    await field(page, 'Service name').fill('Gội');
    await field(page, 'Price').fill('90.000');
    await page.getByRole('dialog').getByRole('button', { name: 'Add a service' }).click();
  }
  await page.goto(`/w/${slug}/services`);
  await loseNextAnswer(page, 'services');
  await add();
  await expect(lostConnection(page)).toBeVisible();
  await whenAsked(page, 'leave', () => page.reload());
  await add();
  await expect(page.getByRole('dialog')).toBeHidden();

  await rowAction(page, 'Gội', 'Edit the service');
  await field(page, 'Price').fill('95.000');
  await services().update({ price: 99_000, is_published: false }).eq('business_id', business_id);
  await press(page, 'Save');
  await expect(clash(page, 'Price')).toContainText('99.000');
  await page.getByRole('dialog').locator('[type=submit]').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  const { data } = await services().select('price, is_published').eq('business_id', business_id);
  expect(data).toEqual([{ price: 95_000, is_published: false }]);
});

test('a deal takes 20%, and moving a category keeps a colleague’s move', async ({ browserOf }) => {
  const business = await newBusiness();
  const page = await browserOf(business.owner);
  await page.goto(`/w/${business.slug}/deals`);
  await press(page, 'Add a deal');
  await field(page, 'Title').fill('Khai trương');
  await field(page, 'Percent off (optional)').fill('20%');
  await submitDialog(page, 'Add a deal');
  await expect(row(page, 'Khai trương')).toContainText('20%');

  const ids = [];
  for (const [position, name] of ['Tóc', 'Móng', 'Da', 'Mi'].entries()) {
    ids.push(await inserterFor(business)('service_categories', { name, position }));
  }
  await page.goto(`/w/${business.slug}/services/categories`);
  await expect(row(page, 'Móng')).toBeVisible();
  const swapped = [ids[1], ids[0], ids[2], ids[3]];
  await rpc(business.owner, 'reorder', { list: 'service_categories', ids: swapped });
  await rowAction(page, 'Mi', 'Move earlier');
  await expect(page.getByRole('table')).toContainText(/Móng.*Tóc.*Mi.*Da/);
});
