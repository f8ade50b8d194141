import { expect, test } from 'vitest';
import { RunAudit } from '@modules/system';
import { orderOf, times } from '../support/market';
import { BY_STRIPE, openStripeMarket } from '../support/stripe-market';

test('a delayed payment keeps its stock past the hold, cannot be paid twice, and confirms when it clears', async () => {
  const market = await openStripeMarket();
  const order = await market.order(6000, { stock: 1 });
  await market.account.pay(order.redirectUrl, 'delayed');
  await market.shop.fastForward();
  expect(await market.read(order)).toMatchObject({ status: 'placed', paid: 0 });
  expect(await market.available(order)).toBe(0);
  expect(await market.guest.checkout.payment(order)).toMatchObject({ processing: true, redirectUrl: null });
  await expect(market.guest.checkout.payAgain({ ...order, ...BY_STRIPE })).rejects.toThrow(
    'still being processed',
  );

  await market.account.clear(order.redirectUrl, 'succeeded');
  expect(await market.read(order)).toMatchObject({ status: 'confirmed', paid: 6000 });
  await market.expectCleanBooks();
});

test('after a delayed payment fails the shopper can pay again, though its notices came in reverse', async () => {
  const market = await openStripeMarket();
  const order = await market.order(6000);
  market.notices.hold();
  await market.account.pay(order.redirectUrl, 'delayed');
  await market.account.clear(order.redirectUrl, 'failed');
  for (const notice of market.notices.take().reverse()) await market.notices.deliver(notice);
  await market.notices.release();
  expect(await market.guest.checkout.payment(order)).toMatchObject({ status: 'declined', processing: false });

  await market.settled();
  expect(await market.mail()).toMatchObject([
    { subject: `[Test] The payment for order ${order.number} failed` },
  ]);

  const pages = await times(3, () => market.guest.checkout.payAgain({ ...order, ...BY_STRIPE }));
  expect(market.account.sessions).toHaveLength(2);
  expect(pages).toEqual(Array(3).fill({ redirectUrl: market.account.sessions[1].url }));
  await market.account.pay(pages[0].redirectUrl);
  expect(await market.read(order)).toMatchObject({ status: 'confirmed', paid: 6000 });
  await market.expectCleanBooks();
});

test('a delayed payment that fails unannounced is found out, and its stock is freed in the end', async () => {
  const market = await openStripeMarket();
  const order = await market.order(6000, { stock: 1 });
  market.notices.hold();
  await market.account.pay(order.redirectUrl, 'delayed');
  await market.account.clear(order.redirectUrl, 'failed');
  await market.shop.fastForward();
  await market.shop.fastForward();
  expect(await market.attempts(order)).toMatchObject([{ status: 'declined' }]);
  expect(await market.read(order)).toMatchObject({ status: 'cancelled' });
  expect(await market.available(order)).toBe(1);
});

test('paying again returns to an open page, and paying another way expires it first', async () => {
  const market = await openStripeMarket();
  await market.staff.payments.updateSetup({ bankEnabled: true, bankInstructions: 'Account 1' });
  const order = await market.order(6000);
  const payAgain = (provider) => market.guest.checkout.payAgain({ ...order, payment: { provider } });
  expect(await payAgain('stripe')).toEqual({ redirectUrl: order.redirectUrl });
  await payAgain('bank_transfer');
  expect(market.account.sessions).toMatchObject([{ status: 'expired' }]);
  expect(await market.read(order)).toMatchObject({ status: 'placed', paymentMethod: 'bank_transfer' });
});

test('the audit reports a second payment whose refund failed, until staff have sent it back', async () => {
  const market = await openStripeMarket();
  await market.staff.payments.updateSetup({ bankEnabled: true, bankInstructions: 'Account 1' });
  const order = await market.buy(
    orderOf([[await market.sell(6000), 1]], 6000, { payment: { provider: 'bank_transfer' } }),
  );
  const { redirectUrl } = await market.guest.checkout.payAgain({ ...order, ...BY_STRIPE });
  await market.account.pay(redirectUrl, 'delayed');
  await market.staff.payments.markPaid(order);
  await market.account.clear(redirectUrl, 'succeeded');
  await market.settled();
  await market.account.endRefund(market.account.refunds[0], 'failed');

  expect(await market.read(order)).toMatchObject({ status: 'confirmed', paid: 12_000, refunded: 0 });
  expect((await market.shop.ask(RunAudit, {})).violations).toMatchObject([
    { check: 'orders.status-matches-money', subject: order.id },
  ]);
  await market.refund(order, [], { amount: 6000 });
  await market.expectCleanBooks();
});

test('a held order waits for its way of paying, and once released its shopper is mailed and has a day to pay', async () => {
  const market = await openStripeMarket();
  const { fraud, checkout, payments } = market.staff;
  await fraud.updateRules({ amount: { above: 5000 }, rate: null });
  const order = await market.order(6000);
  await payments.updateSetup({ stripeEnabled: false });
  await expect(checkout.release(order)).rejects.toThrow('Switch that on again, or reject the order.');
  await payments.updateSetup({ stripeEnabled: true });
  await checkout.release(order);

  const { payBy } = await market.read(order);
  expect(Math.round((Date.parse(payBy) - Date.now()) / 3_600_000)).toBe(24);
  expect(await market.mail()).toMatchObject([
    { subject: `[Test] Order ${order.number} is ready to be paid` },
  ]);
  await market.account.pay((await market.guest.checkout.payAgain({ ...order, ...BY_STRIPE })).redirectUrl);
  expect(await market.read(order)).toMatchObject({ status: 'confirmed', paid: 6000 });
});
