import { GetProducts, ListProducts, type ProductChanged } from '@modules/catalog';
import { GetAvailability, type AvailabilityChanged } from '@modules/inventory';
import type { Context, Handler, Subscriber } from '@modules/kernel/server';
import { RebuildListings, type RebuildPage } from '..';
import { entryOf } from './listing';
import { storeEntries } from './store-entries';

export const followCatalog: Subscriber<'search', typeof ProductChanged> = (events, ctx) =>
  refresh({ productIds: events.map(({ data }) => data.productId) }, ctx);

export const followStock: Subscriber<'search', typeof AvailabilityChanged> = (events, ctx) =>
  refresh({ variantIds: events.flatMap(({ data }) => data.variantIds) }, ctx);

export const rebuildListings: Handler<typeof RebuildListings> = async (input, ctx) => {
  const { nextCursor } = await rebuildPage(input, ctx);
  if (nextCursor) ctx.queue(RebuildListings, { cursor: nextCursor });
};

export const rebuildPage: Handler<typeof RebuildPage> = async ({ cursor }, ctx) => {
  const { items, nextCursor } = await ctx.ask(ListProducts, { cursor, limit: 100 });
  const listed = await ctx.db.searchProduct.findMany({
    where: { id: { gt: cursor ?? undefined, lte: nextCursor ?? undefined } },
    select: { id: true },
  });
  await refresh({ productIds: [...items, ...listed].map(({ id }) => id) }, ctx);
  return { read: items.length, nextCursor };
};

/** Reads the products as they are now, so events may come late, twice or in any order. */
async function refresh(
  which: { productIds?: string[]; variantIds?: string[] },
  ctx: Context<'search'>,
): Promise<void> {
  // Refreshes take turns, so that an older reading is never written over a newer one. Readers do not wait.
  await ctx.sql`select pg_advisory_xact_lock(hashtextextended('search.refresh', 0))`;
  const products = await ctx.ask(GetProducts, which);
  const onSale = products.filter(({ status }) => status === 'active');
  const variantIds = onSale.flatMap(({ variants }) => variants.map(({ id }) => id));
  const availability = await ctx.ask(GetAvailability, { variantIds });
  const soldOut = new Set(availability.filter(({ inStock }) => !inStock).map(({ variantId }) => variantId));

  const stale = [...(which.productIds ?? []), ...products.map(({ id }) => id)];
  await ctx.sql`
    with offers as (delete from search.offer where product_id = any (${stale}::uuid[])),
    edition as (
      insert into search.edition (stamp) values (gen_random_uuid()) on conflict (id) do update set stamp = excluded.stamp
    )
    delete from search.product where id = any (${stale}::uuid[])`;
  await storeEntries(
    onSale.map((product) => entryOf(product, soldOut)),
    ctx.sql,
  );
}
