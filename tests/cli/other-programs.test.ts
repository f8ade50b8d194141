import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { tool } from '../../cli/launcher/run.mjs';
import { consumerWith } from '../support/consumer';
import { clientOf } from '../support/http-client';
import { launch, scratchShop } from '../support/shop-process';

const ALLOWED = 'https://www.example.com';
const shop = await scratchShop({
  DEMO: '0',
  CORS_ORIGINS: `https://other.example.com, ${ALLOWED.toUpperCase()}/`,
});
const shippingAddress = {
  name: 'A',
  line1: '1 High Street',
  city: 'Bath',
  postalCode: 'BA1 1AA',
  country: 'GB',
};
let baseUrl, ownerKey, packerKey, document, consumer;

beforeAll(async () => {
  const files = {
    'consumer.ts': fs.readFileSync('tests/fixtures/consumer.ts', 'utf8'),
    'place-order.ts': fs.readFileSync('examples/place-order.ts', 'utf8'),
  };
  [{ baseUrl }, consumer] = await Promise.all([shop.start(), consumerWith(files)]);
  ownerKey = await shop.createKey();
  const owner = clientOf(baseUrl, ownerKey);
  ({ key: packerKey } = await owner('identity.createKey', { name: 'Packer', role: 'fulfilment' }));
  await owner('catalog.createProduct', { title: 'Mug', variants: [{ price: 1200 }] });
  document = await (await fetch(`${baseUrl}/api/v1/openapi.json`)).json();
  await vi.waitUntil(async () => (await owner('search.products')).items.length > 0, 60_000);
}, 600_000);
afterAll(() => Promise.all([shop.discard(), consumer?.discard()]));

describe('a program outside the checkout', () => {
  const run = (...command: string[]) =>
    launch(command, { SHOP_URL: baseUrl, API_KEY: ownerKey }, consumer.folder).exited;
  const JOURNEY = /^Order (\d+) is placed\nOrder \1 is confirmed\nOrder \1 is shipped\n$/;

  test('compiles against the client, where mistakes are type errors, and runs', async () => {
    const options = '--strict --skipLibCheck --module nodenext --target es2022 --types node'.split(' ');
    expect(await run(tool('tsc'), ...options, 'consumer.ts', 'place-order.ts')).toMatchObject({
      code: 0,
      stdout: '',
    });

    expect(await run(process.execPath, 'consumer.js')).toEqual({ code: 0, stdout: 'done\n', stderr: '' });
    const example = await run(process.execPath, 'place-order.js');
    expect(example).toEqual({ code: 0, stdout: expect.stringMatching(JOURNEY), stderr: '' });
  });

  test('places and tracks an order with curl', async () => {
    const example = await run('sh', fs.realpathSync('examples/place-order.sh'));
    expect(example).toEqual({ code: 0, stdout: expect.stringMatching(JOURNEY), stderr: '' });
  });
});

