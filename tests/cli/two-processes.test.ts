import { randomUUID } from 'node:crypto';
import http from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { freePort } from '../../cli/launcher/port.mjs';
import { clientOf } from '../support/http-client';
import { orderOf, paying, tally, times } from '../support/market';
import { createDatabase, query } from '../support/postgres';
import { scratchShop } from '../support/shop-process';
import { track } from '../support/tracking';

const METRICS_KEY = 'a-key-for-the-metrics';
const spans = [];
const collector = http.createServer(async (request, response) => {
  const { resourceSpans } = await json(request);
  spans.push(...resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans)));
  response.end('{}');
});

// Two processes on one database, in order. CLUSTER_DATABASE_URL tries them on an empty one of another server.
let shop, url, key, a, b, telemetry;
const on = (n) => clientOf([a, b][n % 2].baseUrl, key);
const tryOn = (n, path, input, as = undefined) =>
  clientOf([a, b][n % 2].baseUrl, as)(path, input).then(
    (data) => ({ status: 200, data }),
    (error) => error,
  );
const settled = () => expect.poll(() => on(0)('system.status')).toEqual({ backlog: 0, parked: 0 });
const chargesOf = async (amount) =>
  (await query(url, `select from payments.test_charge where status = 'paid' and amount = ${amount}`)).length;

async function sell(price, onHand) {
  const { slug, variants } = await on(0)('catalog.createProduct', {
    title: `Mug ${price}`,
    variants: [{ price }],
  });
  await on(1)('inventory.setStock', { variantId: variants[0].id, onHand });
  return { slug, variantId: variants[0].id };
}

async function buy(variantId, quantity, total) {
  const placed = await on(0)('checkout.placeOrder', orderOf([[variantId, quantity]], total));
  await settled();
  return { ...placed, ...(await on(1)('orders.get', { orderId: placed.orderId })) };
}

