import type { z } from 'zod';
import { GetArticles } from '@modules/catalog';
import { InvalidState, NotFound, toPage, type Input, type Page } from '@modules/kernel';
import type { Context, QueryContext } from '@modules/kernel/server';
import { GetOrders } from '@modules/orders';
import { ListReviews, PublishReview, RejectReview, type ReviewStatus, type Submission } from '..';
import { Handle } from './decorators';

export class Moderation {
  @Handle(ListReviews)
  async list(
    { status, cursor, limit }: z.output<typeof ListReviews.input>,
    { db, ask }: QueryContext<'reviews'>,
  ): Promise<Page<Submission>> {
    const oldestFirst = status === 'pending';
    const rows = await db.reviewsReview.findMany({
      where: { status, id: { [oldestFirst ? 'gt' : 'lt']: cursor ?? undefined } },
      orderBy: { id: oldestFirst ? 'asc' : 'desc' },
      take: limit + 1,
    });
    if (rows.length === 0) return { items: [], nextCursor: null };

    const [orders, articles] = await Promise.all([
      ask(GetOrders, { orderIds: rows.map(({ orderId }) => orderId) }),
      ask(GetArticles, { variantIds: rows.map(({ variantId }) => variantId) }),
    ]);
    const submissions = rows.map((row) => {
      const order = orders.find(({ id }) => id === row.orderId);
      if (!order) throw new Error(`Review ${row.id} has no order.`);
      return {
        ...row,
        writtenAt: row.writtenAt.toISOString(),
        productTitle:
          articles.find(({ variantId }) => variantId === row.variantId)?.title ?? 'A deleted product',
        orderNumber: order.number,
        orderCancelled: order.status === 'cancelled',
      };
    });
    return toPage(submissions, limit, ({ id }) => id);
  }

  @Handle(PublishReview)
  async publish({ reviewId }: Input<typeof PublishReview>, ctx: Context<'reviews'>): Promise<void> {
    const { orderId } = await this.decide(reviewId, 'published', ctx);
    const [order] = await ctx.ask(GetOrders, { orderIds: [orderId] });
    if (order?.status === 'cancelled')
      throw InvalidState(`Order ${order.number} was cancelled, so this is no longer a buyer’s review.`);
  }

  @Handle(RejectReview)
  async reject({ reviewId }: Input<typeof RejectReview>, ctx: Context<'reviews'>): Promise<void> {
    await this.decide(reviewId, 'rejected', ctx);
  }

  private async decide(id: string, status: ReviewStatus, { db }: Context<'reviews'>) {
    const [review] = await db.reviewsReview.updateManyAndReturn({ where: { id }, data: { status } });
    if (!review) throw NotFound('There is no such review. Its writer may have erased their account.');
    return review;
  }
}
