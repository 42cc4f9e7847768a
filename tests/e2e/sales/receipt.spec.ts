import { QRPay } from 'vietnam-qr-pay';
import { rpc } from '../../api/fixtures.ts';
import { key, newPayee } from '../../api/payments/fixtures.ts';
import { at, newDepositSalon } from '../../api/salon/fixtures.ts';
import { newUser } from '../../support/index.ts';
import { field, follow, heading, press, submitDialog } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';
import { phone, scan } from './helpers.ts';

const pixelsPerMm = 96 / 25.4;

test('a receipt has every line, fits both rolls, and until it is paid its printed code asks for what is due', async ({
  browserOf,
}) => {
  const { owner, business_id, slug } = await newPayee('salon');
  const profile = {
    business_id,
    kind: 'company',
    legal_name: 'Công ty Thử',
    tax_code: '0100000001',
  };
  await owner.client.from('tax_profiles').insert(profile).throwOnError();
  const sale_id = await rpc(owner, 'create_sale', {
    business_id,
    module: 'salon',
    lines: [
      { name: 'Gội', quantity: 2, unit_price: 45_000, tax_percent: 8 },
      { name: 'Nhuộm', quantity: 1, unit_price: 185_000, tax_percent: 10 },
      { name: 'Dầu xả', quantity: 3, unit_price: 33_333, tax_percent: 8 },
    ],
    discount: { percent: 10, reason: 'Khách khó tính' },
    ...key(),
  });
  await rpc(owner, 'collect_cash', {
    bill_id: sale_id,
    amount: 37_499,
    tendered: 50_000,
    ...key(),
  });

  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/sales/${sale_id}`);
  await press(page, 'Buyer’s details');
  await field(page, 'Name of the buyer or company').fill('Công ty Mua');
  await field(page, 'Tax code').fill('0200 000 002 001');
  await submitDialog(page, 'Save');
  await follow(page, 'Receipt');
  await expect(heading(page)).toHaveText('Provisional bill');

  const guest = await browserOf('visitor', { deviceScaleFactor: 203 / 96 });
  await guest.goto(page.url());
  const slip = guest.locator('[data-paper]');
  for (const text of [
    /Công ty Thử.*Tax code: 0100000001/,
    /Buyer: Công ty MuaTax code: 0200000002-001/,
    /Gội2 × 45\.00090\.000Nhuộm1 × 185\.000185\.000Dầu xả3 × 33\.33399\.999/,
    /Subtotal374\.999Discount 10%-37\.500Total337\.499/,
    /at 8%12\.667.*at 10%15\.136/,
    /Cash37\.499Handed over50\.000Change12\.501/,
    /Still due300\.000/,
  ])
    await expect(slip).toContainText(text);
  await expect(slip).not.toContainText('khó tính');

  let reference: string;
  for (const roll of [80, 58]) {
    await guest.getByText(`${roll} mm`).click();
    await slip.getByRole('img').waitFor();
    await guest.emulateMedia({ media: 'print' });
    expect((await slip.boundingBox()).width).toBeLessThanOrEqual(Math.ceil(roll * pixelsPerMm));
    expect(await slip.evaluate((paper) => paper.scrollWidth <= paper.clientWidth)).toBe(true);
    const code = new QRPay(await scan(slip));
    expect(code).toMatchObject({
      isValid: true,
      amount: '300000',
      consumer: { bankBin: '000000', bankNumber: '0000000000' },
    });
    reference = code.additionalData.purpose;
    await guest.emulateMedia({ media: 'screen' });
  }

  const { data: transfers } = await owner.client
    .from('payments')
    .select('id, reference')
    .match({ bill_id: sale_id, method: 'transfer' });
  expect(transfers).toMatchObject([{ reference }]);
  await rpc(owner, 'capture_payment', { payment_id: transfers[0].id });
  await expect(heading(guest)).toHaveText('Payment receipt');
  await expect(slip.getByRole('img')).toHaveCount(0);
});

test('a visit’s receipt on 58 mm goes from its prices past rewards and the deposit to the cash', async ({
  browserOf,
}) => {
  const salon = await newDepositSalon();
  const { owner, business_id } = salon;
  const card = { name: 'Thẻ 5 lần', stamps_needed: 5, reward_amount: 80_000 };
  const card_id = await salon.insert('salon_stamp_cards', card);
  await owner.client
    .from('salon_point_rules')
    .insert({ business_id, earning_step: 10_000, point_value: 100 })
    .throwOnError();
  await rpc(await newUser(), 'book_salon_visit', {
    business_id,
    items: [{ service_id: salon.cut }, { service_id: salon.dye }],
    starts_at: at('10:00'),
    name: 'Thu Hoa',
    phone: '0912000700',
    ...key(),
  });
  const bookings = await salon.bookings();
  const [{ id: booking_id, customer_id }] = bookings;
  await rpc(owner, 'receive_salon_deposit', { booking_id, ...key() });
  await rpc(owner, 'adjust_salon_loyalty', {
    customer_id,
    card_id,
    change: 5,
    reason: 'Quà',
    ...key(),
  });
  await rpc(owner, 'adjust_salon_loyalty', { customer_id, change: 70, reason: 'Quà', ...key() });
  for (const { id } of bookings)
    await rpc(owner, 'set_salon_booking_status', { booking_id: id, status: 'arrived' });

  const page = await browserOf(owner, phone);
  await page.goto(`${salon.home}/bookings/${booking_id}/check-out`);
  await press(page, 'Continue');
  await field(page, 'Use a full stamp card').selectOption(card_id);
  await field(page, 'Use points').fill('70');
  await submitDialog(page, 'Check out');
  await press(page, 'Take cash');
  await expect(page.getByText('Cash · 499.600 ₫')).toBeVisible();
  await page
    .getByRole('region', { name: 'Check-out' })
    .getByRole('link', { name: 'Receipt' })
    .click();
  await page.getByText('58 mm').click();
  await page.emulateMedia({ media: 'print' });
  const slip = page.locator('[data-paper]');
  await expect(slip).toContainText(
    /Subtotal838\.000Reward.*-80\.000Reward.*-7\.000Total751\.000\s₫Less the deposit-251\.400Cash499\.600/,
  );
  expect(await slip.evaluate((paper) => paper.scrollWidth <= paper.clientWidth)).toBe(true);
});
