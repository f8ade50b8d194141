import { randomUUID } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  CountEvents,
  event,
  ListEvents,
  ListRetrying,
  ListWaiting,
  Replay,
  TallyEvents,
  Upkeep,
} from '../../index';
import { defineModule, on, router, supply } from '../../server';
import { bootTogether } from '../../testing';

const SaidFirst = event('pad.Said', z.object({ word: z.string() }));
const SaidNext = event('pad.Said', z.object({ words: z.array(z.string()) }), [
  ({ word }) => ({ words: [word] }),
]);
const Hummed = event('pad.Hummed', z.object({ word: z.string() }));

const moduleOf = (name, dependsOn, wiring) => defineModule({ name, dependsOn, contract: {}, wiring });

/** A release in which each of the named modules listens to this version of the event. */
async function release(Said, listeners, options = {}) {
  const heard = Object.fromEntries(listeners.map((name) => [name, []]));
  const modules = listeners.map((name) =>
    moduleOf(name, ['pad'], [on(Said, (events) => heard[name].push(...events.map(({ data }) => data)))]),
  );
  const shop = await bootTogether([moduleOf('pad', [], []), ...modules], router({}), options);
  return { shop, heard, databaseUrl: shop.options.databaseUrl };
}

test('an event that an older release queued is delivered upgraded', async () => {
  const { shop: older, databaseUrl } = await release(SaidFirst, ['ear'], { work: false });
  await older.publish(SaidFirst, { word: 'old' });
  const { shop, heard } = await release(SaidNext, ['ear'], { databaseUrl });
  await shop.publish(SaidNext, { words: ['new'] });
  await shop.settled();
  expect(heard.ear).toEqual([{ words: ['old'] }, { words: ['new'] }]);
});

test('an event from a newer release waits, with its reason, for a process that can read it', async () => {
  const newer = await release(SaidNext, ['ear'], { work: false });
  await newer.shop.publish(SaidNext, { words: ['new'] });
  const older = await release(SaidFirst, ['ear'], { databaseUrl: newer.databaseUrl });
  await older.shop.fastForward();
  expect(older.heard.ear).toEqual([]);
  expect(await older.shop.ask(ListWaiting, {})).toMatchObject([{ task: 'ear:pad.Said', count: 1 }]);
  expect(await older.shop.ask(ListRetrying, {})).toMatchObject([
    { task: 'ear:pad.Said', error: 'pad.Said version 2 is from a newer release.', maxAttempts: 10 },
  ]);

  await older.shop.close();
  await newer.shop.work();
  await newer.shop.fastForward();
  expect(newer.heard.ear).toEqual([{ words: ['new'] }]);
  expect(await newer.shop.ask(ListRetrying, {})).toEqual([]);
});

test('a replay reaches one module, once, and old events that wait for it are not overdue', async () => {
  const { shop, heard } = await release(SaidFirst, ['ear', 'other'], { work: false });
  await shop.publish(SaidFirst, { word: 'a' });
  await shop.publish(Hummed, { word: 'b' });
  await Promise.all([shop.catchUp('ear'), shop.catchUp('other')]);
  await shop.sql`update kernel.event set at = now() - interval '1 day'`;

  for (let n = 0; n < 2; n++) await shop.send(Replay, { module: 'ear', names: ['pad.Said'] });
  expect(await shop.ask(ListWaiting, {})).toMatchObject([{ task: 'ear:pad.Said', count: 1 }]);
  expect(await shop.failedChecks()).toEqual([]);
  await shop.catchUp('ear');
  expect(heard).toEqual({ ear: [{ word: 'a' }, { word: 'a' }], other: [{ word: 'a' }] });
});

test('the log is counted by name, and searched by a field from a moment on', async () => {
  const { shop } = await release(SaidFirst, [], { work: false });
  const [id, since] = [randomUUID(), new Date().toISOString()];
  for (const word of [id, id, 'other']) await shop.publish(SaidFirst, { word });
  await shop.publish(Hummed, { word: id });

  expect(await shop.ask(CountEvents, { names: ['pad.Said'] })).toBe(3);
  const tallies = await shop.ask(TallyEvents, { names: ['pad.Said'], about: 'word' });
  expect(Object.fromEntries(tallies.map((row) => [row.id, row.count]))).toEqual({ [id]: 2, other: 1 });
  const found = await shop.ask(ListEvents, { about: 'word', id, since });
  expect(found.map(({ name }) => name)).toEqual(['pad.Said', 'pad.Said', 'pad.Hummed']);
  expect(await shop.ask(ListEvents, { about: 'word', id, since: '2999-01-01T00:00:00Z' })).toEqual([]);
});

test('upkeep is done when work starts, and one chore that fails stops no other', async () => {
  const chores = [vi.fn().mockRejectedValue(new Error('No.')), vi.fn().mockResolvedValue(undefined)];
  const modules = chores.map((chore, n) => moduleOf(`keeper${'ab'[n]}`, [], [supply(Upkeep, () => chore)]));
  const shop = await bootTogether(modules, router({}), { work: false });
  expect(chores[1]).not.toHaveBeenCalled();
  await shop.work();
  await shop.close();
  for (const chore of chores) expect(chore).toHaveBeenCalledTimes(1);
});
