import { callFunction } from '../../api/fixtures.ts';
import { choose, key, newCharge, newPayee, startVnpay } from '../../api/payments/fixtures.ts';
import { ownerSql } from '../../support/index.ts';
import { provoke } from '../../support/vnpay.ts';
import { field, follow, press, row, submitDialog } from '../helpers/page.ts';
import { expect, test } from '../helpers/test.ts';

test('a refund that VNPay left unclear is found, and settled by a person', async ({
  browserOf,
}) => {
  const salon = await newPayee();
  const { payment_id, url, order } = await startVnpay((await newCharge(salon)).token);
  await choose(url, 'pay');
  await provoke('refused_request', order.vnp_TxnRef);
  const refund = { payment_id, amount: 200_000, reason: 'Đổi lịch', ...key() };
  await callFunction('vnpay-refund', salon.owner.accessToken, refund);

  const [{ slug }] = await ownerSql()`select slug from businesses where id = ${salon.business_id}`;
  const page = await browserOf(salon.owner);
  await page.goto(`/w/${slug}/payments`);
  await follow(page, 'Show these');
  await follow(page, 'Gội đầu');
  const notice = page.getByRole('main').getByRole('alert');
  await expect(notice).toContainText('The answer had the code 91');
  await expect(notice).toContainText(`find the payment ${order.vnp_TxnRef}`);
  await expect(page.getByRole('button', { name: 'Refund', exact: true })).toHaveCount(0);

  await press(page, 'Record the outcome');
  await page.getByRole('radio', { name: 'It was refused, or is not there' }).check();
  await field(page, 'What you saw').fill('Không có trên cổng');
  await submitDialog(page, 'Record the outcome');
  await expect(row(page, 'Đổi lịch')).toHaveText([/Không có trên cổng.*Failed/]);
  await expect(page.getByRole('button', { name: 'Refund', exact: true })).toBeVisible();
});

test('VNPay is offered only for amounts that it takes', async ({ browserOf }) => {
  const salon = await newPayee();
  const limits = 'VNPay takes only 5.000 ₫ to 999.999.999 ₫ at a time.';
  const page = await browserOf(salon.owner);
  await page.goto(`/pay/${(await newCharge(salon, 4_999)).token}`);
  await expect(page.getByText(limits)).toBeVisible();
  await expect(page.getByRole('button', { name: 'VNPay' })).toHaveCount(0);

  await page.goto(`/pay/${(await newCharge(salon, 1_000_000_000)).token}`);
  await press(page, 'VNPay');
  await press(page, 'Continue to VNPay');
  await expect(field(page, 'Amount this time')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Amount this time').fill('600.000.000');
  await press(page, 'Continue to VNPay');
  await expect(page.getByRole('heading', { name: 'VNPay sandbox' })).toBeVisible();
});
