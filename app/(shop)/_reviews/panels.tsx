// No client component belongs here: every page with a slot would download it.
import { cache, type ReactNode } from 'react';
import { procedures } from '@app/_server/shop';
import type { Product } from '@modules/catalog';
import type { Order } from '@modules/orders';
import { productPath } from '../_parts/paths';
import { countOf, ReviewList } from './review-list';
import { Stars } from './stars';

const LINK = 'inline-block py-1 text-sm font-medium underline underline-offset-4';

/** One answer serves both of a product's panels. */
const newestOf = cache(async (productId: string) =>
  (await procedures()).reviews.ofProduct({ productId, limit: 5 }),
);

export async function ProductRating({ product }: { product: Product }): Promise<ReactNode> {
  const { rating } = await newestOf(product.id);
  if (!rating) return null;
  return (
    <a href="#reviews" className="text-muted hover:text-ink mt-2 flex w-fit items-center gap-2 py-1 text-sm">
      <Stars rating={rating.average} />
      <span className="underline underline-offset-4">{countOf(rating)}</span>
    </a>
  );
}

export async function ProductReviews({ product }: { product: Product }): Promise<ReactNode> {
  const { rating, items, nextCursor } = await newestOf(product.id);
  if (!rating) return null;
  return (
    <section id="reviews" aria-labelledby="reviews-title" className="border-line mt-16 border-t pt-10">
      <h2 id="reviews-title" className="text-2xl font-medium tracking-tight">
        Reviews
      </h2>
      <ReviewList rating={rating} items={items}>
        {nextCursor && (
          <a href={`${productPath(product.slug)}/reviews`} className={LINK}>
            Read all {countOf(rating)}
          </a>
        )}
      </ReviewList>
    </section>
  );
}

/** The page is live and this panel is not, so its words hold both before and after the payment settles. */
export function Invitation({
  order,
  accessToken,
}: {
  order: Order;
  accessToken: string | undefined;
}): ReactNode {
  if (order.status === 'cancelled') return null;
  const query = accessToken ? `?${new URLSearchParams({ token: accessToken })}` : '';
  return (
    <div className="text-sm">
      <p className="text-muted mb-1">
        Once you have tried your purchase, tell other shoppers what you think.
      </p>
      <a href={`/orders/${order.id}/review${query}`} className={LINK}>
        Write a review
      </a>
    </div>
  );
}
