import type { Page } from '@playwright/test';
import { field, press } from '../helpers/page.ts';

export const phoneInNewYork = {
  viewport: { width: 375, height: 720 },
  timezoneId: 'America/New_York',
};

/** A booking on the calendar. */
export const entry = (page: Page, text: string) =>
  page.locator('.rbc-event').filter({ hasText: text });

export const status = (page: Page, name: string) =>
  page.getByRole('definition').getByText(name, { exact: true });

export const dayButton = (page: Page, day: string) =>
  page.getByRole('button', { name: day.split('-').reverse().join('/') });

export async function choose(page: Page, label: string, option: string) {
  await field(page, label).selectOption({ label: option });
}

export async function serve(page: Page, ...moves: string[]) {
  for (const move of moves) await press(page, move);
}
