import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { command, event, external, InvalidState, Nothing, port, query } from '../../index';
import { defineModule, handle, router, supply, within } from '../../server';
import { bootTogether } from '../../testing';

const Jot = command('pad.Jot', { input: z.object({ word: z.string() }) });
const Read = query('pad.Read', { input: Nothing, output: z.array(z.string()) });
const Jotted = event('pad.Jotted', z.object({ word: z.string() }));
const Run = command('desk.Run', {
  input: Nothing,
  output: z.unknown(),
  refusals: [InvalidState],
  timeoutMs: 2000,
});

const pad = defineModule({
  name: 'pad',
  dependsOn: [],
  contract: { Jot, Read, Jotted },
  wiring: [
    handle(Jot, async ({ word }, ctx) => {
      await ctx.sql`insert into public.word values (${word})`;
      await ctx.publish(Jotted, { word });
    }),
    handle(Read, async (_, ctx) =>
      (await ctx.sql`select word from public.word order by 1`).map((row) => row.word),
    ),
  ],
});

async function boot(wiring, dependsOn = ['pad']) {
  const desk = defineModule({ name: 'desk', dependsOn, contract: {}, wiring });
  const shop = await bootTogether([pad, desk], router({}), { work: false });
  await shop.sql`create table public.word (word text primary key)`;
  // These modules have no Prisma model of their own, so they borrow one.
  await shop.sql`grant usage on schema kernel to public`;
  await shop.sql`grant all on kernel.ticket to public`;
  return shop;
}

async function expectNothingLeft(shop) {
  expect(await shop.ask(Read, {})).toEqual([]);
  expect(await shop.published(Jotted)).toEqual([]);
}

describe('one transaction across modules', () => {
  test('a query sees what its caller has not committed, and Prisma shares the connection with SQL', async () => {
    const shop = await boot([
      handle(Run, async (_, ctx) => {
        await ctx.send(Jot, { word: 'a' });
        await ctx.db.kernelTicket.create({ data: { id: crypto.randomUUID() } });
        const [{ count }] = await ctx.sql`select count(*) from kernel.ticket`;
        return { inside: await ctx.ask(Read, {}), outside: await shop.ask(Read, {}), count };
      }),
    ]);
    expect(await shop.send(Run, {})).toEqual({ inside: ['a'], outside: [], count: 1 });
    expect(await shop.ask(Read, {})).toEqual(['a']);
  });

  test('a refusal undoes the writes, events and jobs of every module', async () => {
    const shop = await boot([
      handle(Run, async (_, ctx) => {
        await ctx.send(Jot, { word: 'a' });
        ctx.queue(Jot, { word: 'later' });
        throw InvalidState('No.');
      }),
    ]);
    await expect(shop.send(Run, {})).rejects.toMatchObject({ reason: 'INVALID_STATE' });
    await expectNothingLeft(shop);
    expect(await shop.sql`select id from graphile_worker.jobs`).toEqual([]);
  });

  test('a participant can refuse an event, even if the sender swallows the refusal', async () => {
    const shop = await boot([
      within(Jotted, () => Promise.reject(InvalidState('No.'))),
      handle(Run, (_, ctx) => ctx.send(Jot, { word: 'a' }).catch(() => 'fine')),
    ]);
    await expect(shop.send(Run, {})).rejects.toMatchObject({ reason: 'INVALID_STATE' });
    await expectNothingLeft(shop);
  });

  test('a swallowed SQL error is never reported as a success', async () => {
    const shop = await boot([handle(Run, (_, ctx) => ctx.sql`select 1 / 0`.catch(() => 'fine'))]);
    await expect(shop.send(Run, {})).rejects.toThrow('division by zero');
  });

  test('outside a transaction, Prisma can still open one of its own', async () => {
    const Phone = external('desk.Phone', { input: Nothing });
    const id = crypto.randomUUID();
    const shop = await boot([
      handle(
        Phone,
        async (_, { db }) =>
          void (await db.kernelTicket.upsert({ where: { id }, create: { id }, update: {} })),
      ),
    ]);
    await shop.send(Phone, {});
    expect(await shop.sql`select id from kernel.ticket`).toEqual([{ id }]);
  });

  test('the loser of a deadlock runs again', async () => {
    const Cross = command('desk.Cross', { input: z.object({ locks: z.array(z.int()) }), timeoutMs: 20_000 });
    let arrived = 0;
    const shop = await boot([
      handle(Cross, async ({ locks }, ctx) => {
        await ctx.sql`select pg_advisory_xact_lock(${locks[0]})`;
        arrived++;
        await vi.waitUntil(() => arrived >= 2, 10_000);
        await ctx.sql`select pg_advisory_xact_lock(${locks[1]})`;
      }),
    ]);
    await Promise.all([shop.send(Cross, { locks: [1, 2] }), shop.send(Cross, { locks: [2, 1] })]);
    expect(arrived).toBe(3);
  });

  test('a snapshot query does not see what commits while it runs', async () => {
    const ReadTwice = query('desk.ReadTwice', { input: Nothing, output: z.unknown(), snapshot: true });
    const shop = await boot([
      handle(ReadTwice, async (_, ctx) => {
        const before = await ctx.ask(Read, {});
        await shop.send(Jot, { word: 'a' });
        return [before, await ctx.ask(Read, {})];
      }),
    ]);
    expect(await shop.ask(ReadTwice, {})).toEqual([[], []]);
  });
});

