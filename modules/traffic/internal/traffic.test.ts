import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InvalidState, SYSTEM } from '@modules/kernel';
import { bootAlone, fake, FULFILMENT, MANAGER } from '@modules/kernel/testing';
import { AddNote, GetOrders, OrderPlaced } from '@modules/orders';
import { GetTraffic } from '..';
import { traffic } from '../module';
import { MOST_MARKS, Trails } from './trails';

const orderId = randomUUID();
const note = (text, id = orderId) => ({ orderId: id, idempotencyKey: randomUUID(), text });

const boot = (options = {}) =>
  bootAlone(
    traffic,
    [
      fake(GetOrders, () => []),
      fake(AddNote, ({ text }) => {
        if (text.startsWith('refuse')) throw InvalidState(text);
        if (text.startsWith('break')) throw Object.assign(new Error(text), { code: 'ENOSPC' });
      }),
    ],
    { work: false, ...options },
  );

test('counts add up across processes, and a refusal is no error', async () => {
  const one = await boot();
  const two = await boot({ databaseUrl: one.options.databaseUrl });
  for (const shop of [one, two])
    await Promise.allSettled(['fine', 'refuse', 'break'].map((text) => shop.send(AddNote, note(text))));
  await Promise.all([one, two].map((shop) => shop.bus.observers.flush()));

  const [flow, ...others] = await one.as(MANAGER).get();
  expect(others).toEqual([]);
  expect(flow).toMatchObject({ from: 'outside', to: 'orders', name: 'orders.AddNote', kind: 'command' });
  expect(flow).toMatchObject({ joined: false, count: 6, errors: 2 });
  expect(flow.meanMs).toBeGreaterThan(0);
  expect(flow.maxMs).toBeGreaterThanOrEqual(flow.meanMs);
});

test('a flush is one statement, and none when idle; it stores no content, and survives a bad id', async () => {
  const shop = await boot();
  await shop.bus.observers.stop();
  await Promise.allSettled([
    ...['Ada Secret', 'refuse Ada Secret', 'break Ada Secret'].map((text) => shop.send(AddNote, note(text))),
    shop.send(AddNote, note('fine', 'Ada Secret')),
  ]);
  const statements = vi.spyOn(pg.Pool.prototype, 'query');
  onTestFinished(() => statements.mockRestore());
  await shop.bus.observers.flush();
  await shop.bus.observers.flush();
  expect(statements).toHaveBeenCalledTimes(1);

  const trails = await shop.sql`select * from traffic.trail`;
  expect(trails.map(({ marks }) => marks[0][9]).sort()).toEqual(['Error ENOSPC', 'INVALID_STATE', undefined]);
  expect(JSON.stringify([trails, await shop.sql`select * from traffic.tally`])).not.toContain('Secret');
});

test('old counts leave the period, and upkeep prunes them and old trails', async () => {
  const shop = await boot();
  await shop.publish(OrderPlaced, { orderId });
  await shop.bus.observers.stop();
  const age = async (days) => {
    await shop.sql`update traffic.tally set minute = now() - make_interval(days => ${days})`;
    await shop.sql`update traffic.trail set at = now() - make_interval(days => ${days})`;
    await shop.keepUp();
    return shop.sql.one`
      select (select count(*) from traffic.tally) as tallies, (select count(*) from traffic.trail) as trails`;
  };
  expect(await age(6)).toEqual({ tallies: 1, trails: 1 });
  expect(await shop.ask(GetTraffic, { minutes: 60 })).toEqual([]);
  expect(await shop.ask(GetTraffic, { minutes: 10_080 })).toHaveLength(1);
  expect(await age(8)).toEqual({ tallies: 0, trails: 1 });
  expect(await age(31)).toEqual({ tallies: 0, trails: 0 });
});

test('only managers look, at a period that is kept and an order that exists', async () => {
  const shop = await boot();
  await expect(shop.as(FULFILMENT).get()).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(shop.as(FULFILMENT).timeline({ orderId })).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(shop.as(MANAGER).get({ minutes: 0 })).rejects.toMatchObject({ code: 'BAD_REQUEST' });
  await expect(shop.as(MANAGER).timeline({ orderId })).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

const stepIn = (correlationId, input) => ({
  ...{ kind: 'command', name: 'a.B', from: 'outside', to: 'a', joined: false, startedAt: 1, ms: 1, input },
  envelope: { id: correlationId, correlationId, causationId: null, actor: SYSTEM },
});

test('a request that names its order only after a flush is kept whole, and one that never does is dropped', () => {
  const trails = new Trails();
  for (const chain of ['late', 'never']) trails.add(stepIn(chain, {}));
  expect(trails.take()).toEqual([]);
  trails.add(stepIn('late', { orderId }));
  expect(trails.take()).toMatchObject([{ correlationId: 'late', orderId, marks: { length: 2 } }]);
  trails.add(stepIn('never', { orderId }));
  expect(trails.take()).toMatchObject([{ marks: { length: 1 } }]);
});

test('a request about two orders leaves a trail for each', () => {
  const [trails, ids] = [new Trails(), [orderId, randomUUID()]];
  for (const id of ids) trails.add(stepIn('both', { orderId: id }));
  expect(trails.take().map((trail) => trail.orderId)).toEqual(ids);
});

test('what waits for a flush is bounded', () => {
  const trails = new Trails();
  for (let n = 0; n < MOST_MARKS.inAll + 10; n++) trails.add(stepIn(String(n), { orderId }));
  expect(trails.take()).toHaveLength(MOST_MARKS.inAll);
  for (let n = 0; n < MOST_MARKS.inTrail + 10; n++) trails.add(stepIn('one', { orderId }));
  expect(trails.take()[0].marks).toHaveLength(MOST_MARKS.inTrail);
});
