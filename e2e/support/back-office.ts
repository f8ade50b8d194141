import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { createTRPCClient, httpLink } from '@trpc/client';
import type { AppRouter } from '@modules';
import { OwnerExists } from '@modules/identity';
import { expect, test as base, type Shop } from './shop';

export const OWNER = { name: 'Shop Owner', email: 'owner@example.com', password: 'a long enough password' };

export type StaffApi = ReturnType<typeof apiOf>;

export function apiOf({ baseUrl, ownerKey }: Pick<Shop, 'baseUrl' | 'ownerKey'>) {
  const link = httpLink({ url: `${baseUrl}/api/trpc`, headers: { authorization: `Bearer ${ownerKey}` } });
  return createTRPCClient<AppRouter>({ links: [link] });
}

/**
 * Adds `staffApi` (the procedures, as the owner), `owner` (an account that exists) and `office` (a page with
 * the owner signed in). `page` stays a guest's, in a browser of its own.
 */
export const test = base.extend<{ office: Page }, { staffApi: StaffApi; owner: typeof OWNER }>({
  staffApi: [({ shop }, use) => use(apiOf(shop)), { scope: 'worker' }],
  owner: [
    async ({ shop, staffApi }, use) => {
      const token = new URL(shop.ownerLink).searchParams.get('token')!;
      await staffApi.identity.createOwner.mutate({ token, ...OWNER }).catch((error) => {
        if (!OwnerExists.in(error)) throw error;
      });
      await use(OWNER);
    },
    { scope: 'worker' },
  ],
  office: async ({ browser, shop, owner: { email, password } }, use) => {
    const context = await browser.newContext({ baseURL: shop.baseUrl });
    await expect(
      await context.request.post('/api/auth/sign-in/email', { data: { email, password } }),
    ).toBeOK();
    await use(await context.newPage());
    await context.close();
  },
});

export { expect };
export { expectUsable } from './inspect';

/** Three cups and a jug for 60.00 before shipping, made anew so that no other test's stock is touched. */
export async function checkoutOf(api: StaffApi, outcome: 'approve' | 'decline' = 'approve') {
  const make = async (title: string, price: number, quantity: number) => {
    const slug = randomUUID();
    const { id, variants } = await api.catalog.createProduct.mutate({ title, slug, variants: [{ price }] });
    return { productId: id, variantId: variants[0]!.id, quantity };
  };
  const items = [await make('Espresso Cup', 1200, 3), await make('Milk Jug', 2400, 1)];
  const shippingAddress = {
    name: 'Sample <b>Shopper</b>',
    line1: '1 Sample Street',
    city: 'Leeds',
    postalCode: 'LS1 4AP',
    country: 'GB',
  };
  const { total } = await api.checkout.quote.query({ items, shippingAddress });
  return {
    items,
    shippingAddress,
    email: 'shopper@example.com',
    expectedTotal: total,
    idempotencyKey: randomUUID(),
    payment: { provider: 'test', outcome } as const,
  };
}

/** An order whose payment has settled. Its products are taken off the shelves again. */
export async function settledOrder(api: StaffApi, outcome?: 'approve' | 'decline') {
  const checkout = await checkoutOf(api, outcome);
  const { orderId, accessToken } = await api.checkout.placeOrder.mutate(checkout);
  for (const { productId } of checkout.items)
    await api.catalog.setProductStatus.mutate({ productId, status: 'archived' });
  await expect.poll(async () => (await api.orders.get.query({ orderId })).status).not.toBe('placed');
  return { ...(await api.orders.get.query({ orderId })), accessToken };
}

/** The first call of a procedure reaches the shop, but its reply never comes. */
export async function loseFirstReply(page: Page, procedure: string) {
  let calls = 0;
  // Not `times: 1`: a request that starts while Playwright takes the route down can hang.
  await page.route(`**/${procedure}`, (route) =>
    calls++ === 0 ? route.fetch().then(() => route.abort()) : route.continue(),
  );
}
