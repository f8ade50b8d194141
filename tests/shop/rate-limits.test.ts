import pg from 'pg';
import { expect, test, vi } from 'vitest';
import { appRouter, modules } from '@modules';
import { Screening } from '@modules/checkout';
import { defineModule, supply } from '@modules/kernel/server';
import { bootTogether } from '@modules/kernel/testing';
import { PASSWORD, signUp } from '../samples/people';
import { openMarket, orderOf, tally, times } from '../support/market';

const env = { RATE_LIMIT: 'on' };
const [HERE, THERE] = ['203.0.113.1', '203.0.113.2'];
const BY_TRANSFER = { payment: { provider: 'bank_transfer' } };

/** A client at an address, as the HTTP server would pass it on. */
function visitor(shop, address, more = {}) {
  const headers = { 'content-type': 'application/json', 'x-forwarded-for': address, ...more };
  const request = (path, body) =>
    new Request(`http://127.0.0.1:3000/api/${path}`, { method: 'POST', headers, body });
  const read = async (response) => {
    const { result, error } = await response.json();
    const wait = Number(response.headers.get('retry-after'));
    return {
      status: response.status,
      wait,
      data: result?.data,
      reason: error?.data.reason,
      message: error?.message,
    };
  };
  const call = async (path, input) => read(await shop.api(request(`trpc/${path}`, JSON.stringify(input))));
  return {
    call,
    place: (order) => call('checkout.placeOrder', order),
    signIn: async (body) => read(await shop.serve('identity.auth', request('auth/sign-in/email', body))),
  };
}

async function open(options) {
  const market = await openMarket({ env, ...options });
  await market.staff.payments.updateSetup({ bankEnabled: true, bankInstructions: 'Account 12345678' });
  await market.staff.payments.updateSetup({ testEnabled: true });
  const { key } = await market.staff.identity.createKey({ role: 'fulfilment' });
  const from = (address, headers) => visitor(market.shop, address, headers);
  return { ...market, from, here: from(HERE), program: from(HERE, { authorization: `Bearer ${key}` }) };
}

const passTime = (shop) => shop.sql`update kernel.allowance set ends_at = now()`;

test('sign-ins and requests for links are counted across processes, until their period ends', async () => {
  const { shop, here, from } = await open();
  const { databaseUrl } = shop.options;
  const ways = [
    here,
    visitor(await bootTogether(modules, appRouter, { env, databaseUrl, work: false }), HERE),
  ];
  const email = 'ada@example.com';
  const { session } = await signUp(shop, email, 'Ada');
  await passTime(shop);

  // With no password to hash, a try is refused quickly. It counts all the same.
  const tries = await times(14, (n) => ways[n % 2].signIn(JSON.stringify({ email })));
  expect(tally(tries)).toEqual({ 400: 10, 429: 4 });
  const right = JSON.stringify({ email: email.toUpperCase(), password: PASSWORD });
  const refused = await here.signIn(right);
  expect(refused).toMatchObject({ status: 429, wait: expect.toSatisfy((wait) => wait > 0 && wait <= 60) });
  const asForm = from(HERE, { 'content-type': 'application/x-www-form-urlencoded' });
  expect((await asForm.signIn(`email=other@example.com&email=${email}&password=x`)).status).toBe(429);
  expect((await from(THERE).signIn(right)).status).toBe(200);

  const crowd = await times(100, (n) => from(`198.51.100.${n}`).signIn(JSON.stringify({ email })));
  expect(tally(crowd)).toEqual({ 400: 89, 429: 11 });
  const spray = await times(61, (n) =>
    from('192.0.2.1').signIn(JSON.stringify({ email: `${n}@example.com` })),
  );
  expect(tally(spray)).toEqual({ 400: 60, 429: 1 });

  const asks = await times(12, (n) =>
    ways[n % 2].call(n < 6 ? 'identity.signUp' : 'identity.requestReset', { email }),
  );
  expect(tally(asks)).toEqual({ 200: 10, RATE_LIMITED: 2 });
  const link = { token: 'wrong', password: PASSWORD };
  const resets = await times(21, (n) => from(`2001:db8::${n}`).call('identity.resetPassword', link));
  expect(tally(resets)).toEqual({ LINK_INVALID: 20, RATE_LIMITED: 1 });
  expect((await from('2001:db8:0:1::1').call('identity.resetPassword', link)).reason).toBe('LINK_INVALID');
  const erasures = await times(11, () =>
    session()
      .customers.eraseMe({ password: '' })
      .catch(({ cause }) => cause),
  );
  expect(tally(erasures)).toEqual({ INVALID_INPUT: 10, RATE_LIMITED: 1 });

  await passTime(shop);
  expect((await here.signIn(right)).status).toBe(200);
  await shop.keepUp();
  expect(await shop.sql`select cardinality(marks) as used from kernel.allowance`).toEqual(
    Array(3).fill({ used: 1 }),
  );
});