describe('a time-out', () => {
  test('rolls the work back, and the handler can write no more', async () => {
    let late;
    const shop = await boot([
      handle(Run, async (_, ctx) => {
        await ctx.send(Jot, { word: 'early' });
        late = sleep(2200).then(() => ctx.send(Jot, { word: 'late' }));
        await late;
      }),
    ]);
    await expect(shop.send(Run, {})).rejects.toThrow('desk.Run took longer than 2000 ms');
    await expect(late).rejects.toThrow('The transaction has ended');
    await expectNothingLeft(shop);
  });

  test('interrupts a statement and frees its locks', async () => {
    const shop = await boot([
      handle(Run, async (_, ctx) => {
        await ctx.send(Jot, { word: 'a' });
        await ctx.sql`select pg_sleep(200)`;
      }),
    ]);
    await expect(shop.send(Run, {})).rejects.toThrow('took longer');
    await shop.send(Jot, { word: 'a' });
    expect(await shop.published(Jotted)).toHaveLength(1);
  });

  test('does not count the wait for a connection', async () => {
    const shop = await boot([handle(Run, (_, ctx) => ctx.sql`select pg_sleep(0.1)`)]);
    const results = await Promise.allSettled(Array.from({ length: 300 }, () => shop.send(Run, {})));
    expect(results.filter(({ status }) => status === 'rejected')).toEqual([]);
  });
});

describe('an idempotent command', () => {
  const Take = command('desk.Take', {
    input: z.object({ idempotencyKey: z.string(), word: z.string() }),
    output: z.number(),
    idempotent: true,
  });
  const take = handle(Take, async ({ word }, ctx) => {
    await ctx.send(Jot, { word });
    return Math.random();
  });

  test('runs once for concurrent repeats, which all get its result', async () => {
    const shop = await boot([take]);
    const input = { idempotencyKey: 'k', word: 'a' };
    const results = await Promise.all(Array.from({ length: 30 }, () => shop.send(Take, input)));
    expect(new Set(results).size).toBe(1);
    expect(await shop.published(Jotted)).toHaveLength(1);
    await expect(shop.send(Take, { ...input, word: 'b' })).rejects.toMatchObject({
      reason: 'IDEMPOTENCY_KEY_REUSED',
    });
  });

  test('leaves its key free when it fails', async () => {
    const shop = await boot([take]);
    await shop.send(Jot, { word: 'a' });
    await expect(shop.send(Take, { idempotencyKey: 'k', word: 'a' })).rejects.toThrow('duplicate key');
    await shop.send(Take, { idempotencyKey: 'k', word: 'b' });
    expect(await shop.ask(Read, {})).toEqual(['a', 'b']);
  });
});

describe('messages', () => {
  test('carry the correlation id, the cause and the actor', async () => {
    const shop = await boot([
      handle(Run, async (_, ctx) => {
        await ctx.send(Jot, { word: 'a' });
        await ctx.send(Jot, { word: 'b' });
      }),
    ]);
    await shop.send(Run, {});
    const [a, b] = await shop.sql`select * from kernel.event order by id`;
    expect(a).toMatchObject({ correlationId: b.correlationId, actor: { kind: 'system' } });
    expect(new Set([a.id, b.id, a.causationId, b.causationId]).size).toBe(4);
  });

  test.each(['nul\0', 'half \ud83d'])('with text that cannot be stored are refused: %j', async (word) => {
    const shop = await boot([]);
    await expect(shop.send(Jot, { word })).rejects.toMatchObject({
      reason: 'INVALID_INPUT',
      details: { fields: { word: expect.any(String) } },
    });
  });

  test('go only to declared modules', async () => {
    const shop = await boot([handle(Run, (_, ctx) => ctx.ask(Read, {}))], []);
    await expect(shop.send(Run, {})).rejects.toThrow('desk uses pad.Read, but pad is not in its dependsOn');
  });

  test('that are events are published by their owner alone', async () => {
    const shop = await boot([handle(Run, (_, ctx) => ctx.publish(Jotted, { word: 'a' }))]);
    await expect(shop.send(Run, {})).rejects.toThrow('desk cannot publish pad.Jotted');
  });

  test('that are external cannot be awaited in a transaction', async () => {
    const Phone = external('desk.Phone', { input: Nothing });
    const shop = await boot([handle(Phone, () => undefined), handle(Run, (_, ctx) => ctx.send(Phone, {}))]);
    await expect(shop.send(Run, {})).rejects.toThrow('desk.Phone cannot run in a transaction');
  });

  test('through a port reach every supplier, in the same transaction', async () => {
    const Words = port('desk.Words');
    const shop = await boot([
      supply(Words, (ctx) => () => ctx.ask(Read, {})),
      supply(Words, () => () => ['fixed']),
      handle(Run, async (_, ctx) => {
        await ctx.send(Jot, { word: 'a' });
        return Promise.all(ctx.suppliers(Words).map((words) => words()));
      }),
    ]);
    expect(await shop.send(Run, {})).toEqual([['a'], ['fixed']]);
  });
});
