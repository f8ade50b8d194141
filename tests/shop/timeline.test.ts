import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { command, Nothing } from '@modules/kernel';
import { defineModule, handle, on, within } from '@modules/kernel/server';
import { OWNER } from '@modules/kernel/testing';
import { OrderCancelled, OrderPlaced } from '@modules/orders';
import { openMarket, orderOf, times } from '../support/market';

/** Queues a job that names no order, out of a batch of several orders' events. */
const SendFlowers = command('florist.SendFlowers', { input: Nothing });
const florist = defineModule({
  name: 'florist',
  dependsOn: ['orders'],
  contract: {},
  wiring: [
    handle(SendFlowers, () => undefined),
    on(OrderPlaced, (events, ctx) => events.map((cause) => ctx.queue(SendFlowers, {}, { cause }))),
  ],
});

/** Each step as the path of names that leads to it. A listener goes by its module. */
function pathsOf({ steps }) {
  const path = [];
  return steps.map(({ depth, kind, name, to }) => {
    path.splice(depth, Infinity, kind === 'participant' || kind === 'subscriber' ? to : name.split('.')[1]);
    return path.join(' ');
  });
}

test('an order’s steps nest by cause, across jobs, batches and processes, and its events outlive them', async () => {
  const front = await openMarket({ work: false, extraModules: [florist] });
  const mug = await front.sell(1000, 10);
  const [{ data: order }] = await times(3, () => front.place(orderOf([[mug, 1]], 1000)));
  const back = await openMarket({ databaseUrl: front.shop.options.databaseUrl, extraModules: [florist] });
  await back.shop.settled();
  await front.shop.as(OWNER).shipping.ship({ orderId: order.orderId, idempotencyKey: randomUUID() });
  await back.shop.settled();
  for (const { shop } of [front, back]) await shop.bus.observers.flush();

  const { chains } = await front.staff.traffic.timeline(order);
  expect(chains).toHaveLength(2);
  const [placing, shipping] = chains.map(pathsOf);
  expect(placing.filter((path) => !path.startsWith('PlaceOrder'))).toEqual([]);
  for (const pattern of [
    /^PlaceOrder CreateOrder OrderPlaced customers$/,
    /^PlaceOrder ReserveStock StockReserved$/,
    /CollectPayment SettleAttempt PaymentSucceeded checkout RecordPayment OrderConfirmed orders$/,
    /OrderPlaced florist SendFlowers$/,
  ])
    expect(
      placing.filter((path) => pattern.test(path)),
      `${pattern} in ${placing.join('\n')}`,
    ).toHaveLength(1);
  expect(shipping).toContainEqual(expect.stringMatching(/RecordShipment OrderShipped notifications$/));

  await front.shop.sql`delete from traffic.trail`;
  const logged = (await front.staff.traffic.timeline(order)).chains.map(pathsOf);
  expect(logged).toEqual([
    ['OrderPlaced', 'StockReserved', 'PaymentSucceeded', 'OrderConfirmed'],
    ['OrderShipped'],
  ]);
});

test('a step that fails shows its error, and those before it show as rolled back', async () => {
  const veto = within(OrderCancelled, () => Promise.reject(new RangeError('Ada cannot cancel.')));
  const extraModules = [defineModule({ name: 'veto', dependsOn: ['orders'], contract: {}, wiring: [veto] })];
  const market = await openMarket({ extraModules });
  const { orderId } = await market.buy(orderOf([[await market.sell(1000, 10), 1]], 1000));
  await expect(market.shop.as(OWNER).orders.cancel({ orderId, reason: 'Asked to' })).rejects.toThrow();
  await market.shop.bus.observers.flush();

  const [placing, cancelling] = (await market.staff.traffic.timeline({ orderId })).chains;
  expect(placing.steps.filter(({ error, rolledBack }) => error || rolledBack)).toEqual([]);
  expect(cancelling.steps.filter(({ rolledBack }) => !rolledBack)).toMatchObject([
    { name: 'orders.CancelOrder', error: 'RangeError' },
    { to: 'veto', error: 'RangeError' },
  ]);
  expect(cancelling.steps).toContainEqual(
    expect.objectContaining({ name: 'inventory.ReleaseStock', rolledBack: true }),
  );
});