test('refused orders and wrong codes count, but repeats and staff do not', async () => {
  const { shop, staff, sell, here, from, program } = await open();
  const basket = [[await sell(1000), 1]];
  await staff.pricing.createPromotion({ code: 'REAL', percentOff: 10 });
  await staff.pricing.createPromotion({ code: 'SECRET', percentOff: 50 });
  const quote = (client, promotionCode) =>
    client.call('checkout.quote', orderOf(basket, 0, { promotionCode }));

  expect(tally(await times(25, () => quote(here, 'real')))).toEqual({ 200: 25 });
  expect(tally(await times(20, (n) => quote(here, `GUESS${n}`)))).toEqual({
    PROMOTION_UNAVAILABLE: 19,
    RATE_LIMITED: 1,
  });
  expect(await quote(here, 'SECRET')).toMatchObject({
    status: 429,
    message: 'There have been too many tries at a code. Wait 10 minutes, then try again.',
  });
  expect((await here.place(orderOf(basket, 500, { promotionCode: 'SECRET' }))).reason).toBe('RATE_LIMITED');
  expect(tally([await quote(here, 'REAL'), await quote(here), await quote(program, 'SECRET')])).toEqual({
    200: 3,
  });

  await passTime(shop);
  const order = orderOf(basket, 1000);
  const repeats = await times(5, () => here.place(order));
  expect(tally(repeats)).toEqual({ 200: 5 });
  expect(tally(await times(61, () => here.place(orderOf(basket, 1))))).toEqual({
    TOTAL_CHANGED: 59,
    RATE_LIMITED: 2,
  });
  const next = orderOf(basket, 1000);
  expect(await here.place(next)).toMatchObject({
    status: 429,
    wait: expect.toSatisfy((wait) => wait > 0 && wait <= 60),
  });
  expect((await program.place(orderOf(basket, 1000))).status).toBe(200);

  // Its reply is not withheld, though it was placed from elsewhere and so was never counted here.
  const { data } = await from(THERE).place(next);
  expect((await here.place(next)).data).toEqual(data);
  expect((await here.place(order)).data).toEqual(repeats[0].data);
});

test('one client’s unpaid orders cannot hold all the stock', async () => {
  const wiring = [
    supply(
      Screening,
      () =>
        async ({ email }) =>
          email.startsWith('held') ? { hold: 'Odd.' } : undefined,
    ),
  ];
  const screener = defineModule({ name: 'screener', dependsOn: ['checkout'], contract: {}, wiring });
  const { shop, staff, sell, stockOf, here, from, program } = await open({ extraModules: [screener] });
  const [mug, jug, print] = [
    await sell(100, 40),
    await sell(100, 6, 'Jug'),
    await sell(100, undefined, 'Print'),
  ];
  const unpaid = (client, variantId, quantity, how = BY_TRANSFER) =>
    client.place(orderOf([[variantId, quantity]], quantity * 100, how));

  expect((await unpaid(here, mug, 41)).reason).toBe('OUT_OF_STOCK');
  expect(await unpaid(here, mug, 40)).toMatchObject({
    reason: 'TOO_MUCH_UNPAID',
    message: expect.stringContaining('at most 20 of Mug for orders that are not yet paid'),
  });
  const rush = await times(8, () => unpaid(here, mug, 5));
  expect(tally(rush)).toEqual({ 200: 4, TOO_MUCH_UNPAID: 4 });
  expect(await stockOf(mug)).toMatchObject({ reserved: 20 });
  expect((await unpaid(here, mug, 1, { email: 'held@example.com' })).reason).toBe('TOO_MUCH_UNPAID');
  expect(
    tally([await unpaid(here, mug, 1, {}), await unpaid(program, mug, 1), await unpaid(from(THERE), mug, 1)]),
  ).toEqual({ 200: 3 });

  // The last few can be had, and any number of what never runs out.
  expect((await unpaid(here, jug, 6)).status).toBe(200);
  expect(tally(await times(6, () => unpaid(here, print, 500)))).toEqual({ 200: 5, TOO_MUCH_UNPAID: 1 });
  const [paid, cancelled] = rush.flatMap(({ data }) => data ?? []);
  await staff.payments.markPaid(paid);
  await staff.orders.cancel({ ...cancelled, reason: 'Not wanted.' });
  await shop.settled();
  expect(tally(await times(3, () => unpaid(here, print, 1)))).toEqual({ 200: 2, TOO_MUCH_UNPAID: 1 });

  const variants = Array.from({ length: 21 }, (_, n) => ({ price: 100, options: { Piece: `${n}` } }));
  const pieces = (await staff.catalog.createProduct({ title: 'Vase', variants })).variants.map(({ id }) => [
    id,
    1,
  ]);
  for (const [variantId] of pieces) await staff.inventory.setStock({ variantId, onHand: 1 });
  const collector = from('192.0.2.1');
  expect((await collector.place(orderOf(pieces, 2100, BY_TRANSFER))).reason).toBe('TOO_MUCH_UNPAID');
  const { data } = await collector.place(orderOf(pieces.slice(1), 2000, BY_TRANSFER));
  await staff.orders.cancel({ ...data, reason: 'Not wanted.' });
  await shop.keepUp();
  expect(await shop.sql`select from checkout.unpaid`).toHaveLength(2);
});

test.each([
  ['on', 1, 2, 'TOO_MUCH_UNPAID'],
  ['off', 0, 0, undefined],
])(
  'with RATE_LIMIT=%s, limits cost a checkout %i statements, or %i if it is unpaid',
  async (RATE_LIMIT, paid, unpaid, reason) => {
    const { sell, here } = await open({ env: { RATE_LIMIT }, work: false });
    const mug = await sell(100, 40);
    const spy = vi.spyOn(pg.Client.prototype, 'query');
    const costOf = async (order) => {
      spy.mockClear();
      expect(tally([await here.call('checkout.quote', order), await here.place(order)])).toEqual({ 200: 2 });
      return spy.mock.calls.filter(([{ text }]) => /kernel\.allowance|checkout\.unpaid/.test(text)).length;
    };
    expect(await costOf(orderOf([[mug, 1]], 100))).toBe(paid);
    expect(await costOf(orderOf([[mug, 1]], 100, BY_TRANSFER))).toBe(unpaid);
    expect((await here.place(orderOf([[mug, 38]], 3800, BY_TRANSFER))).reason).toBe(reason);
  },
);