beforeAll(async () => {
  url =
    process.env.CLUSTER_DATABASE_URL ?? (await createDatabase(process.env.TEST_DATABASE_URL, randomUUID()));
  const port = await freePort();
  collector.listen(port, '127.0.0.1');
  telemetry = {
    METRICS_KEY,
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}`,
    OTEL_BSP_SCHEDULE_DELAY: '200',
  };
  shop = await scratchShop({ DATABASE_URL: url, DEMO: '0' });
  [a, b, key] = await Promise.all([
    shop.start(),
    shop.start({ PORT: String(await freePort()) }),
    shop.createKey(),
  ]);
});

afterAll(async () => {
  await shop.discard();
  collector.close();
});

test('started together, they migrate and seed once', async () => {
  expect(
    await query(url, 'select from _prisma_migrations group by migration_name having count(*) > 1'),
  ).toEqual([]);
  expect(await on(1)('shipping.listZones')).toHaveLength(1);
});

test('of 100 shoppers on both, 10 get the 10 in stock', async () => {
  const { variantId } = await sell(1001, 10);
  const replies = await times(100, (n) => tryOn(n, 'checkout.placeOrder', orderOf([[variantId, 1]], 1001)));
  expect(tally(replies)).toEqual({ 200: 10, OUT_OF_STOCK: 90 });
  await settled();
  expect(await on(0)('inventory.getStock', { variantId })).toMatchObject({ reserved: 10, available: 0 });
  expect(await chargesOf(1001)).toBe(10);
});

test('baskets in opposite orders do not deadlock', async () => {
  const pairs = [
    [(await sell(1002, 20)).variantId, 1],
    [(await sell(1003, 20)).variantId, 1],
  ];
  const replies = await times(20, (n) =>
    tryOn(n, 'checkout.placeOrder', orderOf(n % 2 ? pairs : pairs.toReversed(), 2005)),
  );
  expect(tally(replies)).toEqual({ 200: 20 });
});

test('one key, or one cart, sent to both makes one order and one charge', async () => {
  const { variantId } = await sell(4000, 10);
  const order = orderOf([[variantId, 1]], 4000);
  const { id: cartId } = await clientOf(a.baseUrl)('cart.add', { variantId, quantity: 2 });
  for (const orderFor of [() => order, () => orderOf(undefined, 8000, { cartId })]) {
    const replies = await times(6, (n) => tryOn(n, 'checkout.placeOrder', orderFor()));
    expect(tally(replies)).toEqual({ 200: 6 });
    expect(new Set(replies.map(({ data }) => data.orderId)).size).toBe(1);
  }
  await settled();
  expect([await chargesOf(4000), await chargesOf(8000)]).toEqual([1, 1]);
});

test('a single-use code goes to one of ten shoppers', async () => {
  const { variantId } = await sell(5100, 10);
  await on(0)('pricing.createPromotion', { code: 'ONCE', amountOff: 1000, usageLimit: 1 });
  const replies = await times(10, (n) =>
    tryOn(n, 'checkout.placeOrder', orderOf([[variantId, 1]], 4100, { promotionCode: 'ONCE' })),
  );
  expect(tally(replies)).toEqual({ 200: 1, PROMOTION_UNAVAILABLE: 9 });
});

test('a unit is refunded once, and an order is shipped or cancelled but not both', async () => {
  const { variantId } = await sell(1004, 10);
  const { orderId, lines } = await buy(variantId, 1, 1004);
  const refund = () => ({
    orderId,
    idempotencyKey: randomUUID(),
    lines: [{ lineId: lines[0].id, quantity: 1 }],
  });
  expect(tally(await times(6, (n) => tryOn(n, 'returns.refund', refund(), key)))[200]).toBe(1);

  const other = await buy(variantId, 1, 1004);
  const rivals = await Promise.all([
    tryOn(0, 'shipping.ship', { orderId: other.orderId, idempotencyKey: randomUUID() }, key),
    tryOn(1, 'orders.cancel', { orderId: other.orderId, reason: 'Changed my mind' }, key),
  ]);
  expect(tally(rivals)).toEqual({ 200: 1, INVALID_STATE: 1 });
});

test('an order shipped on one is tracked live on the other', async () => {
  const order = await buy((await sell(1005, 1)).variantId, 1, 1005);
  const heard = await track(b.baseUrl, order);
  await expect.poll(() => heard).toEqual(['confirmed']);
  await on(0)('shipping.ship', { orderId: order.orderId, idempotencyKey: randomUUID() });
  await expect.poll(() => heard).toEqual(['confirmed', 'shipped']);
});

test('a price changed on one is at once the price on the other', async () => {
  const { slug, variantId } = await sell(1006, 5);
  const prices = async () => [
    (await on(1)('catalog.getProduct', { slug })).variants[0].price,
    (await on(1)('checkout.quote', orderOf([[variantId, 1]]))).total,
    /\$(\d\d\.0[67])/.exec(await (await fetch(`${b.baseUrl}/products/${slug}`)).text())[1],
  ];
  expect(await prices()).toEqual([1006, 1006, '10.06']);
  await on(0)('catalog.updateVariant', { variantId, price: 1207 });
  expect(await prices()).toEqual([1207, 1207, '12.07']);
  expect(await tryOn(1, 'checkout.placeOrder', orderOf([[variantId, 1]], 1006))).toMatchObject({
    reason: 'TOTAL_CHANGED',
  });
});

test('one takes up the work of the other, when that is killed', async () => {
  const { variantId } = await sell(1008, 10);
  // Paused, so that every job goes to the process that will die.
  process.kill(a.pid, 'SIGSTOP');
  try {
    await times(10, () => on(1)('checkout.placeOrder', orderOf([[variantId, 1]], 1008, paying('slow'))));
    await expect
      .poll(() => query(url, 'select from graphile_worker.jobs where locked_at is not null'))
      .not.toEqual([]);
    await b.kill('SIGKILL');
  } finally {
    process.kill(a.pid, 'SIGCONT');
  }
  await settled();
  expect(
    await query(url, `select status::text, count(*)::int from orders.order where total = 1008 group by 1`),
  ).toEqual([{ status: 'confirmed', count: 10 }]);
  expect(await chargesOf(1008)).toBe(10);
  expect(await on(0)('system.audit')).toEqual({ ok: true, violations: [] });
});

test('a web process leaves the queue to a worker, and one trace follows the order through both', async () => {
  expect((await fetch(`${a.baseUrl}/metrics`)).status).toBe(404);
  await a.kill();
  a = b = await shop.start({ ...telemetry, PROCESS_ROLE: 'web' });
  const { variantId } = await sell(1009, 1);
  const { orderId } = await on(0)('checkout.placeOrder', orderOf([[variantId, 1]], 1009));

  const PORT = String(await freePort());
  const start = [process.execPath, 'cli/launch.mjs', 'tillhouse', 'start'];
  await shop.spawn(start, { ...telemetry, PORT, PROCESS_ROLE: 'worker' }).printed(/^Serving the queue/);
  await settled();
  const statusOf = async (path) => (await fetch(`http://127.0.0.1:${PORT}${path}`)).status;
  expect(await Promise.all(['/', '/api/health/ready', '/metrics'].map(statusOf))).toEqual([404, 200, 401]);

  const headers = { authorization: `Bearer ${METRICS_KEY}` };
  const metricsOf = async (origin) => (await fetch(`${origin}/metrics`, { headers })).text();
  const [web, worker] = [await metricsOf(a.baseUrl), await metricsOf(`http://127.0.0.1:${PORT}`)];
  expect(web).toContain(
    'tillhouse_messages_total{kind="command",name="checkout.PlaceOrder",module="checkout",outcome="done"} 1\n',
  );
  expect(web).toContain('tillhouse_queue{state="backlog"} 0\n');
  expect(web).not.toContain('payments.CollectPayment');
  expect(worker).toContain('name="payments.CollectPayment"');

  const lineOf = (span) =>
    span
      ? [
          ...lineOf(
            spans.find(({ spanId, traceId }) => spanId === span.parentSpanId && traceId === span.traceId),
          ),
          span.name,
        ]
      : [];
  const mailing = () => lineOf(spans.find(({ name }) => name === 'notifications on orders.OrderConfirmed'));
  await expect
    .poll(() => mailing().filter((name) => /PlaceOrder|CollectPayment|OrderConfirmed/.test(name)))
    .toEqual([
      'checkout.PlaceOrder',
      'payments.CollectPayment',
      'orders.OrderConfirmed',
      'notifications on orders.OrderConfirmed',
    ]);
  expect(JSON.stringify(spans.find(({ name }) => name === 'checkout.PlaceOrder'))).toContain(orderId);
  expect(JSON.stringify(spans)).not.toContain('shopper@example.com');
});
