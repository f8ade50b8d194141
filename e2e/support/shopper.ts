import { randomUUID } from 'node:crypto';
import { expect, type Page } from '@playwright/test';
import { createTRPCClient, httpLink } from '@trpc/client';
import type { AppRouter } from '../../modules';
import { test as base } from './back-office';
import { merchantOf, type Merchant } from './merchant';

const CART_COOKIE = 'tillhouse_cart';

export type Shopper = ReturnType<typeof shopperAt>;

/** A guest with an e-mail address of their own. */
export function shopperAt(page: Page, baseUrl = '') {
  const email = `ada.${randomUUID().slice(0, 6)}@example.com`;
  const main = page.getByRole('main');
  const shopper = {
    email,
    heading: page.getByRole('heading', { level: 1 }),
    alert: main.getByRole('alert'),
    cartLink: page.getByRole('banner').getByRole('link', { name: /^Cart/ }),
    payButton: page.getByRole('button', { name: /^Pay/ }),
    stage: page.getByRole('list', { name: 'Progress' }).locator('[aria-current]'),
    summary: page.getByRole('region', { name: 'Your order' }),
    timeline: page.getByRole('list', { name: 'Timeline' }),
    choose: (name: string) => page.getByRole('radio', { name: new RegExp(`^${name}`) }).check(),
    async add(slug: string) {
      await page.goto(`${baseUrl}/products/${slug}`);
      await page.getByRole('button', { name: 'Add to cart' }).click();
      await expect(page.getByText('Added to your cart.')).toBeVisible();
    },
    /** Puts one in the cart without a visit to its page. It needs the `baseUrl`. */
    async hold(slug: string) {
      const api = createTRPCClient<AppRouter>({ links: [httpLink({ url: `${baseUrl}/api/trpc` })] });
      const { variants } = await api.catalog.getProduct.query({ slug });
      const cartId = (await page.context().cookies()).find(({ name }) => name === CART_COOKIE)?.value;
      const { id } = await api.cart.add.mutate({ cartId, variantId: variants[0]!.id, quantity: 1 });
      await page.context().addCookies([{ name: CART_COOKIE, value: id, url: baseUrl }]);
    },
    async apply(code: string) {
      await page.getByLabel('Promotion code').fill(code);
      await page.keyboard.press('Enter');
    },
    async fillIn() {
      await expect(shopper.payButton).toBeEnabled();
      await page.getByLabel('E-mail').fill(email);
      await page.getByLabel('Full name').fill('Ada Lovelace');
      await page.getByLabel('Street address').fill('12 Orchard Lane');
      await page.getByLabel('Town or city').fill('Portland');
      await page.getByLabel('State', { exact: true }).selectOption('Oregon');
      await page.getByLabel('ZIP code').fill('97201');
    },
    /** Goes as far as the Pay button. */
    async checkOut(slug: string) {
      await shopper.hold(slug);
      await page.goto(`${baseUrl}/checkout`);
      // The last quote is in before the test changes anything behind the shopper's back.
      await Promise.all([
        page.waitForResponse((response) =>
          [email, '97201'].every((typed) => response.request().postData()?.includes(typed)),
        ),
        shopper.fillIn(),
      ]);
    },
    /** Returns the id of the confirmed order. */
    async pay() {
      await shopper.payButton.click();
      await expect(shopper.heading).toHaveText('Thank you for your order');
      return new URL(page.url()).pathname.split('/').at(-1)!;
    },
  };
  return shopper;
}

// Built on the back office's, as a spec with other worker fixtures would need another worker and shop.
export const test = base.extend<{ shopper: Shopper; merchant: Merchant }>({
  merchant: ({ shop }, use) => use(merchantOf(shop)),
  async shopper({ page, shop }, use) {
    const faults: Error[] = [];
    page.on('pageerror', (error) => faults.push(error));
    await use(shopperAt(page, shop.baseUrl));
    expect(faults, 'uncaught errors in the page').toEqual([]);
  },
});

export { expect };
