import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { command, event, external, GetBacklog, ListParked, RetryParked } from '../../index';
import { defineModule, handle, on, router } from '../../server';
import { bootTogether } from '../../testing';

const Word = z.object({ word: z.string() });
const Said = event('pad.Said', Word);
const Jot = command('pad.Jot', { input: Word, attempts: 2 });
const Phone = external('pad.Phone', { input: Word });
const Later = command('pad.Later', {
  input: Word.extend({ what: z.string(), runAt: z.string().optional() }),
});
const Post = external('post.Post', { input: Word });

const jot = (ctx, word) => ctx.sql`insert into public.word values (${word})`;
const words = async (shop) =>
  (await shop.sql`select word from public.word order by 1`).map((row) => row.word);
const listener = (name, subscriber) =>
  defineModule({ name, dependsOn: ['pad'], contract: {}, wiring: [on(Said, subscriber)] });
const recorder = listener('recorder', async (events, ctx) => {
  for (const { data } of events) await jot(ctx, data.word);
});

async function boot(others, { onJot = jot, onPhone = jot, onPost = jot, ...options } = {}) {
  const post = defineModule({
    name: 'post',
    dependsOn: [],
    contract: {},
    wiring: [handle(Post, async ({ word }, ctx) => void (await onPost(ctx, word)))],
  });
  const pad = defineModule({
    name: 'pad',
    dependsOn: ['post'],
    contract: {},
    wiring: [
      handle(Jot, async ({ word }, ctx) => void (await onJot(ctx, word))),
      handle(Phone, async ({ word }, ctx) => void (await onPhone(ctx, word))),
      handle(Later, ({ what, word, runAt }, ctx) => {
        ctx.queue({ Jot, Phone, Post }[what], { word }, { runAt: runAt && new Date(runAt) });
      }),
    ],
  });
  const shop = await bootTogether([post, pad, ...others], router({}), { work: false, ...options });
  await shop.sql`create table if not exists public.word (word text)`;
  return shop;
}

describe('events', () => {
  test('wait in the database, then arrive in batches', async () => {
    const sizes = [];
    const shop = await boot([listener('counter', (events) => sizes.push(events.length))]);
    await Promise.all(Array.from({ length: 130 }, () => shop.publish(Said, { word: 'a' })));
    expect(await shop.ask(GetBacklog, {})).toEqual({ backlog: 130, parked: 0 });
    await shop.work();
    await shop.settled();
    expect(sizes).toEqual([100, 30]);
  });

  test('take effect once when two processes share them', async () => {
    const one = await boot([recorder]);
    const two = await boot([recorder], { databaseUrl: one.options.databaseUrl });
    await Promise.all([one.work(), two.work()]);
    const said = Array.from({ length: 200 }, (_, n) => String(1000 + n));
    await Promise.all(said.map((word, n) => (n % 2 ? one : two).publish(Said, { word })));
    await one.settled();
    expect(await words(one)).toEqual(said);
  });

  test('that fail go on alone, are parked in the end, and can be retried', async () => {
    let broken = true;
    const picky = listener('picky', async (events, ctx) => {
      for (const { data } of events) await jot(ctx, data.word);
      if (broken && events.some(({ data }) => data.word === 'bad'))
        throw new Error('smtp://shop:hunter2@mail');
    });
    const shop = await boot([picky]);
    for (const word of ['a', 'bad', 'c']) await shop.publish(Said, { word });
    await shop.work();
    await shop.settled();
    expect(await words(shop)).toEqual(['a', 'c']);

    for (let attempt = 0; attempt < 10; attempt++) await shop.fastForward();
    expect(await shop.ask(GetBacklog, {})).toEqual({ backlog: 0, parked: 1 });
    expect(await shop.failedChecks()).toEqual(['kernel.stuck-jobs']);
    const [parked] = await shop.ask(ListParked, {});
    expect(parked).toMatchObject({ task: 'picky:pad.Said', error: 'smtp://shop:[Redacted]@mail' });

    broken = false;
    await shop.send(RetryParked, { id: parked.id });
    await shop.settled();
    expect(await words(shop)).toEqual(['a', 'bad', 'c']);
    expect(await shop.failedChecks()).toEqual([]);
    await expect(shop.send(RetryParked, { id: parked.id })).rejects.toMatchObject({ reason: 'NOT_FOUND' });
  });

  test('reach one subscriber while another hangs', async () => {
    let release;
    const hung = new Promise((resolve) => (release = resolve));
    const shop = await boot([listener('hung', () => hung), recorder]);
    await shop.work();
    await shop.publish(Said, { word: 'a' });
    await shop.publish(Said, { word: 'b' });
    await vi.waitFor(async () => expect(await words(shop)).toEqual(['a', 'b']), 10_000);
    release();
  });

  test('still arrive after every connection is cut', async () => {
    const shop = await boot([recorder]);
    await shop.work();
    const outsider = await boot([recorder], { databaseUrl: shop.options.databaseUrl });
    await outsider.sql`
      select pg_terminate_backend(pid, 5000) from pg_stat_activity
      where datname = current_database() and pid <> pg_backend_pid()`;
    await outsider.publish(Said, { word: 'a' });
    await outsider.send(Later, { what: 'Jot', word: 'b' });
    await outsider.settled();
    expect(await words(outsider)).toEqual(['a', 'b']);
  });

  test('that are a minute overdue fail the audit', async () => {
    const shop = await boot([recorder]);
    await shop.publish(Said, { word: 'a' });
    expect(await shop.failedChecks()).toEqual([]);
    await shop.sql`update kernel.delivery set queued_at = queued_at - interval '61 seconds'`;
    expect(await shop.failedChecks()).toEqual(['kernel.stuck-deliveries']);
  });
});

