import { rpc } from '../../api/fixtures.ts';
import { key, newCharge, newPayee } from '../../api/payments/fixtures.ts';
import { field, follow, press, row, submitDialog } from '../helpers/page.ts';
import { billState } from '../helpers/payments.ts';
import { expect, test } from '../helpers/test.ts';

const phone = { viewport: { width: 375, height: 740 } };

test('a payment that is refunded as a mistake is due again', async ({ browserOf }) => {
  const payee = await newPayee();
  const { bill_id } = await newCharge(payee, 185_000);
  await rpc(payee.owner, 'collect_cash', { bill_id, amount: 100_000, ...key() });
  const page = await browserOf(payee.owner);
  await page.goto(`/w/${payee.slug}/charges/${bill_id}`);

  await press(page, 'Refund');
  await field(page, 'Reason').fill('Bấm nhầm');
  await page.getByRole('dialog').getByRole('button', { name: 'Refund' }).click();
  await expect(page.getByRole('dialog')).toContainText('Choose one.');
  await page.getByRole('radio', { name: 'Recorded by mistake' }).check();
  await submitDialog(page, 'Refund');
  await expect(field(page, 'Handed over')).toHaveAttribute('placeholder', '185.000');

  await page.goto(`/w/${payee.slug}/payments`);
  await page.getByRole('main').getByRole('row').getByRole('link').click();
  await expect(row(page, 'Bấm nhầm')).toContainText('Recorded by mistake');
});

test('money for a cancelled bill is recorded once, and its payer reads that it is owed', async ({
  browserOf,
}) => {
  const payee = await newPayee();
  const { bill_id, token } = await newCharge(payee, 250_000);
  await rpc(payee.owner, 'cancel_charge', { bill_id });
  const [page, colleague] = [await browserOf(payee.owner, phone), await browserOf(payee.owner)];
  for (const one of [page, colleague]) {
    await one.goto(`/w/${payee.slug}/charges/${bill_id}`);
    await press(one, 'Record money that arrived');
    await field(one, 'Amount that arrived').fill('250k');
  }
  await expect(page.getByRole('dialog')).toContainText('cancelled or expired, and stays so');
  await submitDialog(page, 'Record it');
  await expect(billState(page, 'Cancelled')).toBeVisible();
  await press(colleague, 'Record it');
  await expect(colleague.getByRole('dialog')).toContainText(
    'Another payment has just been recorded',
  );

  const payer = await browserOf('visitor', phone);
  await payer.goto(`/pay/${token}`);
  await expect(payer.getByText('250.000 ₫ is owed back to you')).toBeVisible();
  await expect(payer.getByRole('button', { name: /Record|Refund|Write off/ })).toHaveCount(0);
  await follow(payer, 'Receipt');
  await expect(payer.getByRole('main')).toContainText(/Total0\s₫Owed back250\.000/);
});
