import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { BASE_PATH, operationsOf } from '@app/api/v1/_rest/operations';
import { appRouter } from '@modules';
import { root } from '../../cli/launcher/run.mjs';
import { PASSWORD, tokenOf } from '../samples/people';
import { ADDRESS } from '../samples/values';
import { clientOf } from '../support/http-client';
import { orderOf } from '../support/market';
import { createDatabase } from '../support/postgres';
import { scratchShop } from '../support/shop-process';
import { ADMITTED, IMPERSONAL, PERSONAL, ROUTE_FILES, SERVER_ROUTES } from './rules';

const METRICS_KEY = 'a-key-for-the-monitor';
const procedures = appRouter._def.procedures;
const recorded = JSON.parse(fs.readFileSync(path.join(root, 'modules/contracts.json'), 'utf8')).procedures;

function ruleOf(name) {
  const forShoppers =
    PERSONAL[name]?.[0] ?? Object.keys(IMPERSONAL).find((rule) => IMPERSONAL[rule].includes(name));
  return forShoppers ?? ['fulfilment', 'manager', 'owner'].find((role) => role === recorded[name]?.access);
}

let shop, baseUrl, staff, ada;
/** The headers of each kind of caller. */
const callers = { guest: {}, monitor: { authorization: `Bearer ${METRICS_KEY}` } };

function send(request, headers, body = {}) {
  const [method, address] = request.split(' ');
  return fetch(baseUrl + address, {
    method,
    redirect: 'manual',
    headers: { 'content-type': 'application/json', ...headers },
    body: method === 'GET' ? undefined : JSON.stringify(body),
  });
}

/** A subscription has its status in its first event. */
async function call(name, headers, input) {
  if (procedures[name]._def.type !== 'subscription') {
    const response = await send(`POST /api/trpc/${name}`, headers, input);
    return { status: response.status, text: await response.text() };
  }
  const response = await send(
    `GET /api/trpc/${name}?input=${encodeURIComponent(JSON.stringify(input))}`,
    headers,
  );
  let text = '';
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream()))
    if (/"(httpStatus|id)":.*\n/.test((text += chunk))) break;
  return { status: Number(/"httpStatus":(\d+)/.exec(text)?.[1] ?? response.status), text };
}

const reply = async (...args) => JSON.parse((await call(...args)).text).result.data;
const settled = () =>
  vi.waitUntil(async () => (await staff('system.status')).backlog === 0, { interval: 20, timeout: 30_000 });

async function signIn(email) {
  const response = await send(
    'POST /api/auth/sign-in/email',
    { origin: baseUrl },
    { email, password: PASSWORD },
  );
  return { cookie: response.headers.get('set-cookie').split(';')[0] };
}

async function signUp(email) {
  await staff('identity.signUp', { email });
  await settled();
  const [{ id }] = (await staff('notifications.listMail')).items;
  const token = tokenOf((await staff('notifications.getMail', { id })).text);
  await staff('identity.openAccount', { token, name: 'Customer', password: PASSWORD });
  return signIn(email);
}

beforeAll(async () => {
  const DATABASE_URL = await createDatabase(process.env.TEST_DATABASE_URL, randomUUID());
  shop = await scratchShop({ DATABASE_URL, DEMO: '0', METRICS_KEY, TRUSTED_PROXIES: '127.0.0.1' });
  const server = await shop.start();
  baseUrl = server.baseUrl;

  const email = 'owner@example.com';
  const token = tokenOf(server.ownerLink);
  await clientOf(baseUrl)('identity.createOwner', { token, email, name: 'Owner', password: PASSWORD });
  callers.owner = await signIn(email);
  const keyFor = async (role) => (await reply('identity.createKey', callers.owner, { role })).key;
  for (const role of ['fulfilment', 'manager'])
    callers[role] = { authorization: `Bearer ${await keyFor(role)}` };
  staff = clientOf(baseUrl, await keyFor('owner'));
  callers.customer = await signUp('eve@example.com');
  ada = await signUp('ada@example.com');
});
afterAll(() => shop.discard());

/** Tries something as each caller. `isAnswer` tells the status of someone who was let in. */
async function expectRule(what, rule, statusAs, isAnswer = (status) => status < 500) {
  const tried = Object.entries(callers).filter(([who]) => who !== 'monitor' || rule === 'metrics');
  const outcomes = await Promise.all(
    tried.map(async ([who, headers]) => {
      const status = await statusAs(headers);
      if (status === 401 || status === 403) return [];
      return isAnswer(status) ? who : `${who}, with ${status}`;
    }),
  );
  expect.soft(outcomes.flat().sort(), `who is let in to ${what}`).toEqual(ADMITTED[rule]?.toSorted());
}

test('every procedure and route has a stated rule, and no rule is left over', () => {
  const names = Object.keys(procedures);
  const advice = 'without a rule. For staff, run `npm run docs`; for shoppers, add to tests/access/rules.ts';
  expect(
    names.filter((name) => !ruleOf(name)),
    `procedures ${advice}`,
  ).toEqual([]);
  const impersonal = Object.values(IMPERSONAL).flat();
  expect(names).toEqual(expect.arrayContaining([...impersonal, ...Object.keys(PERSONAL)]));
  const inputOf = (name) =>
    JSON.stringify(
      procedures[name]._def.inputs.map((input) =>
        z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' }),
      ),
    );
  const takesAnId = (name) => /"(order|cart|address|review|return|customer)Ids?"/.test(inputOf(name));
  expect(impersonal.filter(takesAnId), 'procedures that belong in PERSONAL').toEqual([]);

  const app = path.join(root, 'app');
  const served = fs
    .readdirSync(app, { recursive: true })
    .filter((file) => /(^|\/)route\.[jt]sx?$/.test(file))
    .flatMap((file) => {
      const methods = fs.readFileSync(path.join(app, file), 'utf8').match(/\b(GET|POST|PUT|PATCH|DELETE)\b/g);
      return methods.map((method) => `${method} ${path.dirname(file)}`);
    });
  const stated = Object.entries(ROUTE_FILES).flatMap(([folder, rules]) =>
    rules.map(([request]) => `${request.split(' ')[0]} ${folder}`),
  );
  expect(new Set(stated), 'ROUTE_FILES in tests/access/rules.ts').toEqual(new Set(served));
});

