import type { Page } from '@playwright/test';

// A transparent page is laid out, loads its pictures and takes clicks like any other. Only its
// pixels are not drawn, which the sweeps read nowhere but in a check of looks.
const setOpacity = (page: Page, opacity: string) =>
  page.evaluate((opacity) => {
    document.documentElement.style.opacity = opacity;
  }, opacity);

export const stopPainting = (page: Page) => setOpacity(page, '0');

export async function whilePainting<T>(page: Page, look: () => Promise<T>): Promise<T> {
  await setOpacity(page, '');
  const seen = await look();
  await stopPainting(page);
  return seen;
}
