import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { procedures, runningShop } from '@app/_server/shop';
import { Link } from '@app/_ui/link';
import { productPath } from '../../../_parts/paths';
import { decoded, first, unlessRefused, type SearchParams } from '../../../_parts/requests';
import { ReviewList } from '../../../_reviews/review-list';

interface Props {
  params: Promise<{ slug: string }>;
  searchParams: SearchParams;
}

export const metadata: Metadata = { title: 'Reviews', robots: { index: false } };

export default async function ReviewsPage({ params, searchParams }: Props): Promise<ReactNode> {
  if (!runningShop().has('reviews')) notFound();
  const { catalog, reviews } = await procedures();
  const cursor = first((await searchParams).cursor);
  const product =
    (await unlessRefused(catalog.getProduct({ slug: decoded((await params).slug) }))) ?? notFound();
  const { rating, items, nextCursor } =
    (await unlessRefused(reviews.ofProduct({ productId: product.id, cursor, limit: 20 }))) ?? notFound();
  const path = productPath(product.slug);

  return (
    <>
      <Link href={path} className="text-muted hover:text-ink text-sm underline underline-offset-4">
        Back to the product
      </Link>
      <h1 className="page-title mt-4">Reviews of {product.title}</h1>
      {rating ? (
        <ReviewList rating={rating} items={items}>
          <div className="flex gap-6 text-sm font-medium *:py-2 *:underline *:underline-offset-4">
            {cursor && <Link href={`${path}/reviews`}>Newest reviews</Link>}
            {nextCursor && <Link href={`${path}/reviews?cursor=${nextCursor}`}>Older reviews</Link>}
          </div>
        </ReviewList>
      ) : (
        <p className="text-muted mt-3">There are none yet. Buyers write them from their order’s page.</p>
      )}
    </>
  );
}
