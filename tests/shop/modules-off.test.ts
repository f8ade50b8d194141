import { expect, test } from 'vitest';
import { modules, openShop } from '@modules';
import { ReleaseHold } from '@modules/checkout';
import { readConfig } from '@modules/kernel/server';
import { openMarket, orderOf } from '../support/market';

const OPTIONAL = modules.filter(({ optional }) => optional);

/** Opens the shop as `tillhouse start` does, with this MODULES_OFF, for as long as the visit takes. */
async function without(off, databaseUrl, visit) {
  const config = readConfig({ MODULES_OFF: off, LOG_LEVEL: 'silent', RATE_LIMIT: 'off' });
  const shop = await openShop({ config, databaseUrl });
  try {
    return await visit(shop);
  } finally {
    await shop.close();
  }
}

/** Places an order, and gives the status in which it comes to rest. */
async function sell(shop, order) {
  const guest = shop.caller(new Headers());
  await shop.work();
  const placed = await guest.checkout.placeOrder(order);
  const status = async () => (await guest.orders.get(placed)).status;
  await expect.poll(status).not.toBe('placed');
  return status();
}

/** Those of a module's procedures that answer a guest with anything but 404. A GET with no input changes nothing. */
async function served(shop, module) {
  const found = [];
  for (const name of Object.keys(module.router?._def.procedures ?? {})) {
    const url = `http://127.0.0.1:3000/api/trpc/${module.name}.${name}`;
    if ((await shop.api(new Request(url))).status !== 404) found.push(name);
  }
  return found;
}

test('without each optional module, and without them all, the shop sells and their procedures are gone', async () => {
  expect(OPTIONAL.map(({ name }) => name)).toEqual(expect.arrayContaining(['fraud', 'reviews']));
  const market = await openMarket({ work: false });
  const mug = await market.sell(1000, 100);
  const rounds = [...OPTIONAL.map((module) => [module]), OPTIONAL];

  for (const off of rounds) {
    const names = off.map(({ name }) => name).join();
    await without(names, market.shop.options.databaseUrl, async (shop) => {
      expect(await sell(shop, orderOf([[mug, 1]], 1000)), names).toBe('confirmed');
      for (const module of OPTIONAL) {
        const expected = off.includes(module) ? [] : Object.keys(module.router?._def.procedures ?? {});
        expect(await served(shop, module), `${module.name} without ${names}`).toEqual(expected);
      }
    });
  }

  await market.shop.work();
  await market.expectCleanBooks();
  expect(await market.charges()).toEqual(rounds.map(() => 1000));
  await expect.poll(async () => (await market.staff.analytics.report()).totals.orders).toBe(rounds.length);
});

test('a rule that is left on holds nothing while fraud is off, and an order that it held can be released', async () => {
  const market = await openMarket({ work: false });
  const mug = await market.sell(1000);
  await market.staff.fraud.updateRules({ amount: { above: 500 } });
  const held = await market.guest.checkout.placeOrder(orderOf([[mug, 2]], 2000));
  expect(held.status).toBe('on_hold');

  await without('fraud', market.shop.options.databaseUrl, async (shop) => {
    expect(await sell(shop, orderOf([[mug, 1]], 1000))).toBe('confirmed');
    expect(await market.charges()).toEqual([1000]);
    await shop.send(ReleaseHold, held);
    await expect.poll(async () => (await market.charges()).sort()).toEqual([1000, 2000]);
  });
});

test.each(['orders', 'reveiws', 'fraud,checkout'])(
  'MODULES_OFF=%s is refused, with the names that it may have',
  async (off) => {
    await expect(without(off, 'unused', () => undefined)).rejects.toThrow(
      new RegExp(`cannot name ${off.split(',').at(-1)}\\. It may name .*fraud`),
    );
  },
);
