import { QRPay } from 'vietnam-qr-pay';
import { rpc } from '../../api/fixtures.ts';
import { key, newPayee } from '../../api/payments/fixtures.ts';
import { field, follow, heading, press, submitDialog } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';
import { scan } from './helpers.ts';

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
