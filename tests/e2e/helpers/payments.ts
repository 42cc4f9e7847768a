import type { Page } from '@playwright/test';
import { newBusiness } from './listing.ts';
import { field, heading, press, submitDialog } from './page.ts';
import { expect } from './test.ts';

/** A salon that has not yet set up any way of paying, and so takes cash. */
export async function newSalon() {
  const { owner, name, slug } = await newBusiness();
  const { data } = await owner.client
    .from('businesses')
    .select('id')
    .eq('slug', slug)
    .single()
    .throwOnError();
  await owner.client
    .rpc('set_module', { business_id: data.id, module: 'salon', is_enabled: true })
    .throwOnError();
  return { owner, name, business_id: data.id, home: `/w/${slug}` };
}

/** Sells a free line. Leaves the page at the sale's checkout, and returns its pay link. */
export async function charge(page: Page, home: string, description: string, amount: string) {
  await page.goto(`${home}/charges`);
  await press(page, 'Free line');
  await field(page, 'What for').fill(description);
  await field(page, 'Unit price').fill(amount);
  await submitDialog(page, 'Add to the sale');
  await press(page, 'Pay');
  return field(page, 'Pay link').inputValue();
}

export async function atVnpay(page: Page, choice: 'Pay' | 'Cancel the payment') {
  await press(page, 'VNPay');
  await press(page, 'Continue to VNPay');
  await expect(heading(page)).toHaveText('VNPay sandbox');
  await press(page, choice);
}

export const billState = (page: Page, state: string) =>
  page.getByRole('status').getByText(state, { exact: true });

export const total = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
