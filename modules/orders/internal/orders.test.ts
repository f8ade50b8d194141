import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { describe, expect, test, vi } from 'vitest';
import { GUEST } from '@modules/kernel';
import { bootAlone, fake, FULFILMENT, OWNER } from '@modules/kernel/testing';
import { CurrencyChanged, GetSettings } from '@modules/settings';
import { sampleLine, sampleOrder, sampleSettings } from '../../../tests/samples/values';
import {
  CancelOrder,
  CreateOrder,
  GetInvoice,
  HoldOrder,
  OrderCancelled,
  OrderConfirmed,
  OrderDelivered,
  OrderPlaced,
  OrderShipped,
  RecordDelivery,
  RecordPayment,
  RecordShipment,
  ViewOrder,
} from '..';
import { orders } from '../module';

const boot = () => bootAlone(orders, [fake(GetSettings, () => sampleSettings())]);
const invalidState = { reason: 'INVALID_STATE' };

async function place(shop, changes = {}) {
  const orderId = randomUUID();
  const { accessToken, number } = await shop.send(CreateOrder, {
    ...sampleOrder({ currency: 'USD', subtotal: 3000, shipping: 0, total: 3000 }),
    orderId,
    lines: [sampleLine('Mug', 2, 1000), sampleLine('Jug', 1, 1000)],
    ...changes,
  });
  const view = () => shop.ask(ViewOrder, { orderId });
  return {
    orderId,
    accessToken,
    number,
    view,
    lineIds: (await view()).lines.map(({ id }) => id),
    pay: () => shop.send(RecordPayment, { orderId, amount: 3000 }),
    ship: (lines) => shop.send(RecordShipment, { orderId, shipmentId: randomUUID(), lines }),
    deliver: (lines) => shop.send(RecordDelivery, { orderId, shipmentId: randomUUID(), lines }),
    cancel: () => shop.send(CancelOrder, { orderId, cause: 'customer', reason: 'Changed my mind' }),
  };
}

test('those who ask for an order at once share a statement, and each needs their own right to it', async () => {
  const shop = await boot();
  await shop.bus.observers.stop();
  const { orderId, accessToken, pay } = await place(shop);
  const view = (token) =>
    shop
      .as(GUEST)
      .get({ orderId, accessToken: token })
      .catch(({ code }) => code);
  const spy = vi.spyOn(pg.Client.prototype, 'query');

  const placed = { status: 'placed' };
  expect(await Promise.all([accessToken, 'wrong', accessToken].map(view))).toMatchObject([
    placed,
    'NOT_FOUND',
    placed,
  ]);
  expect(spy.mock.calls.filter(([query]) => /as history/.test(query.text))).toHaveLength(1);
  await pay();
  expect(await view(accessToken)).toMatchObject({ status: 'confirmed' });
});

describe("an order's way", () => {
  test('goes from placed to delivered, with each step in its history and as an event', async () => {
    const shop = await boot();
    const order = await place(shop);
    await order.pay();
    await order.deliver(await order.ship());
    const { number, status, paid, history } = await order.view();
    expect({ number, status, paid }).toEqual({ number: 1001, status: 'delivered', paid: 3000 });
    expect(history.map(({ type }) => type)).toEqual(['placed', 'confirmed', 'shipped', 'delivered']);
    for (const event of [OrderPlaced, OrderConfirmed, OrderShipped, OrderDelivered]) {
      await shop.expectEvent(event, { orderId: order.orderId });
    }
    expect(await shop.failedChecks()).toEqual([]);
  });

  test('ends only when the last of its parcels arrives', async () => {
    const order = await place(await boot());
    await order.pay();
    const first = await order.ship([{ lineId: order.lineIds[0], quantity: 1 }]);
    await order.deliver(first);
    expect((await order.view()).status).toBe('partially_shipped');
    const second = await order.ship([{ lineId: order.lineIds[0], quantity: 1 }]);
    const third = await order.ship();
    await order.deliver(third);
    expect((await order.view()).status).toBe('shipped');
    await order.deliver(second);
    expect((await order.view()).status).toBe('delivered');
  });

  test('ships nothing unpaid, on hold, unknown or beyond what was bought', async () => {
    const shop = await boot();
    const [order, held] = [await place(shop), await place(shop)];
    await shop.send(HoldOrder, { orderId: held.orderId });
    await expect(held.ship()).rejects.toThrow('Order 1002 is on hold, so it cannot be shipped.');
    await expect(order.ship()).rejects.toMatchObject(invalidState);
    await order.pay();
    const two = { lineId: order.lineIds[0], quantity: 2 };
    await expect(order.ship([two, two])).rejects.toThrow('Mug has 2 left to ship, not 4.');
    await expect(order.ship([{ lineId: held.lineIds[0], quantity: 1 }])).rejects.toMatchObject({
      reason: 'INVALID_INPUT',
    });
  });
});

