import type { z } from 'zod';
import { InvalidState, NotFound, type Output } from '@modules/kernel';
import { newId, type Context, type QueryContext } from '@modules/kernel/server';
import { AlreadyReviewed, ListPurchases, WriteReview, type Purchase } from '..';
import { articlesOf, hashOf, isPaid, ownOrder } from './buyer';
import { Handle } from './decorators';

export class Writing {
  @Handle(ListPurchases)
  async listPurchases(
    access: z.output<typeof ListPurchases.input>,
    ctx: QueryContext<'reviews'>,
  ): Promise<Purchase[]> {
    const order = await ownOrder(access, ctx);
    if (!isPaid(order)) return [];
    const { email, customerId, isTest } = order;
    const written = await ctx.db.reviewsReview.findMany({
      where: { isTest, OR: [{ emailHash: hashOf(email) }, ...(customerId ? [{ customerId }] : [])] },
    });
    return (await articlesOf(order, ctx)).map((article) => ({
      ...article,
      review: written.find(({ productId }) => productId === article.productId) ?? null,
    }));
  }

  @Handle(WriteReview)
  async write(
    { orderId, accessToken, ...review }: z.output<typeof WriteReview.input>,
    ctx: Context<'reviews'>,
  ): Promise<Output<typeof WriteReview>> {
    const order = await ownOrder({ orderId, accessToken }, ctx);
    const { number, email, customerId, isTest } = order;
    if (order.status === 'cancelled')
      throw InvalidState(`Order ${number} was cancelled, so it cannot be reviewed.`);
    if (!isPaid(order)) throw InvalidState(`You can write a review once order ${number} is paid.`);
    const bought = (await articlesOf(order, ctx)).find(({ productId }) => productId === review.productId);
    if (!bought) throw NotFound(`That product was not bought with order ${number}.`);

    // The unique indexes decide between two that race. Whichever is stored, it may be this same review.
    const buyer = { orderId, customerId, emailHash: hashOf(email), isTest };
    await ctx.db.reviewsReview.createMany({
      data: { id: newId(), variantId: bought.variantId, ...buyer, ...review },
      skipDuplicates: true,
    });
    const stored = await ctx.db.reviewsReview.findFirst({ where: { orderId, ...review } });
    if (!stored) throw AlreadyReviewed(`You have already reviewed ${bought.title}.`);
    return { reviewId: stored.id, status: stored.status };
  }
}
