import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GetBacklog, GUEST } from '@modules/kernel';
import { newId } from '@modules/kernel/server';
import { bootAlone, fake, FULFILMENT, MANAGER } from '@modules/kernel/testing';
import * as orders from '@modules/orders';
import { PaymentMismatched } from '@modules/payments';
import { ReturnMoved } from '@modules/returns';
import { GetSettings } from '@modules/settings';
import { notifications } from '../module';
import { sampleOrder } from '../../../tests/samples/values';

async function open(known: orders.OrderRecord[], options = {}) {
  const getOrders = vi.fn(({ orderIds }) => known.filter(({ id }) => orderIds.includes(id)));
  const getSettings = vi.fn(() => ({
    name: 'Corner Shop',
    currency: 'GBP',
    locale: 'en-GB',
    pricesIncludeTax: false,
    email: '',
    address: '',
    taxId: '',
    logoUrl: null,
    timeZone: 'UTC',
  }));
  const balances = () => known.map((order) => ({ ...order, orderId: order.id }));
  const shop = await bootAlone(
    notifications,
    [fake(orders.GetOrders, getOrders), fake(GetSettings, getSettings), fake(orders.ListBalances, balances)],
    options,
  );
  const confirmAll = async () => {
    for (const { id } of known) await shop.publish(orders.OrderConfirmed, { orderId: id });
  };
  return { shop, getOrders, getSettings, confirmAll, mailbox: shop.as(MANAGER) };
}

test('with no mail server, each step of an order leaves a mail with its link in the mailbox', async () => {
  const [order, other] = [
    sampleOrder({ status: 'delivered' }),
    sampleOrder({ number: 1002, status: 'cancelled' }),
  ];
  const { shop, mailbox } = await open([order, other], { env: { BASE_URL: 'https://shop.example.com' } });
  const lines = order.lines.map((line) => ({ ...line, lineId: line.id }));
  await shop.publish(orders.OrderConfirmed, { orderId: order.id });
  await shop.publish(orders.OrderShipped, { orderId: order.id, shipmentId: newId(), lines, complete: true });
  await shop.publish(orders.OrderDelivered, { orderId: order.id });
  await shop.publish(orders.OrderCancelled, {
    orderId: other.id,
    cause: 'customer',
    reason: 'No',
    refundDue: 8900,
  });
  await shop.settled();

  const first = await mailbox.listMail({ limit: 3 });
  const second = await mailbox.listMail({ cursor: first.nextCursor });
  const all = [...first.items, ...second.items];
  expect(second.nextCursor).toBeNull();
  expect(all.map(({ subject }) => subject)).toEqual([
    'Order 1002 is cancelled',
    'Order 1001 has been delivered',
    'Order 1001 has shipped',
    'Order 1001 is confirmed',
  ]);
  for (const [n, { id }] of all.entries()) {
    const link = `https://shop.example.com${orders.trackingPath(n === 0 ? other : order)}`;
    expect(await mailbox.getMail({ id })).toMatchObject({
      to: 'ada@example.com',
      status: 'kept',
      html: expect.stringContaining(`href="${link}"`),
      text: expect.stringContaining(link),
    });
  }
  expect(await shop.failedChecks()).toEqual([]);
});

test('a batch of 60 orders takes one look at the orders, one at the settings and one insert', async () => {
  const { shop, getOrders, getSettings, confirmAll } = await open(
    Array.from({ length: 60 }, () => sampleOrder()),
    { work: false },
  );
  await confirmAll();
  const query = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => query.mockRestore());
  await shop.work();
  await shop.settled();
  const own = query.mock.calls.filter(([statement]) =>
    /notifications"?\."?mail/.test(JSON.stringify(statement)),
  );
  expect([getOrders.mock.calls.length, getSettings.mock.calls.length, own.length]).toEqual([1, 1, 1]);
  expect(await shop.sql`select distinct order_id from notifications.mail`).toHaveLength(60);
});

test('an order that cannot be read holds back no other mail, and gets its own later', async () => {
  const known = [sampleOrder()];
  const late = sampleOrder({ number: 1002 });
  const { shop, mailbox, confirmAll } = await open(known, { work: false });
  await shop.publish(orders.OrderConfirmed, { orderId: late.id });
  await confirmAll();
  await shop.work();
  await expect.poll(async () => (await mailbox.listMail()).items).toHaveLength(1);
  known.push(late);
  await shop.fastForward();
  expect((await mailbox.listMail()).items).toHaveLength(2);
  expect(await shop.ask(GetBacklog, {})).toEqual({ backlog: 0, parked: 0 });
});

test('a payment that does not match alerts staff, and writes to nobody if the shop has no address', async () => {
  const order = sampleOrder();
  const { shop, mailbox } = await open([order]);
  await shop.publish(PaymentMismatched, {
    orderId: order.id,
    attemptId: newId(),
    amount: 8900,
    reason: 'It is 1 GBP.',
  });
  await shop.settled();
  expect((await mailbox.listAlerts()).items).toMatchObject([
    { orderId: order.id, message: expect.stringContaining('does not count as paid. It is 1 GBP.') },
  ]);
  expect((await mailbox.listMail()).items).toEqual([]);
});

test('a request that is heard of after its answer raises no alert', async () => {
  const order = sampleOrder({ status: 'shipped' });
  const { shop, mailbox } = await open([order]);
  const lines = [{ lineId: order.lines[0]!.id, quantity: 1 }];
  const step = { returnId: newId(), orderId: order.id, lines, answer: null, amount: null };
  for (const status of ['approved', 'requested'] as const) {
    await shop.publish(ReturnMoved, { ...step, status });
    await shop.settled();
  }
  expect((await mailbox.listMail()).items).toHaveLength(2);
  expect((await mailbox.listAlerts()).items).toEqual([]);
});

test('the mailbox is for managers, since each mail opens its order', async () => {
  const { shop, mailbox } = await open([], { work: false });
  const id = newId();
  await expect(shop.as(GUEST).listMail()).rejects.toMatchObject({ code: 'UNAUTHORIZED' });
  await expect(shop.as(FULFILMENT).listMail()).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(shop.as(FULFILMENT).getMail({ id })).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(mailbox.getMail({ id })).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test('the audit catches a mail that its order contradicts, and an order confirmed twice', async () => {
  const known = [sampleOrder(), sampleOrder()];
  const { shop, confirmAll } = await open(known);
  await confirmAll();
  await shop.settled();
  expect(await shop.failedChecks()).toEqual([]);
  await shop.sql`update notifications.mail set kind = 'delivered'`;
  expect(await shop.failedChecks()).toEqual(['notifications.mail-matches-orders']);
  await shop.sql`update notifications.mail set kind = 'confirmed', order_id = gen_random_uuid()`;
  expect(await shop.failedChecks()).toEqual(['notifications.mail-matches-orders']);
  await shop.sql`update notifications.mail set order_id = ${known[0]!.id}`;
  expect(await shop.failedChecks()).toEqual(['notifications.told-once']);
});
