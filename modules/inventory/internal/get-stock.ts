import { GetArticles, ListArticles, type Article } from '@modules/catalog';
import { NotFound } from '@modules/kernel';
import type { Handler, QueryContext } from '@modules/kernel/server';
import type {
  GetAvailability,
  GetLedger,
  GetLevels,
  GetStock,
  ListStock,
  Movement,
  StockedArticle,
} from '..';
import { levelsOf, sellable, toStock, untracked } from './stock';

const FEW = 10;

export const getStock: Handler<typeof GetStock> = async ({ variantId }, ctx) => {
  const [stock] = await withStock(await ctx.ask(GetArticles, { variantIds: [variantId] }), ctx);
  if (!stock) throw NotFound('There is no such variant.');
  return stock;
};

export const getLevels: Handler<typeof GetLevels> = async ({ variantIds }, ctx) =>
  (await levelsOf(variantIds, ctx)).map(toStock);

export const listStock: Handler<typeof ListStock> = async ({ atMost, ...request }, ctx) => {
  const low =
    atMost === undefined
      ? undefined
      : await ctx.sql<{ variantId: string }>`
    select variant_id from inventory.stock where tracked and on_hand - reserved <= ${atMost}`;
  if (low?.length === 0) return { items: [], nextCursor: null };
  const page = await ctx.ask(ListArticles, { ...request, among: low?.map(({ variantId }) => variantId) });
  return { ...page, items: await withStock(page.items, ctx) };
};

export const getAvailability: Handler<typeof GetAvailability> = async ({ variantIds }, ctx) =>
  (await levelsOf(variantIds, ctx)).map((level) => {
    const left = sellable(level);
    return { variantId: level.variantId, inStock: left > 0, left: left <= FEW ? left : null };
  });

export const getLedger: Handler<typeof GetLedger> = async ({ variantId, before }, { db }) => {
  const movements = await db.inventoryMovement.findMany({
    where: { variantId, id: before ? { lt: BigInt(before) } : undefined },
    orderBy: { id: 'desc' },
    take: 100,
  });
  return movements.map((movement) => ({
    ...movement,
    id: String(movement.id),
    reason: movement.reason as Movement['reason'],
    onHandChange: Number(movement.onHandChange),
    reservedChange: Number(movement.reservedChange),
    at: movement.at.toISOString(),
  }));
};

async function withStock(articles: Article[], ctx: QueryContext<'inventory'>): Promise<StockedArticle[]> {
  const levels = await levelsOf(
    articles.map(({ variantId }) => variantId),
    ctx,
  );
  return articles.map((article, index) => ({
    ...article,
    ...toStock(levels[index] ?? untracked(article.variantId)),
  }));
}
