import type { z } from 'zod';
import { sum, toPage, type Output } from '@modules/kernel';
import type { QueryContext } from '@modules/kernel/server';
import { ListMethods } from '@modules/payments';
import { GetProductReviews, STARS, type Rating } from '..';
import { Handle } from './decorators';

interface Tally {
  rating: number;
  isTest: boolean;
  count: number;
}

export class Reading {
  /** Every product page asks this. It is one statement for a product without reviews, and two with them. */
  @Handle(GetProductReviews)
  async ofProduct(
    { productId, cursor, limit }: z.output<typeof GetProductReviews.input>,
    ctx: QueryContext<'reviews'>,
  ): Promise<Output<typeof GetProductReviews>> {
    const tallies = await ctx.sql<Tally>`
      select rating, is_test, count(*) from reviews.review
      where product_id = ${productId} and status = 'published' group by rating, is_test`;
    // Reviews of test orders let a merchant try the feature, and go when the shop stops taking test payments.
    const withTests =
      tallies.some(({ isTest }) => isTest) && (await ctx.ask(ListMethods, {})).some(({ isTest }) => isTest);
    const shown = tallies.filter(({ isTest }) => withTests || !isTest);
    if (shown.length === 0) return { rating: null, items: [], nextCursor: null };

    const rows = await ctx.db.reviewsReview.findMany({
      where: {
        productId,
        status: 'published',
        isTest: withTests ? undefined : false,
        id: { lt: cursor ?? undefined },
      },
      orderBy: { id: 'desc' },
      take: limit + 1,
    });
    const reviews = rows.map((row) => ({ ...row, writtenAt: row.writtenAt.toISOString() }));
    return { rating: ratingOf(shown), ...toPage(reviews, limit, ({ id }) => id) };
  }
}

function ratingOf(tallies: Tally[]): Rating {
  const counts = STARS.map((stars) =>
    sum(tallies.filter(({ rating }) => rating === stars).map(({ count }) => count)),
  );
  const stars = sum(tallies.map(({ rating, count }) => rating * count));
  return { count: sum(counts), average: Math.round((10 * stars) / sum(counts)) / 10, counts };
}
