import type { Contender } from './contender';
import { basket, good } from './goods';
import { pause, percentile, timed, underLoad, type Load, type Work } from './load';
import type { Options } from './options';
import { withStage } from './stage';
import { judged, type Table } from './table';
import { openTillhouse } from './tillhouse';

/** Longer than a subscriber rests after a batch. */
const QUIET_MS = 100;

/** Compiles the hot code, and gives the planner statistics of tables that began empty. */
export async function warmUp<Order>(shop: Contender<Order>, { clients, seconds }: Load): Promise<void> {
  await underLoad({ clients, seconds: seconds / 2 }, shop.checkOut);
  await shop.settled();
  await shop.database.tidy();
}

export async function checkoutsUnderLoad<Order>(
  shop: Contender<Order>,
  load: Load,
  checkOut: Work = shop.checkOut,
): Promise<{ perSecond: number; times: number[]; statements: number }> {
  await shop.settled();
  const before = await shop.database.statements();
  const run = await underLoad(load, checkOut, shop.isBacklogTimed ? shop.settled : undefined);
  await shop.settled();
  return { ...run, statements: ((await shop.database.statements()) - before) / run.times.length };
}

/** The median time from the quote until the order is confirmed, each in a shop that has fallen quiet. */
export async function checkoutAlone<Order>(shop: Contender<Order>, samples: number): Promise<number> {
  const times: number[] = [];
  while (times.length < samples) {
    await shop.settled();
    await pause(QUIET_MS);
    times.push(await timed(() => shop.checkOut().then(shop.confirmed)));
  }
  return percentile(times, 50);
}

/** The usual baskets, and then baskets whose first line is always the same variant. */
export function measureRush({ products, clients, seconds, smtp }: Options): Promise<Table> {
  return withStage({ smtp }, async (stage) => {
    const shop = await openTillhouse(stage, products);
    const load = { clients, seconds: seconds * 0.75 };
    const coveted = good(products - 1).sku;
    await warmUp(shop, load);
    const { perSecond: usual } = await checkoutsUnderLoad(shop, load);
    const { perSecond: same } = await checkoutsUnderLoad(shop, load, (n) =>
      shop.buy([coveted, ...basket(n, products - 1).slice(1)]),
    );
    await shop.verify();
    return {
      'Checkouts a second': judged({ usual, 'same variant': same, ratio: same / usual }, 'ratio', ['≥', 0.5]),
    };
  });
}
