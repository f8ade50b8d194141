import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { CheckPlace } from '@modules/addresses';
import { SettleClaim } from '@modules/cart';
import { GetArticles } from '@modules/catalog';
import { ReleaseStock, ReserveStock } from '@modules/inventory';
import { supply } from '@modules/kernel/server';
import { bootAlone, fake } from '@modules/kernel/testing';
import {
  CancelOrder,
  CreateOrder,
  GetOrders,
  HoldOrder,
  OrderCancelled,
  OrderReleased,
  RecordPayment,
} from '@modules/orders';
import {
  ChooseMethod,
  CloseAttempt,
  CollectPayment,
  ListMethods,
  OpenAttempt,
  PaymentDeclined,
  PaymentSucceeded,
  RefundPayment,
} from '@modules/payments';
import { ApplyPromotions, CalculateTax, ReleasePromotions } from '@modules/pricing';
import { GetSettings } from '@modules/settings';
import { GetRates } from '@modules/shipping';
import { sampleArticle, sampleOrder, sampleSettings } from '../../../tests/samples/values';
import { GetHold, GetQuote, PlaceOrder, Screening } from '..';
import { checkout } from '../module';

const [variantId, attemptId, post, courier] = Array.from({ length: 4 }, () => randomUUID());
const basket = {
  items: [{ variantId, quantity: 2 }],
  shippingAddress: { name: 'Shopper', line1: '1 High St', city: 'Bath', country: 'GB' },
};

const method = { provider: 'test', flow: 'direct', isTest: true, holdMinutes: 30 };

/** `steps()` gives the commands that checkout has sent since it was last called. */
async function boot({ hold, status = 'confirmed' } = {}) {
  const sent = [];
  const spy = (command, reply) =>
    fake(command, () => {
      sent.push(command.name.split('.')[1]);
      return reply;
    });
  const shop = await bootAlone(checkout, [
    fake(GetSettings, () => sampleSettings()),
    fake(CheckPlace, ({ place }) => place),
    fake(GetArticles, () => [sampleArticle({ variantId })]),
    fake(GetOrders, () => [sampleOrder({ total: 2300, paymentMethod: 'test' })]),
    fake(ApplyPromotions, () => ({ discounts: [0], promotions: [] })),
    fake(CalculateTax, () => ({ lines: [{ percent: 0, tax: 0 }], shipping: { percent: 0, tax: 0 } })),
    fake(ChooseMethod, () => method),
    fake(ListMethods, () => [method]),
    fake(GetRates, ({ country }) =>
      country === 'GB'
        ? [
            { id: post, name: 'Post', description: '', price: 300 },
            { id: courier, name: 'Courier', description: '', price: 900 },
          ]
        : [],
    ),
    spy(CreateOrder, { number: 1001, accessToken: 'token' }),
    spy(OpenAttempt, { attemptId }),
    spy(RecordPayment, { status, unwanted: status === 'cancelled' }),
    ...[
      ReserveStock,
      ReleaseStock,
      ReleasePromotions,
      HoldOrder,
      CancelOrder,
      CollectPayment,
      CloseAttempt,
      RefundPayment,
      SettleClaim,
    ].map((command) => spy(command)),
    supply(Screening, () => () => hold && { hold }),
  ]);
  const order = await shop.send(PlaceOrder, {
    ...basket,
    ...{ idempotencyKey: randomUUID(), email: 'shopper@example.com', expectedTotal: 2300 },
    payment: { provider: 'test', outcome: 'approve' },
  });
  const steps = () => shop.settled().then(() => sent.splice(0));
  return {
    shop,
    order,
    steps,
    placing: await steps(),
    payment: { orderId: order.orderId, attemptId, amount: 2300, provider: 'test', isTest: true, late: false },
  };
}

test('a quote takes the cheapest shipping unless told otherwise, and needs only a country', async () => {
  const { shop } = await boot();
  const quote = (changes) =>
    shop.ask(GetQuote, { ...basket, shippingAddress: { country: 'GB' }, ...changes });
  expect(await quote()).toMatchObject({
    currency: 'USD',
    subtotal: 2000,
    discount: 0,
    shipping: 300,
    tax: 0,
    total: 2300,
  });
  expect(await quote({ shippingMethodId: courier })).toMatchObject({ total: 2900 });
  await expect(quote({ shippingAddress: { country: 'FR' } })).rejects.toThrow(
    'The shop cannot ship this basket to France.',
  );
});

test('placing an order takes the stock last, and asks for the money after the commit', async () => {
  const { placing } = await boot();
  expect(placing).toEqual(['CreateOrder', 'OpenAttempt', 'ReserveStock', 'CollectPayment']);
});

test('a held order keeps its stock, and is charged only when it is released', async () => {
  const { shop, order, placing, steps } = await boot({ hold: 'A large first order.' });
  expect(order.status).toBe('on_hold');
  expect(placing).toEqual(['CreateOrder', 'HoldOrder', 'ReserveStock']);
  expect(await shop.ask(GetHold, order)).toEqual({ reason: 'A large first order.' });
  await shop.publish(OrderReleased, order);
  expect(await steps()).toEqual(['OpenAttempt', 'CollectPayment']);
});

test('a decline cancels the order', async () => {
  const { shop, payment, steps } = await boot();
  await shop.publish(PaymentDeclined, { ...payment, reason: 'No funds.', final: true });
  expect(await steps()).toEqual(['CancelOrder']);
});

test.each([
  ['confirmed', ['RecordPayment']],
  ['cancelled', ['RecordPayment', 'RefundPayment']],
])('money for an order that ends up %s leads to %j', async (status, expected) => {
  const { shop, payment, steps } = await boot({ status });
  await shop.publish(PaymentSucceeded, payment);
  expect(await steps()).toEqual(expected);
});

test.each([
  [2300, ['RefundPayment', 'ReleasePromotions', 'ReleaseStock']],
  [0, ['ReleasePromotions', 'ReleaseStock', 'CloseAttempt']],
])('cancelling with %d paid leads to %j', async (refundDue, expected) => {
  const { shop, order, steps } = await boot();
  await shop.publish(OrderCancelled, { orderId: order.orderId, cause: 'customer', reason: 'No', refundDue });
  expect(await steps()).toEqual(expected);
});