describe('queued commands', () => {
  test('run now, or not before their time', async () => {
    const shop = await boot([]);
    await shop.work();
    await shop.send(Later, { what: 'Jot', word: 'now' });
    await shop.send(Later, {
      what: 'Jot',
      word: 'tomorrow',
      runAt: new Date(Date.now() + 86_400_000).toISOString(),
    });
    await shop.settled();
    expect(await words(shop)).toEqual(['now']);
    await shop.fastForward();
    expect(await words(shop)).toEqual(['now', 'tomorrow']);
  });

  test('take effect once if their job runs twice', async () => {
    const shop = await boot([]);
    await shop.send(Later, { what: 'Jot', word: 'a' });
    await shop.sql`select graphile_worker.add_job('pad.Jot', payload) from graphile_worker._private_jobs`;
    await shop.work();
    await shop.settled();
    expect(await words(shop)).toEqual(['a']);
  });

  test('are parked after their attempts', async () => {
    const shop = await boot([], { onJot: () => Promise.reject(new Error('No ink.')) });
    await shop.work();
    await shop.send(Later, { what: 'Jot', word: 'a' });
    await shop.fastForward();
    expect(await shop.ask(ListParked, {})).toMatchObject([{ task: 'pad.Jot', error: 'No ink.' }]);
  });

  test('that are a minute overdue fail the audit', async () => {
    const shop = await boot([]);
    await shop.send(Later, { what: 'Jot', word: 'a' });
    expect(await shop.failedChecks()).toEqual([]);
    await shop.send(Later, { what: 'Jot', word: 'b', runAt: new Date(Date.now() - 61_000).toISOString() });
    expect(await shop.failedChecks()).toEqual(['kernel.stuck-jobs']);
  });

  test("are not starved by another module's hanging calls to the outside", async () => {
    let release;
    const hung = new Promise((resolve) => (release = resolve));
    const shop = await boot([], { onPost: () => hung });
    await shop.work();
    await Promise.all(Array.from({ length: 60 }, () => shop.send(Later, { what: 'Post', word: 'x' })));
    await shop.send(Later, { what: 'Phone', word: 'external' });
    await shop.send(Later, { what: 'Jot', word: 'local' });
    await vi.waitFor(async () => expect(await words(shop)).toEqual(['external', 'local']), 10_000);
    release();
  });

  test('held by a process are left to it while it lives, and taken up when it dies', async () => {
    const shop = await boot([]);
    await shop.send(Later, { what: 'Phone', word: 'held' });
    const other = new pg.Client(shop.options.databaseUrl);
    await other.connect();
    onTestFinished(() => other.end());
    await other.query(`select pg_advisory_lock(hashtextextended('other', 0))`);
    await shop.sql`
      update graphile_worker._private_jobs set locked_by = 'other', locked_at = now() - interval '30 seconds'`;

    await shop.work();
    await new Promise((resolve) => setTimeout(resolve, 2500));
    expect(await words(shop)).toEqual([]);
    await other.end();
    await shop.settled();
    expect(await words(shop)).toEqual(['held']);
  });
});
