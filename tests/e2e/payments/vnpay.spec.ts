import { callFunction, rpc } from '../../api/fixtures.ts';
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

for (const method of ['cash', 'vnpay']) {
  test(`a form that was opened before another refund does not repeat it (${method})`, async ({
    browserOf,
  }) => {
    const salon = await newPayee();
    const { owner } = salon;
    const { bill_id, token } = await newCharge(salon);
    const atVnpay = method === 'vnpay' && (await startVnpay(token));
    if (atVnpay) await choose(atVnpay.url, 'pay');
    const payment_id = atVnpay
      ? atVnpay.payment_id
      : await rpc(owner, 'collect_cash', { bill_id, ...key() });

    const page = await browserOf(owner);
    await page.goto(`/pay/${token}`);
    const fillRefund = async () => {
      await press(page, 'Refund');
      await field(page, 'Amount to refund').fill('200.000');
      await field(page, 'Reason').fill('Đổi lịch');
    };
    await fillRefund();

    const refund = { payment_id, amount: 200_000, reason: 'Đổi lịch', ...key() };
    if (atVnpay) {
      await callFunction('vnpay-refund', owner.accessToken, refund);
      await callFunction('vnpay-query', owner.accessToken, { payment_id });
    } else await rpc(owner, 'refund_payment', refund);

    const dialog = page.getByRole('dialog');
    await dialog.getByRole('button', { name: 'Refund' }).click();
    await expect(dialog).toContainText('has had another refund');

    await page.reload();
    await fillRefund();
    await submitDialog(page, 'Refund');
    expect(await ownerSql()`select from refunds where payment_id = ${payment_id}`).toHaveLength(2);
  });
}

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
