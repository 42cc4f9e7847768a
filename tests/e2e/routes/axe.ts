// The serious and critical faults that axe finds, without the work that could find no new one.
import type { Page } from '@playwright/test';
import axe from 'axe-core';

declare global {
  interface Window {
    graveFaults(within?: string): Promise<string[]>;
  }
}

/** Runs in the page. */
function prepare() {
  const { axe } = window;
  const isGrave = ({ impact }) => impact === 'serious' || impact === 'critical';
  // A rule's faults all have its impact, which only the audit tells beforehand.
  const slightRules = axe._audit.rules.filter((rule) => rule.impact && !isGrave(rule));
  const rules = Object.fromEntries(slightRules.map(({ id }) => [id, { enabled: false }]));

  /** The parts of the frame that an earlier page had just as they are now. */
  const checked = new Set<string>();
  function checkedParts() {
    const parts = [...document.querySelectorAll(':is(header, footer, nav a):not(main *)')];
    const known = parts.filter((part) => checked.has(part.outerHTML));
    for (const part of parts) checked.add(part.outerHTML);
    return known;
  }

  window.graveFaults = async (within) => {
    const { violations } = await axe.run(within ?? { exclude: checkedParts() }, {
      resultTypes: ['violations'],
      selectors: false,
      rules,
    });
    return violations.filter(isGrave).map(({ id, nodes: [node] }) => {
      const why = node.failureSummary.split('\n')[1].trim();
      return `${id}: ${node.html.slice(0, 200)} ${why}`;
    });
  };
}

/** Once for all the routes that the page then moves through. */
export async function installAxe(page: Page) {
  await page.evaluate(axe.source);
  await page.evaluate(prepare);
}

export const axeFaults = (page: Page, within?: string) =>
  page.evaluate((within) => window.graveFaults(within), within);
