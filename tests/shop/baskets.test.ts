import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { footprintOf, openMarket, orderOf } from '../support/market';
import { ADDRESS } from '../samples/values';

async function sellMany(market, count, price = 199) {
  const variants = Array.from({ length: count }, (_, n) => ({ price: price + n }));
  return (await market.staff.catalog.createProduct({ title: 'Bead', variants })).variants;
}

const totalOf = (variants, quantity) => variants.reduce((total, { price }) => total + price * quantity, 0);

test('each bad order is a 4xx that says what to do, and leaves nothing behind', async () => {
  const market = await openMarket();
  const mug = await market.sell(1000, 10);
  const priceless = await market.sell(Number.MAX_SAFE_INTEGER);
  const items = (quantity, variantId = mug) => ({ items: [{ variantId, quantity }] });
  const address = (changes) => ({ shippingAddress: { ...ADDRESS, ...changes } });
  const cases = [
    [{ items: [] }, 'INVALID_INPUT', 'The basket is empty'],
    [{ items: undefined }, 'INVALID_INPUT', 'either items or a cartId'],
    [{ cartId: randomUUID() }, 'INVALID_INPUT', 'either items or a cartId'],
    [{ items: undefined, cartId: randomUUID() }, 'EMPTY_BASKET', 'Add something'],
    [{ items: Array(5001).fill({ variantId: mug, quantity: 1 }) }, 'INVALID_INPUT', 'at most 5,000 lines'],
    ...[0, -1, 1.5, 1_000_001, 1e30, '2', null].map((quantity) => [
      items(quantity),
      'INVALID_INPUT',
      'from 1 to 1,000,000',
    ]),
    [items(1, randomUUID()), 'VARIANT_UNAVAILABLE', 'Remove it'],
    [items(1, "'; drop table orders; --"), 'INVALID_INPUT', 'not a valid id'],
    [items(2, priceless), 'AMOUNT_TOO_LARGE', 'Split it'],
    [{ ...items(11), expectedTotal: 11_000 }, 'OUT_OF_STOCK', 'Only 10 of Mug are left'],
    [address({ name: '  ' }), 'INVALID_INPUT', 'Enter the name'],
    [address({ city: undefined }), 'INVALID_INPUT', 'Enter the town'],
    [address({ postalCode: '12345' }), 'INVALID_INPUT', 'Enter a postcode for United Kingdom'],
    [{ payment: undefined }, 'INVALID_INPUT', 'Choose how to pay'],
    [address({ country: 'ZZ' }), 'INVALID_INPUT', 'Choose a country'],
    [address({ line1: 'a\0b' }), 'INVALID_INPUT', 'plain text'],
    [address({ line1: '\ud800' }), 'INVALID_INPUT', 'not text'],
    ...['', 'shopper', 'a@b', 'a@b.com, c@d.com', 'a@b.com\r\nBcc: c@d.com'].map((email) => [
      { email },
      'INVALID_INPUT',
      'name@example.com',
    ]),
    [{ expectedTotal: 999 }, 'TOTAL_CHANGED', 'now $10.00'],
    [{ idempotencyKey: 'short' }, 'INVALID_INPUT', '16 to 255'],
    [{ shippingMethodId: randomUUID() }, 'SHIPPING_UNAVAILABLE', 'Choose another'],
    [{ promotionCode: 'NOPE' }, 'PROMOTION_UNAVAILABLE', 'not valid'],
    [{ payment: { provider: 'stripe' } }, 'PAYMENT_METHOD_UNAVAILABLE', 'Choose another'],
    [{ payment: { provider: 'barter' } }, 'INVALID_INPUT', 'Choose how to pay'],
  ];

  for (const [changes, reason, advice] of cases) {
    const reply = await market.place(orderOf([[mug, 1]], 1000, changes));
    expect(reply).toMatchObject({ reason, error: { message: expect.stringContaining(advice) } });
    expect(Math.floor(reply.status / 100)).toBe(4);
    expect(reply.error.data.stack).toBeUndefined();
  }
  expect(await market.footprint()).toEqual(footprintOf(0));
});

test('baskets of 1, 9 and 100 lines take the same number of statements to quote and place', async () => {
  const market = await openMarket({ work: false });
  const variants = await sellMany(market, 100);
  for (const { id } of variants) await market.staff.inventory.setStock({ variantId: id, onHand: 50 });
  // Observers write on a timer, which must not add to the count.
  await market.shop.bus.observers.stop();
  const statements = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => statements.mockRestore());

  const counts = [];
  // The first order of all also checks the currency.
  for (const size of [1, 1, 9, 100]) {
    const chosen = variants.slice(0, size);
    const order = orderOf(
      chosen.map(({ id }) => [id, 2]),
      totalOf(chosen, 2),
    );
    statements.mockClear();
    await market.guest.checkout.quote(order);
    await market.guest.checkout.placeOrder(order);
    counts.push(statements.mock.calls.length);
  }
  expect(counts[1]).toBeGreaterThan(5);
  expect(counts.slice(2)).toEqual([counts[1], counts[1]]);
});

test.each([
  [592, 3],
  [1, 80_000],
  [5000, 1_000_000],
])('%d lines of %d units are accepted, totalled exactly, and shipped', async (lines, quantity) => {
  const market = await openMarket();
  const variants = await sellMany(market, lines);
  const total = totalOf(variants, quantity);
  const order = await market.buy(
    orderOf(
      variants.map(({ id }) => [id, quantity]),
      total,
    ),
  );
  expect(order).toMatchObject({ status: 'confirmed', total, paid: total });
  expect(order.lines.map(({ variantId }) => variantId)).toEqual(variants.map(({ id }) => id));
  await market.staff.shipping.markDelivered(
    await market.staff.shipping.ship({ orderId: order.id, idempotencyKey: randomUUID() }),
  );
  await market.expectCleanBooks();
});
