import type { Page } from '@playwright/test';
import { newBusiness } from './listing.ts';
import { field, heading, press } from './page.ts';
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

/** Leaves the page at the new charge's checkout, and returns its pay link. */
export async function charge(page: Page, home: string, description: string, amount: string) {
  await page.goto(`${home}/charges`);
  await field(page, 'What for').fill(description);
  await field(page, 'Amount').fill(amount);
  await press(page, 'Charge');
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
