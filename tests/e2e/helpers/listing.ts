import { randomInt } from 'node:crypto';
import type { Page } from '@playwright/test';
import { newUser, personaClient } from '../../support/index.ts';
import { field, pick } from './page.ts';

type Person = Awaited<ReturnType<typeof newUser>>;

export const uniqueName = (name: string) => `${name} ${randomInt(100_000, 1_000_000)}`;

export async function fillListing(page: Page, name: string) {
  await field(page, 'Business name').fill(name);
  await pick(page, 'Category', 'hair', 'Hair');
  await field(page, 'Phone').fill('+84 912.345.678');
  await pick(page, 'Province or city', 'da nang', 'Đà Nẵng');
  await field(page, 'Ward or commune').fill('Phường Hải Châu');
  await field(page, 'Number and street').fill('12 Bạch Đằng');
}

/** A pending application, by a new person unless one is given, made through the API. */
export async function newApplication(person?: Person) {
  const applicant = person ?? (await newUser());
  const name = uniqueName('Tiệm Gội Bồ Kết');
  const { data } = await applicant.client
    .from('registrations')
    .insert({
      name,
      category: 'hair',
      phone: '0912345678',
      email: applicant.email,
      province_code: '48',
      ward: 'Phường Hải Châu',
      street: '12 Bạch Đằng',
    } as never)
    .select('id')
    .single()
    .throwOnError();
  return { applicant, name, id: data.id };
}

/** Likewise, and approved through the API. */
export async function newBusiness(person?: Person) {
  const { applicant: owner, name, id } = await newApplication(person);
  const moderator = await personaClient('moderator');
  const { data, error } = await moderator.functions.invoke('approve-registration', {
    body: { registration_id: id },
  });
  if (error) throw error;
  return { owner, name, slug: data.slug as string };
}
