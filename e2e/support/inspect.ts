import fs from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test, type Page } from '@playwright/test';

const AXE = fs.readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const PHONE = { width: 390, height: 844 };
const DESKTOP = { width: 1280, height: 800 };

/** With SCREENSHOTS=1, leaves a picture of the whole page in test-results. */
export async function photograph(page: Page, name: string) {
  if (!process.env.SCREENSHOTS) return;
  await page.screenshot({
    path: test.info().outputPath(`${name}.png`),
    fullPage: true,
    animations: 'disabled',
  });
}

/** The storefront's standard: the page has a title, axe finds nothing at all, and nothing sticks out sideways. */
export async function inspect(page: Page, name: string) {
  for (const size of [PHONE, DESKTOP]) {
    await page.setViewportSize(size);
    await page.evaluate(() => scrollTo(0, 0));
    await examine(page, name, () => true, []);
  }
}

/** The back office's: axe finds nothing serious, and nothing sticks out sideways. */
export async function expectUsable(page: Page, name: string, widths = [PHONE.width, DESKTOP.width]) {
  for (const width of widths) {
    await page.setViewportSize({ ...DESKTOP, width });
    // What the slowest rule finds is never serious.
    await examine(page, name, ({ impact }) => impact === 'serious' || impact === 'critical', ['region']);
  }
}

async function examine(
  page: Page,
  name: string,
  matters: (violation: { impact?: string }) => boolean,
  unasked: string[],
) {
  const { width } = page.viewportSize()!;
  await expect(page).toHaveTitle(/./);
  await photograph(page, `${name}-${width}`);
  expect.soft((await violationsOf(page, unasked)).filter(matters), `${name} at ${width}`).toEqual([]);
  const needed = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(needed, `${name} fits in ${width}`).toBeLessThanOrEqual(width);
}

/** Loads axe once for a document and brings back only what is wrong: either would cost more than the run. */
async function violationsOf(page: Page, unasked: string[]) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};undefined`);
  return page.evaluate(async (unasked) => {
    const rules = Object.fromEntries(unasked.map((id) => [id, { enabled: false }]));
    // No script runs in the mail's frame, so axe cannot enter it.
    const { violations } = await window.axe.run({
      iframes: false,
      selectors: false,
      rules,
      resultTypes: ['violations'],
    });
    return violations.map(({ id, impact, nodes }) => ({
      id,
      impact,
      nodes: nodes.map(({ html, failureSummary }) => `${html} ${failureSummary}`),
    }));
  }, unasked);
}