test('each procedure lets in those whom its rule names, and nobody else', async () => {
  // Access is decided before the input is read, so one that fits nothing shows it and changes little.
  for (const name of Object.keys(procedures))
    await expectRule(name, ruleOf(name), async (headers) => (await call(name, headers, 0)).status);
});

test('each route lets in those whom its rule names, and nobody else', async () => {
  const statusOf = (request) => async (headers) => {
    const response = await send(request, headers);
    return response.arrayBuffer().then(() => response.status);
  };
  for (const [request, rule, answer] of [...Object.values(ROUTE_FILES).flat(), ...SERVER_ROUTES])
    await expectRule(request, rule, statusOf(request), (status) => status === answer);
  for (const { method, path: address, route } of operationsOf(appRouter)) {
    const request = `${method} ${BASE_PATH}${address.replaceAll(/\{\w+\}/g, randomUUID())}`;
    await expectRule(route.at, ruleOf(route.procedure), statusOf(request));
  }
});

test('nobody sees or changes another’s order, cart, address or review', async () => {
  await staff('payments.updateSetup', { bankEnabled: true, bankInstructions: 'Account 12345678' });
  await staff('payments.updateSetup', { testEnabled: true });
  const sell = (title, price) => staff('catalog.createProduct', { title, variants: [{ price }] });
  const [gift, sample] = [await sell('Secret Gift', 1000), await sell('Sample', 0)];
  const [variantId, freeSample] = [gift, sample].map(({ variants }) => variants[0].id);
  const order = (headers, changes) =>
    reply('checkout.placeOrder', headers, orderOf([[variantId, 1]], 1000, changes));
  const { orderId } = await order(ada, { email: 'ada@example.com' });
  await settled();
  const { shipmentId } = await staff('shipping.ship', { orderId, idempotencyKey: randomUUID() });
  await staff('shipping.markDelivered', { shipmentId });
  const hers = {
    ...{ variantId, freeSample, productId: gift.id },
    order: await staff('orders.get', { orderId }),
    unpaidId: (await order(ada, { payment: { provider: 'bank_transfer' } })).orderId,
    cartId: (await reply('cart.add', ada, { variantId, quantity: 1 })).id,
    addressId: (
      await reply('customers.saveAddress', ada, { address: { ...ADDRESS, line1: '7 Secret Lane' } })
    ).id,
  };
  // A true token, of another order.
  const { accessToken } = await order(callers.guest);
  const everything = () => settled().then(() => reply('customers.exportMine', ada, {}));

  for (const [name, [rule, refused, inputFor]] of Object.entries(PERSONAL)) {
    const before = await everything();
    for (const who of ADMITTED[rule].filter((kind) => kind === 'guest' || kind === 'customer')) {
      for (const token of [{}, { accessToken }]) {
        const { status, text } = await call(name, callers[who], { ...inputFor(hers), ...token });
        expect.soft(status, `${name} as a ${who}`).toBe(refused);
        expect.soft(text, `${name} as a ${who}`).not.toMatch(/Secret|ada@|accessToken/);
      }
    }
    expect.soft(await everything(), `after strangers tried ${name}`).toEqual(before);
    expect
      .soft(await call(name, ada, inputFor(hers)), `${name} for its owner`)
      .toMatchObject({ status: 200 });
  }
});

test('another site’s page cannot act as whoever is signed in', async () => {
  for (const request of [
    'POST /api/trpc/search.rebuild',
    'POST /api/v1/catalog/products',
    'POST /api/pictures',
  ]) {
    const { status } = await send(request, { ...callers.owner, origin: 'https://other.example' });
    expect([request, status]).toEqual([request, 401]);
  }
  // These are all that a form can send.
  for (const type of ['text/plain', 'application/x-www-form-urlencoded']) {
    const { status } = await send('POST /api/trpc/search.rebuild', {
      ...callers.owner,
      'content-type': type,
    });
    expect([type, status]).toEqual([type, 415]);
  }
});

test.each(['/', '/admin/sign-in', '/no/such/page'])(
  '%s runs only the scripts that bear its own nonce',
  async (page) => {
    const [response, again] = [
      await send(`GET ${page}`, { 'content-security-policy': "script-src 'nonce-mine'" }),
      await send(`GET ${page}`),
    ];
    const policy = response.headers.get('content-security-policy');
    const [, nonce] = /^script-src 'self' 'nonce-([\w-]{36})';.* frame-ancestors 'none'/.exec(policy);
    expect(again.headers.get('content-security-policy')).not.toContain(nonce);
    const inline = (await response.text()).match(/<script(?![^>]* src=)[^>]*>/g);
    expect(inline.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
    });
  },
);

test('behind a trusted proxy, the client is whom the proxy heard from', async () => {
  const forwarded = { origin: baseUrl, 'x-forwarded-for': '192.0.2.1, 203.0.113.7' };
  await send('POST /api/auth/sign-in/email', forwarded, { email: 'ada@example.com', password: PASSWORD });
  const { account } = await reply('customers.exportMine', ada, {});
  expect(account.sessions.map(({ ipAddress }) => ipAddress).sort()).toEqual(['127.0.0.1', '203.0.113.7']);
});
