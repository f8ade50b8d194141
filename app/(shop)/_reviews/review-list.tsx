import type { ReactNode } from 'react';
import { shopSettings } from '@app/_server/shop';
import { Badge } from '@app/_ui/notice';
import { STARS, type Rating, type Review } from '@modules/reviews';
import { Stars } from './stars';

export function countOf({ count }: Rating): string {
  return count === 1 ? '1 review' : `${count} reviews`;
}

interface Props {
  rating: Rating;
  items: Review[];
  /** Goes under the list. */
  children: ReactNode;
}

export async function ReviewList({ rating, items, children }: Props): Promise<ReactNode> {
  const { locale } = await shopSettings();
  const day = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
  return (
    <div className="mt-6 grid items-start gap-x-20 gap-y-10 md:grid-cols-[16rem_minmax(0,42rem)]">
      <Breakdown rating={rating} />
      <div className="min-w-0">
        <ul aria-label="Reviews" className="divide-line divide-y">
          {items.map(({ id, rating, name, text, isTest, writtenAt }) => (
            <li key={id} className="space-y-2.5 py-6 first:pt-0">
              <Stars rating={rating} />
              {text && (
                <p dir="auto" className="whitespace-pre-line">
                  {text}
                </p>
              )}
              <p className="text-muted flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
                <span className="text-ink font-medium wrap-anywhere">{name || 'A buyer'}</span>
                <time dateTime={writtenAt}>{day.format(new Date(writtenAt))}</time>
                {isTest && <Badge tone="warning">Test order</Badge>}
              </p>
            </li>
          ))}
        </ul>
        {children}
      </div>
    </div>
  );
}

function Breakdown({ rating }: { rating: Rating }) {
  return (
    <div>
      <p className="flex items-center gap-3">
        <span className="text-4xl font-medium tracking-tight">{rating.average.toFixed(1)}</span>
        <Stars rating={rating.average} />
      </p>
      <p className="text-muted mt-1 text-sm">{countOf(rating)}. Only buyers can write one.</p>
      <dl className="mt-4 space-y-1.5 text-sm">
        {STARS.toReversed().map((stars) => {
          const count = rating.counts[stars - 1] ?? 0;
          return (
            <div key={stars} className="flex items-center gap-3">
              <dt className="text-muted w-12">{stars === 1 ? '1 star' : `${stars} stars`}</dt>
              <dd className="flex flex-1 items-center gap-3">
                <span className="bg-line h-1.5 flex-1 overflow-hidden rounded-full">
                  <span
                    className="bg-pine block h-full"
                    style={{ width: `${(100 * count) / rating.count}%` }}
                  />
                </span>
                <span className="text-muted w-9 tabular-nums">{count}</span>
              </dd>
            </div>
          );
        })}
      </dl>
    </div>
  );
}
