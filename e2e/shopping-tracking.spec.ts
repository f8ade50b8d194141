import { randomUUID } from 'node:crypto';
import { trackingPath } from '../modules/orders';
import { loseFirstReply } from './support/back-office';
import { inspect } from './support/inspect';
import { installedShop } from './support/installed-shop';
import { merchantOf } from './support/merchant';
import { expect, shopperAt, test } from './support/shopper';

test('a shopper buys, and watches the order arrive without reloading', async ({
  page,
  shopper,
  merchant,
}) => {
  let loads = 0;
  page.on('domcontentloaded', () => loads++);
  await page.goto('/', { waitUntil: 'networkidle' });
  await page.getByRole('link', { name: /Stoneware Mug/ }).click();
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await page.getByRole('link', { name: 'View cart' }).click();
  await page.getByRole('link', { name: 'Check out' }).click();
  await shopper.fillIn();
  const orderId = await shopper.pay();
  await expect(shopper.stage).toHaveText('Confirmed');
  await expect(shopper.cartLink).toHaveAccessibleName('Cart, 0 items');

  const { shipmentId } = await merchant.ship(orderId);
  await expect(shopper.stage).toHaveText('Shipped');
  await expect(page.getByRole('button', { name: 'Cancel order' })).toBeHidden();

  await merchant.api.shipping.markDelivered.mutate({ shipmentId });
  await expect(shopper.stage).toHaveText('Delivered');
  await expect(shopper.timeline.getByRole('listitem')).toHaveText([
    /Order placed/,
    /Payment confirmed/,
    /Shipped.*Parcel Post · PP-20481/,
    /Delivered/,
  ]);
  expect(loads).toBe(1);

  await shopper.cartLink.click();
  await page.getByRole('link', { name: /Track order/ }).click();
  await expect(shopper.stage).toHaveText('Delivered');
});

test('tracking catches up after a restart, a crash and a failing proxy', async ({ page }) => {
  const shop = await installedShop({ DEMO: '0' });
  try {
    let server = await shop.start();
    const merchant = merchantOf({ baseUrl: server.baseUrl, ownerKey: shop.ownerKey });
    const shopper = shopperAt(page, server.baseUrl);
    const sign = page.getByText('Reconnecting…');
    await shopper.checkOut((await merchant.stock('Storm Lantern')).slug);
    const orderId = await shopper.pay();
    await page.evaluate(() => (document.body.dataset.sameVisit = 'yes'));

    await server.kill('SIGTERM');
    await expect(sign).toBeVisible();
    server = await shop.start();
    const { shipmentId } = await merchant.ship(orderId);
    await expect(shopper.stage).toHaveText('Shipped');
    await expect(sign).toBeHidden();

    await page.route('**/orders.track*', (route) => route.fulfill({ status: 502 }));
    await Promise.all([
      page.waitForResponse((response) => response.status() === 502),
      server.kill('SIGKILL'),
    ]);
    await shop.start();
    await merchant.api.shipping.markDelivered.mutate({ shipmentId });
    await expect(sign).toBeVisible();
    await expect(shopper.stage).toHaveText('Shipped');

    await page.unrouteAll();
    await expect(shopper.stage).toHaveText('Delivered');
    await expect(sign).toBeHidden();
    await expect(page.locator('body')).toHaveAttribute('data-same-visit', 'yes');
  } finally {
    await shop.discard();
  }
});

test('cancelling needs a reason, refunds the money and frees the stock', async ({
  page,
  shopper,
  merchant,
}) => {
  const { slug, variantId } = await merchant.stock('Regretted Gravy Boat', 1);
  const reason = page.getByLabel('Why are you cancelling?');
  await shopper.checkOut(slug);
  await shopper.pay();

  await page.getByRole('button', { name: 'Cancel order' }).click();
  await page.getByRole('button', { name: 'Cancel this order' }).click();
  await expect(reason).toHaveAccessibleDescription('Give a reason.');
  await reason.fill('I have <two> already');
  await page.getByRole('button', { name: 'Cancel this order' }).click();

  await expect(shopper.heading).toHaveText('This order is cancelled');
  await expect(shopper.heading).toBeFocused();
  await expect(shopper.timeline).toContainText('I have <two> already');
  await expect(page.getByText('Your payment has been refunded.')).toBeVisible();
  expect(await merchant.ordersOf(shopper.email)).toMatchObject([{ paid: 2000, refunded: 2000 }]);
  expect(await merchant.api.inventory.getStock.query({ variantId })).toMatchObject({ available: 1 });
});

