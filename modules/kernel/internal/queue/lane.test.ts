import { once } from 'node:events';
import net from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { command, external, GetBacklog, ListRetrying } from '../../index';
import { defineModule, handle, router } from '../../server';
import { bootTogether } from '../../testing';

const Word = z.object({ word: z.string() });
const Jot = command('pad.Jot', { input: Word });
const Phone = external('pad.Phone', { input: Word, timeoutMs: 60_000 });
const Later = command('pad.Later', { input: Word.extend({ what: z.string() }) });

/** A way to the database that breaks the first connection to carry this text, before it arrives. */
async function cutAt(text, databaseUrl) {
  const url = new URL(databaseUrl);
  const [port, host] = [Number(url.port), url.hostname];
  const line = { isCut: false, url: '' };
  const relay = (from, to) => {
    from.on('error', () => undefined).on('close', () => to.destroy());
    from.on('data', (bytes) => {
      if (line.isCut || !bytes.includes(text)) return to.write(bytes);
      line.isCut = true;
      from.destroy();
    });
  };
  const server = net.createServer((shop) => {
    const database = net.connect(port, host);
    relay(shop, database);
    relay(database, shop);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  line.url = Object.assign(url, { port: server.address().port }).href;
  return line;
}

/** One shop queues the work, and another does it over a line that breaks once. */
async function boot(text, onPhone = () => undefined) {
  const pad = defineModule({
    name: 'pad',
    dependsOn: [],
    contract: {},
    wiring: [
      handle(Jot, async ({ word }, ctx) => void (await ctx.sql`insert into public.word values (${word})`)),
      handle(Phone, async ({ word }) => void (await onPhone(word))),
      handle(Later, ({ what, word }, ctx) => ctx.queue({ Jot, Phone }[what], { word })),
    ],
  });
  const shop = await bootTogether([pad], router({}), { work: false });
  await shop.sql`create table public.word (word text)`;
  const line = await cutAt(text, shop.options.databaseUrl);
  const worker = await bootTogether([pad], router({}), { databaseUrl: line.url });
  return { shop, worker, cut: () => vi.waitFor(() => expect(line.isCut).toBe(true), 10_000) };
}

test.each([
  ['as its lane starts', '_private_tasks'],
  ['as it is fetched', 'first word'],
  ['as it is marked done', 'complete_job'],
])('a job takes effect once, and so does the next, if the connection breaks %s', async (_, text) => {
  const { shop, cut } = await boot(text);
  await shop.send(Later, { what: 'Jot', word: 'first word' });
  await shop.send(Later, { what: 'Phone', word: 'anyone' });
  await cut();
  await shop.send(Later, { what: 'Jot', word: 'second word' });
  await shop.settled();
  expect(await shop.sql`select word from public.word order by 1`).toEqual([
    { word: 'first word' },
    { word: 'second word' },
  ]);
});

test('a job is tried again if the connection breaks as its failure is recorded', async () => {
  const onPhone = vi.fn().mockRejectedValueOnce(new Error('Engaged.'));
  const { shop, cut } = await boot('fail_job', onPhone);
  await shop.send(Later, { what: 'Phone', word: 'hello' });
  await cut();
  await shop.settled();
  expect(onPhone).toHaveBeenCalledTimes(2);
  expect(await shop.ask(GetBacklog, {})).toEqual({ backlog: 0, parked: 0 });
});

test('a job that lost its connection is tried again without back-off, unlike one that failed', async () => {
  const callsFor = (word) => onPhone.mock.calls.filter(([called]) => called === word).length;
  const onPhone = vi.fn(async (word) => {
    if (callsFor(word) > 1) return;
    // As after three crashes. The wait after a fourth attempt is 55 seconds.
    await shop.sql`update graphile_worker._private_jobs set attempts = 4 where payload -> 'input' ->> 'word' = ${word}`;
    if (word === 'engaged') throw new Error('Engaged.');
    await shop.sql`select pg_terminate_backend(pg_backend_pid())`;
  });
  const { shop } = await boot('never sent', onPhone);
  await shop.send(Later, { what: 'Phone', word: 'engaged' });
  await shop.send(Later, { what: 'Phone', word: 'cut off' });
  await vi.waitFor(() => expect(callsFor('cut off')).toBe(2), 30_000);
  expect(await shop.ask(ListRetrying, {})).toContainEqual(
    expect.objectContaining({ error: 'Engaged.', attempts: 4 }),
  );
});

test('a job that is running when its lane breaks runs once, and delays no new one', async () => {
  let hangUp;
  const talking = new Promise((resolve) => (hangUp = resolve));
  const onPhone = vi.fn((word) => word === 'long' && talking);
  const { shop, worker, cut } = await boot('complete_job', onPhone);
  onTestFinished(() => hangUp());
  await shop.send(Later, { what: 'Phone', word: 'long' });
  await shop.send(Later, { what: 'Phone', word: 'short' });
  await cut();
  await shop.send(Later, { what: 'Phone', word: 'new' });
  await vi.waitFor(() => expect(onPhone).toHaveBeenCalledWith('new'), 10_000);
  // Long enough for a round that would wrongly free it.
  await new Promise((resolve) => setTimeout(resolve, 6000));
  hangUp();
  await shop.settled();
  expect(onPhone.mock.calls.filter(([word]) => word === 'long')).toHaveLength(1);
  await worker.close();
});
