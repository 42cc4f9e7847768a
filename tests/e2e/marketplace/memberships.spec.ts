import type { Page } from '@playwright/test';
import { newUser } from '../../support/index.ts';
import { newBusiness } from '../helpers/listing.ts';
import { field, follow, heading, press, row, rowAction, submitDialog } from '../helpers/page.ts';
import { atVnpay, billState } from '../helpers/payments.ts';
import { expect, test } from '../helpers/test.ts';

async function order(page: Page, button: string) {
  await press(page, button);
  await submitDialog(page, 'Order and pay');
  await expect(heading(page)).toHaveText('Payment to Tiệm');
}

async function openOrder(admin: Page, buyer: string) {
  await admin.goto(`/admin/orders?${new URLSearchParams({ q: buyer, status: 'pending' })}`);
  await row(admin, buyer).getByRole('link').click();
}

test('an owner upgrades through VNPay, and a refund ends the package', async ({ browserOf }) => {
  const { owner, name, slug } = await newBusiness();
  const page = await browserOf(owner);
  await page.goto(`/w/${slug}/membership`);
  await order(page, 'Upgrade to VIP');
  await atVnpay(page, 'Pay');
  await follow(page, 'Continue');
  await expect(row(page, name)).toContainText('Paid');
  await page.goto(`/w/${slug}/membership`);
  await expect(page.getByText('You are on VIP')).toBeVisible();

  const admin = await browserOf('moderator');
  await admin.goto('/admin/orders?status=paid');
  await row(admin, name).getByRole('link').click();
  await press(admin, 'Refund');
  await field(admin, 'Reason').fill('Mua nhầm gói');
  await submitDialog(admin, 'Refund');
  await press(admin, 'Ask VNPay');
  await expect(page.getByRole('button', { name: 'Upgrade to VIP' })).toBeVisible();
  await expect(row(page, 'VIP')).toContainText('Refunded');
});

test('somebody without a business orders by VietQR, and a moderator confirms', async ({
  browserOf,
}) => {
  const buyer = await newUser();
  const page = await browserOf(buyer);
  await page.goto('/packages');
  await order(page, 'Choose Premium');
  await press(page, 'Show the QR code');
  await expect(page.getByRole('img', { name: 'VietQR code' })).toBeVisible();
  await expect(page.getByText('Send no money')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Confirm receipt' })).toHaveCount(0);

  const admin = await browserOf('moderator');
  await openOrder(admin, buyer.email);
  await admin.getByRole('button', { name: 'Confirm receipt' }).click();
  await submitDialog(admin, 'Confirm receipt');
  await expect(billState(page, 'Paid')).toBeVisible();

  const { slug } = await newBusiness(buyer);
  await page.goto(`/w/${slug}/membership`);
  await expect(row(page, 'Premium')).toContainText('Paid');
});

test('an unpaid order is cancelled by its buyer, or rejected with a reason', async ({
  browserOf,
}) => {
  const buyer = await newUser();
  const page = await browserOf(buyer);
  await page.goto('/packages');
  await order(page, 'Choose VIP');
  await follow(page, 'Come back to this later');
  const [reference = ''] = /DH\w{10}/.exec(await row(page, 'VIP').innerText()) ?? [];
  await rowAction(page, reference, 'Cancel the order');
  await submitDialog(page, 'Cancel the order');
  await expect(row(page, 'VIP')).toContainText('Cancelled');

  await follow(page, 'See the packages');
  await order(page, 'Choose Premium');
  const admin = await browserOf('moderator');
  await admin.goto('/admin');
  // The demo has a transfer that nobody has confirmed.
  await expect(admin.getByRole('link', { name: /Package orders \d+ waiting/ })).toBeVisible();
  await openOrder(admin, buyer.email);
  await press(admin, 'Reject the order');
  await field(admin, 'Reason').fill('Không thấy tiền về');
  await submitDialog(admin, 'Reject the order');

  await expect(billState(page, 'Cancelled')).toBeVisible();
  await follow(page, 'Continue');
  await expect(row(page, 'Premium')).toContainText('Không thấy tiền về');
});
