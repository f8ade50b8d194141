import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { Screening } from '@modules/checkout';
import { defineModule, supply } from '@modules/kernel/server';
import { openMarket, orderOf, paying, times } from '../support/market';

test('an order is paid, shipped and delivered, with a mail at each step', async () => {
  const market = await openMarket();
  const mug = await market.sell(1000, 10);
  const order = await market.buy(orderOf([[mug, 2]], 2000));
  expect(order).toMatchObject({ status: 'confirmed', total: 2000, paid: 2000, isTest: true });

  const shipment = await market.staff.shipping.ship({ orderId: order.id, idempotencyKey: randomUUID() });
  expect(await market.stockOf(mug)).toMatchObject({ onHand: 8, reserved: 0, available: 8 });
  expect(await market.post('orders.cancel', { ...order, reason: 'Too late' })).toMatchObject({
    status: 409,
    reason: 'INVALID_STATE',
  });
  await market.staff.shipping.markDelivered(shipment);

  await market.expectCleanBooks();
  expect(await market.guest.orders.get(order)).toMatchObject({ status: 'delivered' });
  const mail = await market.mail();
  expect(mail).toHaveLength(3);
  expect((await market.staff.notifications.getMail(mail[0])).text).toContain(
    `/orders/${order.id}?token=${order.accessToken}`,
  );
});

test('a declined payment frees the stock and leaves the cart full, and the shopper can then pay', async () => {
  const market = await openMarket();
  const mug = await market.sell(1000, 2);
  const { id: cartId } = await market.guest.cart.add({ variantId: mug, quantity: 2 });

  expect(await market.buy(orderOf(undefined, 2000, { cartId, ...paying('decline') }))).toMatchObject({
    status: 'cancelled',
    paid: 0,
  });
  expect(await market.stockOf(mug)).toMatchObject({ available: 2 });
  expect(await market.guest.cart.get({ cartId })).toMatchObject({ subtotal: 2000 });

  expect(await market.buy(orderOf(undefined, 2000, { cartId }))).toMatchObject({ status: 'confirmed' });
  expect(await market.charges()).toEqual([2000]);
  await market.expectCleanBooks();
});

test('a lost reply is resolved by asking the provider', async () => {
  const market = await openMarket();
  const order = await market.buy(orderOf([[await market.sell(1000), 1]], 1000, paying('lost_reply')));
  expect(order).toMatchObject({ status: 'confirmed', paid: 1000 });
  expect(await market.charges()).toEqual([1000]);
});

test('an order with nothing to pay is confirmed at once', async () => {
  const market = await openMarket();
  expect((await market.place(orderOf([[await market.sell(0), 1]], 0))).data.status).toBe('confirmed');
  expect(await market.charges()).toEqual([]);
  await market.expectCleanBooks();
});

test('a price that changes before submitting is not charged until it is accepted', async () => {
  const market = await openMarket();
  const variantId = await market.sell(1000, 10);
  const { id: cartId } = await market.guest.cart.add({ variantId, quantity: 2 });
  await market.staff.catalog.updateVariant({ variantId, price: 1200 });

  const refused = await market.place(orderOf(undefined, 2000, { cartId }));
  expect(refused).toMatchObject({
    status: 409,
    reason: 'TOTAL_CHANGED',
    error: { data: { details: { total: 2400 } } },
  });
  const order = await market.buy(orderOf(undefined, 2400, { cartId }));
  expect(await market.charges()).toEqual([2400]);

  await market.staff.catalog.updateVariant({ variantId, price: 9999 });
  expect(await market.staff.orders.get(order)).toMatchObject({ total: 2400, lines: [{ unitPrice: 1200 }] });
});

describe('cancelling', () => {
  test('a paid order refunds it once and frees the stock', async () => {
    const market = await openMarket();
    const mug = await market.sell(1000, 10);
    const order = await market.buy(orderOf([[mug, 3]], 3000));
    await times(3, () => market.guest.orders.cancel({ ...order, reason: 'Changed my mind' }));
    await market.expectCleanBooks();
    expect(await market.staff.orders.get(order)).toMatchObject({
      status: 'cancelled',
      paid: 3000,
      refunded: 3000,
    });
    expect(await market.stockOf(mug)).toMatchObject({ available: 10 });
  });

  test('while the payment settles ends refunded, or never charged', async () => {
    const market = await openMarket();
    const mug = await market.sell(1000, 40);
    const orders = await times(40, async (n) => {
      const outcome = ['approve', 'slow', 'lost_reply', 'decline'][n % 4];
      const { data } = await market.place(orderOf([[mug, 1]], 1000, paying(outcome)));
      await market.guest.orders.cancel({ ...data, reason: 'Changed my mind' });
      return data;
    });
    await market.expectCleanBooks();
    for (const order of orders) {
      const { status, paid, refunded } = await market.staff.orders.get(order);
      expect({ status, kept: paid - refunded }).toEqual({ status: 'cancelled', kept: 0 });
    }
    expect(await market.stockOf(mug)).toMatchObject({ available: 40 });
  });
});

describe('screening', () => {
  const screener = defineModule({
    name: 'screener',
    dependsOn: ['checkout'],
    contract: {},
    wiring: [
      supply(
        Screening,
        () =>
          ({ total }) =>
            total > 5000 ? { hold: 'Over $50.' } : undefined,
      ),
    ],
  });

  test.each([
    ['release', 'reject', { status: 'confirmed', paid: 6000 }, [6000], 4],
    ['reject', 'release', { status: 'cancelled', paid: 0 }, [], 10],
  ])(
    'holds an order uncharged until staff %s it',
    async (decision, opposite, outcome, charges, available) => {
      const market = await openMarket({ extraModules: [screener] });
      const mug = await market.sell(1000, 10);
      const order = await market.buy(orderOf([[mug, 6]], 6000));
      expect(order).toMatchObject({ status: 'on_hold', paid: 0 });
      expect(JSON.stringify(order)).not.toContain('Over $50');
      await market.expectCleanBooks();

      await times(2, () => market.staff.checkout[decision](order));
      await expect(market.staff.checkout[opposite](order)).rejects.toMatchObject({ code: 'CONFLICT' });

      await market.expectCleanBooks();
      expect(await market.staff.orders.get(order)).toMatchObject(outcome);
      expect(await market.charges()).toEqual(charges);
      expect(await market.stockOf(mug)).toMatchObject({ available });
    },
  );
});
