import { expect, test } from 'vitest';
import { newId } from '@modules/kernel/server';
import { bootAlone, fake, FULFILMENT, MANAGER } from '@modules/kernel/testing';
import { GetOrders, ListBalances, OrderCancelled, OrderConfirmed } from '@modules/orders';
import { RefundFailed, RefundIssued } from '@modules/payments';
import { GetSettings } from '@modules/settings';
import { sampleLine, sampleOrder, sampleSettings } from '../../../tests/samples/values';
import { analytics } from '../module';

async function boot() {
  const [orders, settings] = [[], sampleSettings()];
  const shop = await bootAlone(
    analytics,
    [
      fake(GetSettings, () => settings),
      fake(GetOrders, ({ orderIds }) => orders.filter(({ id }) => orderIds.includes(id))),
      fake(ListBalances, () => orders.map((order) => ({ ...order, orderId: order.id }))),
    ],
    { work: false },
  );

  async function sell(changes = {}, at = new Date().toISOString()) {
    const order = sampleOrder({ history: [{ type: 'confirmed', at }], ...changes });
    orders.push(order);
    await shop.publish(OrderConfirmed, { orderId: order.id });
    await shop.sql`update kernel.event set at = ${at} where data ->> 'orderId' = ${order.id}`;
    return order;
  }
  const refund = (event, { id }, amount, cause = 'staff') =>
    shop.publish(event, {
      orderId: id,
      attemptId: newId(),
      refundId: newId(),
      amount,
      cause,
      awaitsStaff: false,
    });
  const report = async (period) => {
    await shop.catchUp('analytics');
    return shop.as(MANAGER).report(period);
  };
  return { shop, settings, sell, refund, report };
}

test('revenue is net of refunds, but not of one that failed or that returned an unwanted payment', async () => {
  const { sell, refund, report } = await boot();
  const order = await sell();
  await sell({ total: 1101 });
  await refund(RefundFailed, order, 500);
  await refund(RefundIssued, order, 500);
  await refund(RefundIssued, order, 1800);
  await refund(RefundIssued, order, 8900, 'unwanted');
  const { totals, days } = await report();
  expect(totals).toEqual({ orders: 2, sales: 10_001, refunds: 1800, revenue: 8201, averageOrder: 5001 });
  expect(days).toHaveLength(30);
  expect(days[0]).toMatchObject({ orders: 0, revenue: 0, averageOrder: null });
});

test('days are the shop’s, when its clocks change and when its zone does', async () => {
  const { settings, sell, report } = await boot();
  // In New York, 8 March 2026 has 23 hours.
  for (const at of ['08T04:59:59.999', '08T05:00:00.000', '09T03:59:59.999', '09T04:00:00.000'])
    await sell({}, `2026-03-${at}Z`);
  const ordersByDay = async () =>
    (await report({ days: 3, until: '2026-03-09' })).days.map(({ day, orders }) => `${day} ${orders}`);
  expect(await ordersByDay()).toEqual(['2026-03-07 0', '2026-03-08 2', '2026-03-09 2']);
  settings.timeZone = 'America/New_York';
  expect(await ordersByDay()).toEqual(['2026-03-07 1', '2026-03-08 2', '2026-03-09 1']);
  const { totals, bestSellers } = await report({ days: 1, until: '2026-03-08' });
  expect([totals.orders, bestSellers.length]).toEqual([2, 4]);
});

test('test orders are kept apart, and are shown until there is a real one', async () => {
  const { sell, report } = await boot();
  expect(await report()).toMatchObject({ isTest: false, has: { real: false, test: false }, bestSellers: [] });
  await sell({ isTest: true, total: 700 });
  expect(await report()).toMatchObject({ isTest: true, totals: { revenue: 700 } });
  await sell();
  expect(await report()).toMatchObject({
    isTest: false,
    totals: { revenue: 8900 },
    bestSellers: { length: 2 },
  });
  expect(await report({ isTest: true })).toMatchObject({ totals: { revenue: 700 } });
});

test('best sellers leave out what was refunded or cancelled, and an older reading does not bring it back', async () => {
  const { shop, sell, refund, report } = await boot();
  const [mug, jug] = [sampleLine('Mug', 3, 1000, { discount: 300 }), sampleLine('Jug', 9, 2000)];
  const kept = await sell({ lines: [mug] }, new Date(Date.now() - 1000).toISOString());
  await sell({ lines: [sampleLine('Big Mug', 1, 1000, { variantId: mug.variantId })] });
  const cancelled = await sell({ lines: [jug] });
  expect((await report()).bestSellers.map(({ units }) => units)).toEqual([9, 4]);

  [mug.refunded, cancelled.status] = [1, 'cancelled'];
  await refund(RefundIssued, kept, 900);
  await shop.publish(OrderCancelled, { orderId: cancelled.id, cause: 'staff', reason: '', refundDue: 0 });
  const expected = [{ variantId: mug.variantId, title: 'Big Mug', units: 3, amount: 2800 }];
  expect((await report()).bestSellers).toEqual(expected);
  mug.refunded = 0;
  await refund(RefundFailed, kept, 900);
  expect((await report()).bestSellers).toEqual(expected);
});

test('it catches up on events that it missed, counts none twice, and meanwhile passes the audit', async () => {
  const { shop, sell, report } = await boot();
  const queued = async () => (await shop.as(MANAGER).report()).waiting;
  await sell();
  await report();
  await shop.keepUp();
  expect(await queued()).toBe(0);

  await sell();
  await shop.sql`delete from kernel.delivery`;
  expect(await shop.failedChecks()).toEqual([]);
  await shop.keepUp();
  expect(await queued()).toBe(2);
  expect(await shop.failedChecks()).toEqual([]);
  expect(await report()).toMatchObject({ totals: { orders: 2, revenue: 17_800 }, waiting: 0 });
});

test('only managers read and rebuild it, for a period that makes sense', async () => {
  const { shop } = await boot();
  await expect(shop.as(FULFILMENT).report()).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(shop.as(FULFILMENT).rebuild()).rejects.toMatchObject({ code: 'FORBIDDEN' });
  for (const period of [{ days: 0 }, { days: 367 }, { until: '2026-02-30' }])
    await expect(shop.as(MANAGER).report(period)).rejects.toMatchObject({ code: 'BAD_REQUEST' });
});
