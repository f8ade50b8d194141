import fs from 'node:fs';
import { test as base } from '@playwright/test';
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
export const test = base.extend<object, { shop: Shop }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  shop: [({}, use) => withShop({}, use, MOVED), { scope: 'worker', timeout: 300_000 }],
  baseURL: ({ shop }, use) => use(shop.baseUrl),
});

export { expect } from '@playwright/test';
