import { Star } from 'lucide-react';
import type { Metadata } from 'next';
import { Stars } from '@app/(shop)/_reviews/stars';
import { Moment } from '@app/_ui/moment';
import { Badge } from '@app/_ui/notice';
import { Card } from '@app/admin/_ui/card';
import { EmptyState } from '@app/admin/_ui/empty-state';
import { Filter } from '@app/admin/_ui/filter';
import { PageHeader } from '@app/admin/_ui/page-header';
import { PageLink } from '@app/admin/_ui/page-link';
import { PAGE_SIZE, Paging } from '@app/admin/_ui/paging';
import { staffPage } from '@app/admin/_ui/staff-page';
import { ReviewStatus, type Submission } from '@modules/reviews';
import { TestBadge } from '../orders/order-badges';
import { Decide } from './decide';

export const metadata: Metadata = { title: 'Reviews' };

const PATH = '/admin/reviews';

const CHOICES = [
  { label: 'Waiting' },
  { value: 'published', label: 'Published' },
  { value: 'rejected', label: 'Rejected' },
];

export default staffPage(PATH, async ({ api, query }) => {
  const status = ReviewStatus.exclude(['pending']).safeParse(query.status).data;
  const { items, nextCursor } = await api.reviews.list({ status, cursor: query.cursor, limit: PAGE_SIZE });
  return (
    <>
      <PageHeader title="Reviews" description="A review shows on its product once you publish it." />
      <Filter label="Show" path={PATH} query={{ status }} name="status" choices={CHOICES} />
      <Card flush>
        {items.length === 0 ? (
          <EmptyState icon={Star} title={status ? `No ${status} reviews` : 'No reviews are waiting'}>
            Buyers write them from their order’s page, once it is paid.
          </EmptyState>
        ) : (
          <ul aria-label="Reviews" className="divide-line divide-y">
            {items.map((review) => (
              <Entry key={review.id} review={review} />
            ))}
          </ul>
        )}
      </Card>
      <Paging path={PATH} query={query} nextCursor={nextCursor} />
    </>
  );
});

function Entry({ review }: { review: Submission }) {
  return (
    <li className="flex items-start justify-between gap-x-8 gap-y-3 p-4 text-sm max-sm:flex-col sm:p-5">
      <div className="min-w-0 space-y-2 wrap-anywhere">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <h2 className="font-semibold">{review.productTitle}</h2>
          <Stars rating={review.rating} />
          {review.isTest && <TestBadge />}
          {review.orderCancelled && <Badge tone="bad">Order cancelled</Badge>}
        </div>
        {review.text && (
          <p dir="auto" className="whitespace-pre-line">
            {review.text}
          </p>
        )}
        <p className="text-muted flex flex-wrap gap-x-3 gap-y-1">
          <span>{review.name || 'No name given'}</span>
          <Moment at={review.writtenAt} />
          <PageLink href={`/admin/orders/${review.orderId}`} className="underline underline-offset-4">
            Order {review.orderNumber}
          </PageLink>
        </p>
      </div>
      <Decide reviewId={review.id} status={review.status} orderCancelled={review.orderCancelled} />
    </li>
  );
}
