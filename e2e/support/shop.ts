import fs from 'node:fs';
import { test as base, expect, type BrowserContext } from '@playwright/test';
import type { Settings } from '../../tests/support/shop-process';
import { moveOut } from '../../tests/support/split';
import { installedShop } from './installed-shop';

export interface Shop {
  baseUrl: string;
  dataDir: string;
  /** Creates the owner's account, once. */
  ownerLink: string;
  /** For `Authorization: Bearer`. */
  ownerKey: string;
}

/** Keeps a throw-away shop open while it is used, and leaves its log in test-results. */
export async function withShop(settings: Settings, use: (shop: Shop) => Promise<void>, moved: string[] = []) {
  const out = moved.length > 0 ? await moveOut(moved) : undefined;
  const shop = await installedShop({ ...settings, ...out?.settings });
  try {
    const [{ baseUrl, ownerLink, output }, second] = await Promise.all([shop.start(), out?.serve(shop)]);
    await use({ baseUrl, dataDir: shop.dataDir, ownerLink: ownerLink!, ownerKey: shop.ownerKey });
    fs.mkdirSync('test-results', { recursive: true });
    fs.writeFileSync(`test-results/shop-${shop.port}.log`, output.stderr + (second?.output.stderr ?? ''));
  } finally {
    await shop.discard();
  }
}

/** Unless SPLIT=0, these run in a second process. Specs with a shop of their own keep them in one. */
const MOVED = process.env.SPLIT === '0' ? [] : ['search', 'notifications'];

/** Playwright's `test`, pointed at a demo shop that the tests of one worker share. */
export const test = base.extend<{ keepsToPolicy: undefined }, { shop: Shop; violations: string[] }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  shop: [({}, use) => withShop({}, use, MOVED), { scope: 'worker', timeout: 300_000 }],
  baseURL: ({ shop }, use) => use(shop.baseUrl),
  violations: [
    async ({ browser }, use) => {
      const violations: string[] = [];
      // Every context and page comes from this method, those that a spec opens by itself too.
      const newContext = browser.newContext.bind(browser);
      browser.newContext = async (options) => watchPolicy(await newContext(options), violations);
      await use(violations);
    },
    { scope: 'worker', auto: true },
  ],
  keepsToPolicy: [
    async ({ violations }, use) => {
      await use(undefined);
      expect(violations.splice(0), 'what the content security policy blocked').toEqual([]);
    },
    { auto: true },
  ],
});

async function watchPolicy(context: BrowserContext, violations: string[]) {
  context.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) violations.push(message.text());
  });
  // The browser's own message is missing when a script catches the error, as with eval.
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
      console.error(`Content Security Policy: ${effectiveDirective} blocked ${blockedURI} in ${sourceFile}`),
    ),
  );
  return context;
}

export { expect };
