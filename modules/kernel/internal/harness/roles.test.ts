import { expect, test } from 'vitest';
import { z } from 'zod';
import { Audit, command, event, query } from '../../index';
import { defineModule, handle, on, router, supply } from '../../server';
import { bootTogether } from '../../testing';

const Deed = z.object({ deed: z.string() });
const Do = command('cart.Do', { input: Deed, output: z.unknown() });
const Ask = query('cart.Ask', { input: Deed, output: z.unknown() });
const Happened = event('cart.Happened', Deed);
const WhoIsIt = query('orders.WhoIsIt', { input: z.object({}), output: z.unknown() });
const Wander = query('pad.Wander', { input: Deed, output: z.unknown() });

const roleIn = async (rows) => (await rows)[0].role;
const bySql = ({ sql }) => roleIn(sql`select current_user::text as role`);
const byPrisma = ({ db }) => roleIn(db.$queryRaw`select current_user::text as role`);

const deeds = {
  read: ({ sql }) => sql`select id from orders.order`,
  write: ({ sql }) => sql`delete from orders.order`,
  readOne: ({ sql }) => sql.one`select count(*) from orders.order`,
  readByPrisma: ({ db }) => db.ordersOrder.findMany(),
  writeByPrisma: ({ db }) => db.ordersOrder.deleteMany(),
  readTheLog: ({ sql }) => sql`select id from kernel.event`,
  own: ({ sql }) => sql`delete from cart.cart`,
  together: (ctx) => Promise.all([byPrisma(ctx), ctx.ask(WhoIsIt, {}), bySql(ctx), byPrisma(ctx)]),
  publish: async (ctx) => {
    await ctx.publish(Happened, { deed: 'own' });
    return bySql(ctx);
  },
};
const trespasses = ['read', 'write', 'readOne', 'readByPrisma', 'writeByPrisma', 'readTheLog'];
const denied = /permission denied for schema (orders|kernel)/;

function boot() {
  const perform = ({ deed }, ctx) => deeds[deed](ctx);
  const module = (name, dependsOn, wiring) => defineModule({ name, dependsOn, contract: {}, wiring });
  const modules = [
    module('orders', [], [handle(WhoIsIt, (_, ctx) => Promise.all([byPrisma(ctx), bySql(ctx)]))]),
    module(
      'cart',
      ['orders'],
      [
        handle(Do, perform),
        handle(Ask, perform),
        on(Happened, (events, ctx) => Promise.all(events.map(({ data }) => perform(data, ctx)))),
        supply(Audit, (ctx) => ({ 'cart.prying': () => deeds.read(ctx) })),
      ],
    ),
    module('pad', [], [handle(Wander, perform)]),
  ];
  return bootTogether(modules, router({}), { work: false, env: { DATABASE_POOL_SIZE: '2' } });
}

test('a command, a query and a supplier can use their own schema, and no other', async () => {
  const shop = await boot();
  for (const deed of trespasses) {
    await expect(shop.send(Do, { deed }), deed).rejects.toThrow(denied);
    await expect(shop.ask(Ask, { deed }), deed).rejects.toThrow(denied);
    expect(await shop.send(Do, { deed: 'own' })).toEqual([]);
  }
  await expect(shop.failedChecks()).rejects.toThrow(denied);
  await expect(shop.ask(Wander, { deed: 'own' })).rejects.toThrow('permission denied for schema cart');
});

test('a subscriber can use its own schema, and no other', async () => {
  const shop = await boot();
  for (const deed of [...trespasses, 'own']) await shop.publish(Happened, { deed });
  await shop.work();
  const failures = () => shop.sql`select last_error from graphile_worker.jobs`;
  await expect.poll(failures).toEqual(trespasses.map(() => ({ lastError: expect.stringMatching(denied) })));
  await expect.poll(() => shop.sql`select from kernel.delivery`).toHaveLength(trespasses.length);
});

test('modules that share a tick, a transaction or a busy pool each keep their role, and so does the kernel', async () => {
  const shop = await boot();
  const [cart, orders] = ['module_cart', 'module_orders'];
  const together = [cart, [orders, orders], cart, cart];
  const round = () =>
    Promise.all([
      shop.send(Do, { deed: 'together' }),
      shop.ask(Ask, { deed: 'together' }),
      shop.send(Do, { deed: 'publish' }),
      bySql(shop),
    ]);
  expect(await Promise.all(Array.from({ length: 10 }, round))).toEqual(
    Array(10).fill([together, together, cart, 'postgres']),
  );
  expect(await shop.published(Happened)).toHaveLength(10);
});
