import type { ReactNode } from 'react';
import type { Procedures } from '@app/_server/shop';
import { Notice } from '@app/_ui/notice';
import { PageLink } from '@app/admin/_ui/page-link';

/** For the home page. No mail tells staff of a new review. */
export async function WaitingReviews({ api }: { api: Procedures }): Promise<ReactNode> {
  const { items, nextCursor } = await api.reviews.list({ limit: 1 });
  if (items.length === 0) return null;
  return (
    <Notice>
      <PageLink href="/admin/reviews" className="font-medium underline underline-offset-4">
        {nextCursor ? 'Reviews are' : 'A review is'} waiting for your decision
      </PageLink>
    </Notice>
  );
}
