import { expect, onTestFinished, test } from 'vitest';
import { EVENT_TYPES } from '@modules/webhooks';
import { freePort } from '../../cli/launcher/port.mjs';
import { openMarket, orderOf } from '../support/market';
import { launch } from '../support/shop-process';

test('the example receiver prints each event of a sale once, and refuses what is not signed', async () => {
  const { shop, staff, guest, ...market } = await openMarket({ env: { ALLOW_PRIVATE_ADDRESSES: 'on' } });
  const port = String(await freePort());
  const url = `http://127.0.0.1:${port}/`;
  const { id: endpointId, secret } = await staff.webhooks.createEndpoint({ url, events: EVENT_TYPES });
  const example = launch([process.execPath, 'examples/webhook-receiver.mjs'], {
    WEBHOOK_SECRET: secret,
    PORT: port,
  });
  onTestFinished(() => example.kill());
  await example.printed(/Listening/);

  const { orderId } = await guest.checkout.placeOrder(orderOf([[await market.sell(1000, 1), 1]], 1000));
  await shop.settled();
  await staff.orders.cancel({ orderId, reason: 'Asked for' });
  await shop.settled();
  const [{ id: deliveryId }] = (await staff.webhooks.listDeliveries({ endpointId })).items;
  await staff.webhooks.replayDelivery({ deliveryId });
  await shop.settled();
  expect((await fetch(url, { method: 'POST', body: '{}' })).status).toBe(400);

  const { items } = await staff.webhooks.listDeliveries({ endpointId });
  const printed = (await example.kill()).stdout.trim().split('\n').slice(1);
  expect(printed.sort()).toEqual(items.map(({ body }) => body).sort());
  const ofOrder = printed.map((line) => JSON.parse(line)).filter(({ data }) => data.orderId === orderId);
  expect(ofOrder.map(({ type }) => type)).toEqual([
    'order.cancelled',
    'order.confirmed',
    'order.placed',
    'refund.issued',
    'refund.succeeded',
  ]);
  await market.expectCleanBooks();
});
