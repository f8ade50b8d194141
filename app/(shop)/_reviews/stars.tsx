import type { ReactNode } from 'react';
import { STARS } from '@modules/reviews';

const STAR = 'M10 1.5l2.6 5.5 6 .8-4.4 4.2 1.1 6-5.3-2.9L4.7 18l1.1-6L1.4 7.8l6-.8z';

const FIVE = STARS.map((star) => <path key={star} d={STAR} transform={`translate(${(star - 1) * 20})`} />);

/** Filled as far as the rating, which may have a fraction. */
export function Stars({ rating }: { rating: number }): ReactNode {
  return (
    <svg
      role="img"
      aria-label={`${rating} out of 5 stars`}
      viewBox="0 0 100 20"
      className="h-4 w-20 shrink-0"
    >
      <g className="fill-edge/35">{FIVE}</g>
      <svg width={rating * 20} className="fill-pine">
        {FIVE}
      </svg>
    </svg>
  );
}
