import type { Config, QueryContext } from '@modules/kernel/server';

const MOST_KEPT = 200;
/** From this many products, a count is too slow to make again at every change. */
const LARGE = 5_000;
const LARGE_LAG_MS = 30_000;

interface Kept {
  readonly stamp: string | undefined;
  readonly at: number;
  readonly counts: Promise<{ total: number }>;
}

/** By config, as one process may run several shops. */
const shops = new WeakMap<Config, Map<string, Kept>>();

/** Counting reads every product that matches, so a count is kept until a listing changes. */
export async function kept<Counts extends { total: number }>(
  key: string,
  ctx: QueryContext<'search'>,
  count: () => Promise<Counts>,
): Promise<Counts> {
  const { sql, config } = ctx;
  const all = shops.get(config) ?? new Map<string, Kept>();
  shops.set(config, all);
  // Read before counting, so that a change in between makes the count look older and not newer.
  const [{ stamp } = {}] = await sql<{ stamp?: string }>`select stamp from search.edition`;

  const last = all.get(key);
  const counts = await last?.counts.catch(() => undefined);
  // Of several who find it stale at once, the first counts for all.
  if (all.get(key) !== last) return kept(key, ctx, count);
  const mayLag = last && counts && counts.total >= LARGE && Date.now() - last.at < LARGE_LAG_MS;
  const holds = last && counts && (last.stamp === stamp || mayLag);
  const current = holds ? last : { stamp, at: Date.now(), counts: count() };

  // The one that was used longest ago goes first.
  all.delete(key);
  all.set(key, current);
  const [oldest] = all.keys();
  if (oldest !== undefined && all.size > MOST_KEPT) all.delete(oldest);
  return current.counts as Promise<Counts>;
}
