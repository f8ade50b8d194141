import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createLogger, isPassing, router } from '../../server';
import { bootTogether } from '../../testing';
import { openPool } from './pool';

const JOT = { name: 'pad.Jot', timeoutMs: 60_000 };

/** A shop whose table `word` runs this statement while it commits. */
async function committing(statement) {
  const shop = await bootTogether([], router({}), { work: false });
  await shop.bus.database.pool.query(`
    create table public.word (word text);
    create function public.late() returns trigger language plpgsql as $$ begin ${statement}; return null; end $$;
    create constraint trigger late after insert on public.word initially deferred
      for each row execute function public.late()`);
  const jot = () =>
    shop.bus.transaction(JOT, ({ sql }) => sql`insert into public.word values ('a')`).catch((error) => error);
  return { shop, jot };
}

function holdTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

test.each([
  ['perform pg_terminate_backend(pg_backend_pid()); perform pg_sleep(1)', true],
  ['perform 1 / 0', false],
])('whether a COMMIT that ends in "%s" is worth another try: %s', async (statement, passing) => {
  const failure = await (await committing(statement)).jot();
  expect(failure).toBeInstanceOf(Error);
  expect(isPassing(failure)).toBe(passing);
});

test('a COMMIT that is never answered times out, and gives up its connection', async () => {
  const { shop, jot } = await committing('perform pg_sleep(100)');
  const sleepers = () => shop.sql`
    select pid from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'`;
  holdTimers();
  const failure = jot();
  while ((await sleepers()).length === 0);
  vi.advanceTimersByTime(JOT.timeoutMs + 10_000);
  vi.useRealTimers();

  expect(await failure).toMatchObject({ name: 'TimedOut' });
  await expect.poll(sleepers).toEqual([]);
});

test('a database that accepts a connection and stays silent is an outage', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const pool = openPool(`postgres://shop@127.0.0.1:${server.address().port}/shop`, 1, createLogger('silent'));
  holdTimers();
  const failure = pool.query('select').catch((error) => error);
  const [socket] = await once(server, 'connection');
  vi.advanceTimersByTime(10_000);

  expect(isPassing(await failure)).toBe(true);
  socket.destroy();
});
