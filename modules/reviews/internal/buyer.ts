import { createHash, timingSafeEqual } from 'node:crypto';
import { GetArticles, type Article } from '@modules/catalog';
import { NotFound, type Input } from '@modules/kernel';
import type { QueryContext } from '@modules/kernel/server';
import { GetOrders, type OrderRecord, type OrderStatus, type ViewOrder } from '@modules/orders';

const PAID: OrderStatus[] = ['confirmed', 'partially_shipped', 'shipped', 'delivered'];

/** Unlike `ViewOrder`, it does not open for staff: they may read any order, but did not buy it. */
export async function ownOrder(
  { orderId, accessToken = '' }: Input<typeof ViewOrder>,
  { ask, actor }: QueryContext<'reviews'>,
): Promise<OrderRecord> {
  const [order] = await ask(GetOrders, { orderIds: [orderId] });
  if (order && actor.kind === 'customer' && actor.id === order.customerId) return order;
  if (order && timingSafeEqual(digestOf(accessToken), digestOf(order.accessToken))) return order;
  throw NotFound('There is no such order. Use the link in its e-mail.');
}

export function isPaid({ status }: OrderRecord): boolean {
  return PAID.includes(status);
}

/** One for each product, in the order of the lines. What was refunded before it shipped was never bought. */
export async function articlesOf({ lines }: OrderRecord, ctx: QueryContext<'reviews'>): Promise<Article[]> {
  const variantIds = lines
    .filter(({ quantity, withdrawn }) => withdrawn < quantity)
    .map(({ variantId }) => variantId);
  const articles = await ctx.ask(GetArticles, { variantIds });
  const places = new Map(variantIds.map((id, place) => [id, place]));
  articles.sort((a, b) => (places.get(a.variantId) ?? 0) - (places.get(b.variantId) ?? 0));
  return [...new Map(articles.map((article) => [article.productId, article])).values()];
}

export function hashOf(email: string): string {
  return digestOf(email).toString('base64url');
}

function digestOf(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
