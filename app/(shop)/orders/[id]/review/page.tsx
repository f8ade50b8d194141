import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { procedures, runningShop } from '@app/_server/shop';
import { Link } from '@app/_ui/link';
import { Notice } from '@app/_ui/notice';
import { Picture } from '@app/_ui/picture';
import { trackingPath } from '@modules/orders';
import type { ReviewStatus } from '@modules/reviews';
import { first, unlessRefused, type SearchParams } from '../../../_parts/requests';
import { Stars } from '../../../_reviews/stars';
import { ReviewForm } from './review-form';

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export const metadata: Metadata = { title: 'Write a review', robots: { index: false } };

const OUTCOMES: Record<ReviewStatus, string> = {
  pending: 'Thank you. We will read your review before it appears.',
  published: 'Thank you. Your review is published.',
  rejected: 'We have read your review, and have not published it.',
};

export default async function ReviewPage({ params, searchParams }: Props): Promise<ReactNode> {
  if (!runningShop().has('reviews')) notFound();
  const [{ reviews }, { id }, { token }] = await Promise.all([procedures(), params, searchParams]);
  const accessToken = first(token);
  const purchases = (await unlessRefused(reviews.purchases({ orderId: id, accessToken }))) ?? notFound();

  return (
    <div className="mx-auto max-w-xl">
      <Link
        href={accessToken ? trackingPath({ id, accessToken }) : `/orders/${id}`}
        className="text-muted hover:text-ink text-sm underline underline-offset-4"
      >
        Back to your order
      </Link>
      <h1 className="page-title mt-4">Write a review</h1>
      {purchases.length === 0 && (
        <Notice className="mt-6">
          There is nothing to review. You can review an order once it is paid, unless it is cancelled.
        </Notice>
      )}
      {purchases.map(({ productId, title, pictureUrl, review }) => (
        <section
          key={productId}
          aria-label={title}
          className="border-line mt-6 rounded-2xl border bg-white p-5"
        >
          <div className="flex items-center gap-4">
            <Picture url={pictureUrl} className="w-14 rounded-lg" />
            <h2 className="min-w-0 text-lg font-medium tracking-tight">{title}</h2>
          </div>
          <div role="status">
            {review && (
              <p className="mt-4 flex flex-wrap items-center gap-x-3 gap-y-2 text-sm">
                <Stars rating={review.rating} />
                {OUTCOMES[review.status]}
              </p>
            )}
          </div>
          {!review && <ReviewForm orderId={id} accessToken={accessToken} productId={productId} />}
        </section>
      ))}
    </div>
  );
}
