import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { command, event, GUEST, query, refusal, Witness } from '@modules/kernel';
import { anyone, defineModule, handle, on, readConfig, router, Shop, supply } from '@modules/kernel/server';
import { createTestDatabase, OWNER } from '@modules/kernel/testing';
import { serve } from '../http';
import { freePort } from '../launcher/port.mjs';
import { hostModules } from './host';
import { readPlacement, worksHere } from './placement';
import { percentileOf, relayFor } from './relay';
import { assertMovable } from './ties';

const MODULES_SECRET = 'a-secret-of-thirty-two-characters';
const Closed = refusal<{ until: string }>('CLOSED', 422);
const Rung = event('bell.Rung', z.object({}));
const Where = query('bell.Where', { input: z.object({}), output: z.string() });
const Who = query('bell.Who', { input: z.object({}), output: z.string().optional() });
const Ring = command('bell.Ring', {
  input: z.object({ how: z.enum(['well', 'late', 'closed', 'broken', 'cut off']) }),
  refusals: [Closed],
  timeoutMs: 1_000,
});
const Inspect = command('porter.Inspect', { input: z.object({}), output: z.string() });

const api = router({
  where: anyone.query(({ ctx }) => ctx.ask(Where, {})),
  ring: anyone.input(Ring.input).mutation(({ input, ctx }) => ctx.send(Ring, input)),
});

function modulesAt(place, heard) {
  const bell = defineModule({
    name: 'bell',
    dependsOn: [],
    contract: {},
    wiring: [
      handle(Where, () => place),
      handle(Who, (_, ctx) => ctx.client),
      handle(Ring, async ({ how }, ctx) => {
        await ctx.publish(Rung, {});
        if (how === 'late') await sleep(1_500);
        if (how === 'closed') throw Closed('Come back tomorrow.', { until: 'tomorrow' });
        if (how === 'cut off') await ctx.sql`select pg_terminate_backend(pg_backend_pid())`;
        if (how === 'broken') throw new Error('select secret from vault');
      }),
      on(Rung, (events) => heard.push(...events.map(() => `rung ${place}`))),
      supply(Witness, () => async (deed) => void heard.push(`${deed.by.name} ${place}`)),
    ],
  });
  const porter = defineModule({
    name: 'porter',
    dependsOn: ['bell'],
    contract: {},
    wiring: [handle(Inspect, (_, ctx) => ctx.ask(Where, {}))],
  });
  return [bell, porter];
}

/** Two shops on one database, with `bell` served by the second. */
async function split({ share = 100, secret = MODULES_SECRET } = {}) {
  const [databaseUrl, port, heard] = [await createTestDatabase(), await freePort(), []];
  const MODULES_REMOTE = `bell=http://127.0.0.1:${port}?share=${share}`;
  const boot = async (place, env) => {
    const placement = readPlacement({ MODULES_REMOTE, MODULES_SECRET, ...env }, ['bell', 'porter']);
    const shop = new Shop(modulesAt(place, heard), api, {
      config: readConfig({ LOG_LEVEL: 'silent' }),
      databaseUrl,
      relay: relayFor(placement),
      works: (module) => worksHere(placement, module),
    });
    onTestFinished(() => shop.close());
    await shop.work();
    return { shop, placement };
  };
  const { shop } = await boot('here', { MODULES_SECRET: secret });
  const there = await boot('there', { MODULES_SERVED: 'bell' });
  const server = await serve({ host: '127.0.0.1', port }, hostModules(there.shop, there.placement));
  onTestFinished(() => server.drain(0));
  const post = async (path, input, headers = {}) => {
    const init = {
      method: 'POST',
      body: JSON.stringify(input),
      headers: { 'content-type': 'application/json', ...headers },
    };
    const response = await shop.api(new Request(`http://127.0.0.1/api/trpc/${path}`, init));
    return { status: response.status, ...(await response.json()) };
  };
  const logged = () => shop.bus.database.sql`select correlation_id, actor from kernel.event`;
  return { shop, server, port, heard, post, logged };
}

