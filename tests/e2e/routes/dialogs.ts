import type { Page } from '@playwright/test';

export const dialog = '[role=dialog][aria-modal=true]';

const mostPerPage = 3;

/**
 * The page's first buttons that say they open a dialog, and so write nothing when pressed. Rows
 * repeat theirs, so there is one for each text.
 */
export async function dialogOpeners(page: Page) {
  const buttons = page.locator('main button[aria-haspopup=dialog]:enabled:visible');
  const labels = await buttons.allTextContents();
  return [...new Set(labels)]
    .slice(0, mostPerPage)
    .map((label) => ({ label, button: buttons.nth(labels.indexOf(label)) }));
}
