import { checkoutAlone, checkoutsUnderLoad, warmUp } from './checkouts';
import type { Contender } from './contender';
import { withPostgres } from './database';
import { good } from './goods';
import { percentile, timed, underLoad, type Work } from './load';
import type { Options } from './options';
import { withStage } from './stage';
import { judged, LEAD, type Row, type Table, type Target } from './table';
import { openTillhouse } from './tillhouse';
import { withVendure } from './vendure/shop';

interface Finding {
  readonly figure: number;
  readonly better: 'more' | 'less';
  /** For how many times better than Vendure's it is. */
  readonly lead?: Target;
  /** For the figure itself. */
  readonly own?: Target;
}
type Findings = Record<string, Finding>;

const STARTS = 3;

/** In the order in which they run. Starts are last, because they leave the shop cold. */
export const COMPARED = { checkout, reads, start };
export type Compared = keyof typeof COMPARED;

/** Runs the parts on Tillhouse, stops it, and then runs them on Vendure, on the same PostgreSQL. */
export function compare(parts: Compared[], options: Options): Promise<Record<string, Table>> {
  async function measure<Order>(name: string, shop: Contender<Order>) {
    const findings: Record<string, Findings> = {};
    await shop.database.tidy();
    for (const part of parts) {
      console.error(`${name}: ${part}…`);
      findings[part] = await COMPARED[part](shop, options);
    }
    await shop.verify();
    return findings;
  }

  return withPostgres(async (postgres) => {
    const ours = await withStage({ smtp: options.smtp, postgres }, async (stage) =>
      measure('Tillhouse', await openTillhouse(stage, options.products)),
    );
    const theirs = options.vendure
      ? await withVendure(postgres, options, (shop) => measure('Vendure', shop))
      : {};
    const tableOf = (part: string) =>
      Object.fromEntries(
        Object.entries(ours[part] ?? {}).map(([name, found]) => [
          name,
          rowOf(found, theirs[part]?.[name]?.figure),
        ]),
      );
    return Object.fromEntries(parts.map((part) => [part, tableOf(part)]));
  });
}

function rowOf({ figure, better, lead, own }: Finding, theirs?: number): Row {
  const figures = {
    Tillhouse: figure,
    ...(theirs !== undefined && {
      Vendure: theirs,
      [LEAD]: better === 'more' ? figure / theirs : theirs / figure,
    }),
  };
  if (own) return judged(figures, 'Tillhouse', own);
  if (!lead) return figures;
  return { ...judged(figures, LEAD, lead), ...(theirs === undefined && { met: 'needs --vendure' }) };
}

async function checkout<Order>(shop: Contender<Order>, options: Options): Promise<Findings> {
  await warmUp(shop, options);
  const { perSecond, times, statements } = await checkoutsUnderLoad(shop, options);
  const alone = await checkoutAlone(shop, options.seconds * 2);
  return {
    'Checkouts a second': { figure: perSecond, better: 'more', lead: ['≥', 10] },
    'Reply under load, median ms': { figure: percentile(times, 50), better: 'less' },
    'Reply under load, 95th percentile ms': { figure: percentile(times, 95), better: 'less' },
    'One checkout alone, ms': { figure: alone, better: 'less', lead: ['≥', 5] },
    'SQL statements a checkout': { figure: statements, better: 'less', own: ['≤', 60] },
  };
}

async function reads<Order>(
  shop: Contender<Order>,
  { products, clients, seconds }: Options,
): Promise<Findings> {
  const orders = await Promise.all(Array.from({ length: clients }, shop.checkOut));
  await shop.settled();
  await shop.database.tidy();
  const kinds: Record<string, Work> = {
    'Product lists': () => shop.list(),
    'Product reads': (n) => shop.product(good(n % products).slug),
    Searches: (n) => shop.list(good(n % products).thing),
    'Order reads': (n) => shop.order(orders[n % clients] as Order),
  };
  const findings: Findings = {};
  for (const [name, read] of Object.entries(kinds)) {
    await underLoad({ clients, seconds: seconds / 8 }, read);
    const { perSecond } = await underLoad({ clients, seconds: seconds / 4 }, read);
    findings[`${name} a second`] = { figure: perSecond, better: 'more', lead: ['≥', 3] };
  }
  return findings;
}

/** From the spawn until the shop has answered for a product, so that what it loads lazily counts too. */
async function start<Order>(shop: Contender<Order>): Promise<Findings> {
  const times: number[] = [];
  while (times.length < STARTS) {
    await shop.stop();
    times.push(await timed(() => shop.start().then(() => shop.product(good(0).slug))));
  }
  return { 'Start to ready, ms': { figure: percentile(times, 50), better: 'less', lead: ['>', 1] } };
}