describe('REST', () => {
  const answered = new Set<string>();

  /** Calls a route of the document, and holds the reply to what the document says of it. */
  async function rest(
    route: string,
    { id = '', query = '', body = undefined, key = ownerKey, once = randomUUID() } = {},
  ) {
    const [method, path] = route.split(' ');
    const response = await fetch(
      `${baseUrl}/api/v1${path.replace(/\{\w+\}/, encodeURIComponent(id))}?${query}`,
      {
        method,
        headers: {
          ...(key && { authorization: `Bearer ${key}` }),
          ...(body && { 'content-type': 'application/json' }),
          ...(once && { 'idempotency-key': once }),
        },
        body: JSON.stringify(body),
      },
    );
    const reply = await response.json();
    const { content } = document.paths[path][method.toLowerCase()].responses[response.ok ? 200 : '4XX'];
    const schema = JSON.stringify({
      ...content['application/json'].schema,
      $defs: document.components.schemas,
    });
    z.fromJSONSchema(JSON.parse(schema.replaceAll('#/components/schemas', '#/$defs'))).parse(reply);
    if (response.ok) answered.add(route);
    return response.ok ? reply : { status: response.status, ...reply.error.data };
  }
  const create = (title: string) =>
    rest('POST /catalog/products', { body: { title, variants: [{ price: 500 }] } });
  const orderOf = (variantId: string, quantity: number) => ({
    items: [{ variantId, quantity }],
    shippingAddress,
    email: 'shopper@example.com',
    expectedTotal: 500 * quantity,
    payment: { provider: 'test', outcome: 'approve' },
  });

  test('the document is valid OpenAPI, and asks for keys where they are needed', async () => {
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(document.servers).toEqual([{ url: `${baseUrl}/api/v1` }]);
    expect(document.paths['/orders']).toMatchObject({
      get: { security: [{ key: [] }] },
      post: {
        security: [{}, { key: [] }],
        parameters: [{ in: 'header', name: 'Idempotency-Key', required: true }],
      },
    });
  });

  test('every route answers as the document says, from a new product to its refund', async () => {
    const product = await create('Чайник');
    const variant = { id: product.variants[0].id };
    const ofProduct = { id: product.id };
    expect(await rest('GET /products/{slug}', { id: product.slug, key: '' })).toEqual(product);
    await rest('PUT /catalog/products/{id}', { ...ofProduct, body: { ...product, title: 'Teapot' } });
    await rest('PUT /catalog/products/{id}/status', { ...ofProduct, body: { status: 'active' } });
    await rest('PATCH /catalog/variants/{id}', { ...variant, body: { sku: 'POT' } });
    expect(await rest('GET /catalog/products/{id}', ofProduct)).toMatchObject({
      title: 'Teapot',
      variants: [{ sku: 'POT' }],
    });
    await rest('PUT /stock/{id}', { ...variant, body: { onHand: 2 } });
    await rest('POST /stock/{id}/adjustments', { ...variant, body: { change: 3, reason: 'received' } });
    expect(await rest('GET /stock/{id}/movements', variant)).toHaveLength(2);
    expect(await rest('GET /availability', { query: `variantIds=${variant.id}` })).toHaveLength(1);
    expect(await rest('GET /shipping/rates', { query: 'country=GB&goods=500' })).toMatchObject([
      { price: 0 },
    ]);

    const purchase = { body: orderOf(variant.id, 2), key: '', once: randomUUID() };
    expect(await rest('POST /quotes', purchase)).toMatchObject({ total: 1000 });
    const [placed, repeat] = await Promise.all([
      rest('POST /orders', purchase),
      rest('POST /orders', purchase),
    ]);
    expect(repeat).toEqual(placed);
    const order = { id: placed.orderId };
    const asShopper = () =>
      rest('GET /orders/{id}', { ...order, query: `accessToken=${placed.accessToken}`, key: '' });
    await expect.poll(asShopper).toMatchObject({ status: 'confirmed' });
    const { shipmentId } = await rest('POST /orders/{id}/shipments', { ...order, key: packerKey });
    await rest('POST /shipments/{id}/delivery', { id: shipmentId });
    expect(await rest('GET /orders/{id}/shipments', order)).toMatchObject([{ id: shipmentId }]);

    const lines = [{ lineId: (await asShopper()).lines[0].id, quantity: 1 }];
    const refund = { ...order, body: { lines, restock: true }, once: randomUUID() };
    for (const route of ['refund-quotes', 'refunds', 'refunds']) {
      expect(await rest(`POST /orders/{id}/${route}`, refund)).toEqual({ amount: 500 });
    }
    await expect.poll(asShopper).toMatchObject({ status: 'delivered', refunded: 500 });
    expect(await rest('GET /stock/{id}', variant)).toMatchObject({ onHand: 4 });

    const { orderId: id, accessToken } = await rest('POST /orders', { body: orderOf(variant.id, 1) });
    const cancellation = { id, key: '', body: { accessToken, reason: 'A mistake' } };
    expect(await rest('POST /orders/{id}/cancellation', cancellation)).toMatchObject({ status: 'cancelled' });
    for (const list of ['products', 'collections', 'catalog/products', 'orders', 'stock', 'shipping/zones']) {
      await rest(`GET /${list}`);
    }

    const routes = Object.entries(document.paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
    );
    expect([...answered].sort()).toEqual(routes.sort());
  });

  test('a refusal has the status, reason and details that it has in tRPC', async () => {
    const variantId = (await create('Bowl')).variants[0].id;
    await rest('PUT /stock/{id}', { id: variantId, body: { onHand: 1 } });
    const place = (body, once?) => rest('POST /orders', { body, once, key: '' });
    const once = randomUUID();

    expect(await place(orderOf(variantId, 2))).toMatchObject({
      status: 409,
      reason: 'OUT_OF_STOCK',
      details: { shortages: [{ variantId, available: 1 }] },
    });
    const invalid = (field: string) => ({
      status: 400,
      reason: 'INVALID_INPUT',
      details: { fields: { [field]: expect.any(String) } },
    });
    expect(await place(orderOf(variantId, 1), '')).toMatchObject(invalid('idempotencyKey'));
    expect(await place({ ...orderOf(variantId, 1), expectedTotal: '500' })).toMatchObject(
      invalid('expectedTotal'),
    );
    for (const query of ['limit=', 'limit=ten', 'limit=1&limit=2', 'limit=101']) {
      expect(await rest('GET /orders', { query }), query).toMatchObject(invalid('limit'));
    }
    const { orderId: id } = await place(orderOf(variantId, 1), once);
    expect(await place(orderOf(variantId, 3), once)).toMatchObject({
      status: 409,
      reason: 'IDEMPOTENCY_KEY_REUSED',
    });

    expect(await rest('GET /orders/{id}', { id, key: '' })).toMatchObject({
      status: 404,
      reason: 'NOT_FOUND',
    });
    for (const key of ['', 'not-a-key']) {
      expect(await rest('GET /orders', { key, query: 'limit=ten' })).toMatchObject({
        status: 401,
        reason: 'UNAUTHENTICATED',
      });
    }
    expect(await rest('POST /orders/{id}/refunds', { id, key: packerKey })).toMatchObject({
      status: 403,
      reason: 'FORBIDDEN',
    });
  });

  test("a query string is read by its fields' types, and tRPC stays strict", async () => {
    await Promise.all([create('Plate'), create('Saucer')]);
    const first = async (query: string) => (await rest('GET /catalog/products', { query })).items;
    expect(await first('limit=1&newestFirst=false&constructor=1')).toMatchObject([{ title: 'Mug' }]);
    expect(await first('limit=1&newestFirst=true')).toMatchObject([
      { title: expect.stringMatching(/Plate|Saucer/) },
    ]);
    expect(await first('text=404404')).toEqual([]);

    const listed = clientOf(baseUrl, ownerKey)('catalog.listProducts', { limit: '1' });
    await expect(listed).rejects.toMatchObject({ reason: 'INVALID_INPUT' });
  });

  test.each([
    ['/nothing', 'application/json', '{}', 404, 'NOT_FOUND'],
    ['/quotes', 'application/json', '{"items"', 400, 'PARSE_ERROR'],
    ['/quotes', 'application/json', '[]', 400, 'PARSE_ERROR'],
    ['/quotes', 'application/x-www-form-urlencoded', '{}', 415, 'UNSUPPORTED_MEDIA_TYPE'],
  ])('POST %s with %s %s is refused with %i', async (path, type, body, status, reason) => {
    const response = await fetch(`${baseUrl}/api/v1${path}`, {
      method: 'POST',
      headers: { 'content-type': type },
      body,
    });
    expect([response.status, (await response.json()).error.data.reason]).toEqual([status, reason]);
  });
});

test.each([
  ['OPTIONS', '/api/v1/orders', ALLOWED, ALLOWED],
  ['OPTIONS', '/api/trpc/orders.list', ALLOWED, ALLOWED],
  ['GET', '/api/v1/orders', ALLOWED, ALLOWED],
  ['GET', '/api/v1/products', `${ALLOWED}:8443`, null],
  ['OPTIONS', '/api/trpc/orders.list', 'null', null],
  ['GET', '/api/auth/get-session', ALLOWED, null],
])('%s %s from %s may be read by %s, and never with cookies', async (method, path, origin, allowed) => {
  const { headers } = await fetch(baseUrl + path, { method, headers: { origin } });
  expect(headers.get('access-control-allow-origin')).toBe(allowed);
  expect(headers.get('access-control-allow-credentials')).toBeNull();
  if (allowed) expect(headers.get('vary')).toContain('Origin');
});