test('a declined order leads back to checkout', async ({ page, shopper, merchant }) => {
  await shopper.checkOut((await merchant.stock('Second Chance Sieve')).slug);
  await shopper.choose('Decline');
  const [reply] = await Promise.all([
    page.waitForResponse('**/checkout.placeOrder'),
    shopper.payButton.click(),
  ]);
  const { orderId, accessToken } = (await reply.json()).result.data;

  await page.goto(trackingPath({ id: orderId, accessToken }));
  await expect(shopper.heading).toHaveText('Your payment was declined');
  await page.getByRole('link', { name: 'Back to checkout' }).click();
  await expect(page.getByLabel('E-mail')).toHaveValue(shopper.email);
  await shopper.pay();
});

test('an order opens for its token alone', async ({ page, context, shopper }) => {
  await shopper.checkOut('linen-tea-towels');
  const orderId = await shopper.pay();
  const link = page.url();
  await context.clearCookies();

  expect((await page.goto(`/orders/${orderId}`))?.status()).toBe(404);
  expect((await page.goto(`/orders/${orderId}?token=${randomUUID()}`))?.status()).toBe(404);
  await page.goto(link);
  await expect(page.getByText('12 Orchard Lane')).toBeVisible();
});

test('a return is asked for once, and its steps arrive without reloading', async ({
  page,
  shopper,
  merchant,
}) => {
  const { slug } = await merchant.stock('Wobbly Teapot');
  const returns = page.getByRole('region', { name: 'Returns' });
  const send = page.getByRole('button', { name: 'Request return' });
  await shopper.hold(slug);
  await shopper.checkOut(slug);
  const orderId = await shopper.pay();
  await expect(page.getByRole('link', { name: 'View invoice' })).toHaveAttribute(
    'href',
    new RegExp(`^/orders/${orderId}/invoice\\?token=.`),
  );
  await expect(returns).toBeHidden();
  await merchant.api.shipping.ship.mutate({
    orderId,
    idempotencyKey: randomUUID(),
    carrier: 'UPS',
    trackingNumber: '1Z9',
  });
  await expect(page.getByRole('link', { name: 'Track this parcel' })).toHaveAttribute('href', /1Z9$/);

  await page.getByRole('button', { name: 'Return items' }).click();
  await send.click();
  await expect(page.getByLabel('Why are you returning')).toHaveAccessibleDescription('Give a reason.');
  await page.getByLabel('Why are you returning').fill('The lid <rattles>');
  await inspect(page, 'return-form');
  await loseFirstReply(page, 'returns.request');
  await send.click();
  await expect(shopper.alert).toContainText('could not be reached');
  await send.click();
  await expect(send).toBeHidden();
  await expect(returns).toContainText('1 × Wobbly TeapotRequestedYour reason: The lid <rattles>');
  const asked = (await merchant.api.returns.ofOrder.query({ orderId })).returns;
  expect(asked).toHaveLength(1);

  const returnId = asked[0]!.id;
  await merchant.api.returns.approve.mutate({ returnId, answer: 'Send it to 4 Kiln Row.' });
  await expect(returns).toContainText('Send it to 4 Kiln Row.');
  await merchant.api.returns.receive.mutate({ returnId, restock: true });
  await merchant.api.returns.refundReturn.mutate({ returnId });
  await expect(returns).toContainText('We refunded $20.00.');
  await expect(shopper.summary).toContainText(/1 refunded.*Paid\$40.00Refunded−\$20.00/);
  await inspect(page, 'returned');
});