describe('cancelling', () => {
  test('says what is to be refunded, and only once', async () => {
    const shop = await boot();
    const order = await place(shop);
    await order.pay();
    await Promise.all([order.cancel(), order.cancel()]);
    expect(await shop.published(OrderCancelled)).toMatchObject([
      { refundDue: 3000, reason: 'Changed my mind' },
    ]);
  });

  test('is refused once a part has shipped', async () => {
    const order = await place(await boot());
    await order.pay();
    await order.ship([{ lineId: order.lineIds[0], quantity: 1 }]);
    await expect(order.cancel()).rejects.toMatchObject(invalidState);
  });

  test('and shipping cannot both win', async () => {
    const shop = await boot();
    for (let round = 0; round < 10; round++) {
      const order = await place(shop);
      await order.pay();
      const results = await Promise.allSettled([order.ship(), order.cancel()]);
      expect(results.filter(({ reason }) => reason)).toMatchObject([{ reason: invalidState }]);
    }
  });

  test('is not undone by money that arrives later', async () => {
    const shop = await boot();
    const order = await place(shop);
    await order.cancel();
    expect(await order.pay()).toEqual({ status: 'cancelled', unwanted: true });
    expect(await shop.published(OrderConfirmed)).toEqual([]);
  });
});

describe('an order opens', () => {
  test('for its token, its customer and staff, and never shows its token', async () => {
    const shop = await boot();
    const { orderId, accessToken } = await place(shop, { customerId: 'ours' });
    const views = await Promise.all([
      shop.as(GUEST).get({ orderId, accessToken }),
      shop.as({ kind: 'customer', id: 'ours' }).get({ orderId }),
      shop.as(FULFILMENT).get({ orderId }),
    ]);
    expect(views).toMatchObject([{ id: orderId }, { id: orderId }, { id: orderId }]);
    expect(JSON.stringify([views, await shop.as(OWNER).list()])).not.toContain(accessToken);
  });

  test('for nobody else, by any procedure', async () => {
    const shop = await boot();
    const [{ orderId }, other] = [await place(shop), await place(shop)];
    for (const accessToken of [undefined, '', other.accessToken]) {
      for (const api of [shop.as(GUEST), shop.as({ kind: 'customer', id: 'theirs' })]) {
        const input = { orderId, accessToken, reason: 'Mischief' };
        const track = async () => (await api.track(input))[Symbol.asyncIterator]().next();
        for (const call of [api.get, api.cancel, track])
          await expect(call(input)).rejects.toThrow('There is no such order');
      }
    }
    await expect(shop.as(FULFILMENT).cancel({ orderId, reason: 'No' })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });
});

test('tracking gives the order now and after each change, and a restart tells the client to reconnect', async () => {
  const shop = await boot();
  const order = await place(shop);
  const updates = (await shop.as(GUEST).track(order))[Symbol.asyncIterator]();
  expect((await updates.next()).value.status).toBe('placed');
  await order.pay();
  expect((await updates.next()).value.status).toBe('confirmed');
  const next = updates.next();
  await order.ship();
  expect((await next).value.status).toBe('shipped');
  shop.hangUp();
  await expect(updates.next()).rejects.toThrow('Connect again');
});

test('tracking with a wrong token ends in a refusal, which a client does not retry', async () => {
  const shop = await boot();
  const input = JSON.stringify({ orderId: (await place(shop)).orderId, accessToken: 'wrong' });
  const stream = await shop.api(new Request(`http://127.0.0.1/api/trpc/track?input=${input}`));
  expect(await stream.text()).toMatch(/"httpStatus":404.*"reason":"NOT_FOUND"/);
});

test('the list is newest first, in pages, and by status', async () => {
  const shop = await boot();
  await place(shop);
  await (await place(shop)).pay();
  await place(shop);
  const { list } = shop.as(OWNER);
  const numbers = async (input) => (await list(input)).items.map(({ number }) => number);
  expect(await numbers({ limit: 2 })).toEqual([1003, 1002]);
  expect(await numbers({ cursor: (await list({ limit: 2 })).nextCursor })).toEqual([1001]);
  expect(await numbers({ status: 'confirmed' })).toEqual([1002]);
  await expect(list({ cursor: 'nonsense' })).rejects.toMatchObject({ code: 'BAD_REQUEST' });
});

test('orders are found by number, address or name, with signs taken as text', async () => {
  const shop = await boot();
  await place(shop);
  await place(shop, { email: 'first_last@example.org', isTest: true });
  const found = async (input) => (await shop.as(OWNER).list(input)).items.map(({ number }) => number);
  expect(await found({ text: '#1001' })).toEqual([1001]);
  expect(await found({ text: 'T_LAST' })).toEqual([1002]);
  expect(await found({ text: 'byron' })).toEqual([1002, 1001]);
  expect(await found({ text: '%' })).toEqual([]);
  expect(await found({ isTest: false })).toEqual([1001]);
  expect(await found({ placedBefore: '2020-01-01T00:00:00.000Z' })).toEqual([]);
});

test('a note is kept once, with its author, and the shopper never sees it', async () => {
  const shop = await boot();
  const order = await place(shop);
  const note = { orderId: order.orderId, idempotencyKey: randomUUID(), text: 'Rang about the colour.' };
  await Promise.all([shop.as(FULFILMENT).addNote(note), shop.as(FULFILMENT).addNote(note)]);
  expect(await shop.as(OWNER).listNotes(order)).toMatchObject([{ author: 'Packer', text: note.text }]);
  expect(JSON.stringify(await shop.as(GUEST).get(order))).not.toContain('Rang');
});

test('invoice numbers have no gaps, whatever is cancelled, and test orders have their own', async () => {
  const shop = await boot();
  const placed = await Promise.all(
    Array.from({ length: 12 }, (_, n) => place(shop, { isTest: n % 3 === 1 })),
  );
  await Promise.all(placed.map((order, n) => (n % 3 === 2 ? order.cancel() : order.pay())));
  await shop.settled();
  const invoices = await Promise.all(placed.map((order) => shop.ask(GetInvoice, order)));
  expect(invoices.flatMap((invoice) => invoice?.number ?? []).sort()).toEqual(
    ['INV', 'TEST'].flatMap((series) => [1, 2, 3, 4].map((n) => `${series}-00000${n}`)),
  );
});

test('an invoice keeps the time zone of its day, which is UTC for one that an older release issued', async () => {
  const shop = await boot();
  const order = await place(shop);
  await order.pay();
  await shop.settled();
  expect(await shop.sql`select seller ->> 'timeZone' as zone from orders.invoice`).toEqual([{ zone: 'UTC' }]);
  await shop.sql`update orders.invoice set seller = seller - 'timeZone'`;
  expect((await shop.ask(GetInvoice, order)).seller.timeZone).toBe('UTC');
});

test('the currency can change only until the first order, which must be in the new one', async () => {
  const shop = await boot();
  await shop.publish(CurrencyChanged, { from: 'GBP', to: 'USD' });
  await expect(place(shop, { currency: 'GBP' })).rejects.toMatchObject(invalidState);
  await place(shop);
  await expect(shop.publish(CurrencyChanged, { from: 'USD', to: 'EUR' })).rejects.toMatchObject(invalidState);
});