describe('a module in another process', () => {
  test('answers its calls under the caller’s actor and correlation id, and hears its events there', async () => {
    const { shop, heard, logged } = await split();
    const correlationId = crypto.randomUUID();
    await shop.bus
      .entrance({ id: correlationId, correlationId, causationId: null, actor: OWNER })
      .send(Ring, { how: 'well' });

    expect(await shop.ask(Where, {})).toBe('there');
    // The caps on unpaid orders count by it.
    const guest = { id: correlationId, correlationId, causationId: null, actor: GUEST };
    expect(await shop.bus.entrance(guest, { client: 'a client' }).ask(Who, {})).toBe('a client');
    expect(await logged()).toEqual([{ correlationId, actor: OWNER }]);
    await expect.poll(() => heard).toEqual(['Owner there', 'rung there']);
    // A query inside a transaction must see what that has not committed.
    expect(await shop.send(Inspect, {})).toBe('here');
  });

  test('refuses, times out and fails as it would in process, and rolls back', async () => {
    const { shop, post, logged } = await split();
    expect(await post('ring', { how: 'closed' })).toMatchObject({
      status: 422,
      error: { message: 'Come back tomorrow.', data: { reason: 'CLOSED', details: { until: 'tomorrow' } } },
    });
    await expect(shop.send(Ring, { how: 'badly' })).rejects.toMatchObject({ reason: 'INVALID_INPUT' });
    expect(await post('ring', { how: 'late' })).toMatchObject({ status: 503 });
    expect(await post('ring', { how: 'cut off' })).toMatchObject({ status: 503 });
    expect(await post('ring', { how: 'broken' })).toMatchObject({ status: 500 });
    await expect(shop.send(Ring, { how: 'broken' })).rejects.not.toThrow('vault');
    expect(await logged()).toEqual([]);
  });

  test('takes no call without the secret or for another module, and is a 503 while it is down', async () => {
    const { shop, server, port, post, logged } = await split({ secret: 'x'.repeat(32) });
    await expect(shop.send(Ring, { how: 'well' })).rejects.toThrow(/401.*same MODULES_SECRET/);
    const call = (name, body) =>
      fetch(`http://127.0.0.1:${port}/modules/${name}`, {
        method: 'POST',
        headers: { authorization: `Bearer ${MODULES_SECRET}` },
        body,
      });
    expect((await call('porter.Inspect', '{}')).status).toBe(404);
    expect((await call('bell.Ring', '{')).status).toBe(400);
    expect(await logged()).toEqual([]);

    await server.drain(0);
    expect(await post('where', {})).toMatchObject({ status: 503 });
  });

  test('takes a share of the callers, each of whom stays on one side', async () => {
    const { post } = await split({ share: 50 });
    const sides = () =>
      Promise.all(
        Array.from({ length: 20 }, async (_, n) => {
          const { result } = await post('where', {}, { 'user-agent': `browser ${n}` });
          return result.data;
        }),
      );
    const first = await sides();
    expect(new Set(first)).toEqual(new Set(['here', 'there']));
    expect(await sides()).toEqual(first);
  });

  test('gets nobody at a share of 0', async () => {
    expect(await (await split({ share: 0 })).shop.ask(Where, {})).toBe('here');
  });
});

test('callers spread evenly over the shares, and someone signed in is the same from anywhere', () => {
  const of = (actor, visitor) => percentileOf('search', { envelope: { actor }, visitor });
  const percentiles = Array.from({ length: 4000 }, (_, n) => of(GUEST, `visitor ${n}`));
  expect(percentiles.filter((percentile) => percentile < 25).length / 4000).toBeCloseTo(0.25, 1);
  expect([Math.min(...percentiles), Math.max(...percentiles)]).toEqual([0, 99]);
  expect(of(OWNER, 'home')).toBe(of(OWNER, 'work'));
});

describe('the settings', () => {
  const read = (env) => readPlacement({ MODULES_SECRET, ...env }, ['search', 'inventory']);
  const AT = 'http://127.0.0.1:3001';

  test.each([
    [{ MODULES_REMOTE: 'search' }, 'must be like'],
    [{ MODULES_REMOTE: `search=${AT}?share=101` }, 'from 0 to 100'],
    [{ MODULES_REMOTE: `serach=${AT}` }, 'no module serach'],
    [{ MODULES_SERVED: 'serach' }, 'no module serach'],
    [{ MODULES_REMOTE: `search=${AT},search.queries=${AT}` }, 'search twice'],
    [{ MODULES_SERVED: 'search', MODULES_SECRET: 'short' }, 'MODULES_SECRET must'],
  ])('%o are refused with the cause', (env, cause) => {
    expect(() => read(env)).toThrow(cause);
  });

  test.each([
    [`search=${AT}`, false],
    [`search=${AT}?share=99`, true],
    [`search.queries=${AT}`, true],
  ])('with %s, whether this process still works its queue is %s', (MODULES_REMOTE, works) => {
    expect(worksHere(read({ MODULES_REMOTE }), 'search')).toBe(works);
  });

  test('cannot move out a command that shares its caller’s transaction, but can move the queries', () => {
    expect(() => assertMovable(read({ MODULES_REMOTE: `inventory=${AT}` }))).toThrow(
      'checkout sends inventory.ReserveStock',
    );
    expect(() =>
      assertMovable(read({ MODULES_REMOTE: `inventory.queries=${AT},search=${AT}` })),
    ).not.toThrow();
  });
});
