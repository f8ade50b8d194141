import { build } from 'esbuild';
import { serve } from '../cli/http';
import { freePort } from '../cli/launcher/port.mjs';
import { consumerWith } from '../tests/support/consumer';
import { inspect } from './support/inspect';
import { expect, test, withShop } from './support/shop';

const PROGRAM = `
  import { createClient, refusalIn } from 'tillhouse/client';

  window.trade = async (url, apiKey) => {
    const shop = createClient({ url, apiKey });
    const { variants } = await shop.catalog.createProduct.mutate({ title: 'Mug', variants: [{ price: 900 }] });
    const order = {
      items: [{ variantId: variants[0].id, quantity: 1 }],
      shippingAddress: { name: 'A', line1: '1 High Street', city: 'Bath', postalCode: 'BA1 1AA', country: 'GB' },
      email: 'shopper@example.com',
      payment: { provider: 'test', outcome: 'approve' },
      idempotencyKey: crypto.randomUUID(),
    };
    const { details } = await shop.checkout.placeOrder.mutate({ ...order, expectedTotal: 1 }).catch(refusalIn);
    const { orderId } = await shop.checkout.placeOrder.mutate({ ...order, expectedTotal: details.total });
    return new Promise((resolve, onError) => {
      shop.orders.track.subscribe({ orderId }, { onData: ({ paid }) => paid && resolve(paid), onError });
    });
  };`;

/** Another site, with the client bundled into its page. */
async function openSite() {
  const consumer = await consumerWith({ 'page.js': PROGRAM });
  const { outputFiles } = await build({
    entryPoints: [`${consumer.folder}/page.js`],
    bundle: true,
    write: false,
  }).finally(consumer.discard);
  const port = await freePort();
  const server = await serve({ host: '127.0.0.1', port }, async (_request, response) => {
    response.setHeader('content-type', 'text/html').end(`<script>${outputFiles[0]!.text}</script>`);
  });
  return { ...server, allowed: `http://127.0.0.1:${port}`, other: `http://localhost:${port}` };
}

test('the client works in a page of an allowed origin, and of no other', async ({ page }) => {
  test.slow();
  const site = await openSite();
  await withShop({ DEMO: '0', CORS_ORIGINS: site.allowed }, async ({ baseUrl, ownerKey }) => {
    const trade = () => page.evaluate(([url, key]) => window.trade(url, key), [baseUrl, ownerKey]);
    await page.goto(site.allowed);
    expect(await trade()).toBe(900);
    const withCookies = page.evaluate(
      (url) => fetch(url, { credentials: 'include' }),
      `${baseUrl}/api/v1/products`,
    );
    await expect(withCookies).rejects.toThrow('Failed to fetch');

    await page.goto(site.other);
    await expect(trade()).rejects.toThrow('Failed to fetch');
  }).finally(() => site.drain(0));
});

test('the reference shows the routes, and loads nothing from another host', async ({ page, shop }) => {
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto('/api/v1');

  await page.getByText('Place an order at').click();
  const placing = page.locator('#checkout-placeOrder');
  for (const text of ['Idempotency-Key', 'expectedTotal', '"bank_transfer"', 'accessToken']) {
    await expect(placing.getByText(text, { exact: true })).toBeVisible();
  }
  await inspect(page, 'api-reference');

  await page.getByText('Get an order, with').click();
  await page.getByRole('link', { name: 'Order', exact: true }).click();
  await expect(page.locator('#Order').getByText('unitPrice')).toBeVisible();
  expect([...origins]).toEqual([shop.baseUrl]);
});
