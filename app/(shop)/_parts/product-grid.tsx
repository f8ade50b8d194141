import type { ReactNode } from 'react';
import { Link } from '@app/_ui/link';
import { Picture } from '@app/_ui/picture';
import type { Listing } from '@modules/search';
import { productPath } from './paths';
import { isReduced, Price } from './price';

/** `eager` is how many pictures are on the first screen. */
export function ProductGrid({ listings, eager = 0 }: { listings: Listing[]; eager?: number }): ReactNode {
  return (
    <ul
      aria-label="Products"
      className="grid grid-cols-2 gap-x-4 gap-y-9 sm:gap-x-6 sm:gap-y-12 md:grid-cols-3 lg:grid-cols-4"
    >
      {listings.map((listing, index) => (
        <li key={listing.id}>
          <ProductCard listing={listing} eager={index < eager} />
        </li>
      ))}
    </ul>
  );
}

function ProductCard({ listing, eager }: { listing: Listing; eager: boolean }) {
  const { slug, title, price, maxPrice, compareAtPrice, pictureUrl, inStock } = listing;
  const flag = inStock ? isReduced(listing) && 'Sale' : 'Sold out';
  return (
    <Link href={productPath(slug)} className="group relative block rounded-xl">
      <Picture
        url={pictureUrl}
        eager={eager}
        className="rounded-xl *:transition-transform *:duration-500 motion-safe:group-hover:*:scale-103"
      />
      <p className="mt-3.5 line-clamp-2 text-sm font-medium sm:text-base">{title}</p>
      <p className="text-muted mt-0.5 text-sm">
        {maxPrice > price && 'From '}
        <Price price={price} compareAtPrice={compareAtPrice} />
      </p>
      {flag && (
        <p
          className={`bg-paper absolute top-3 left-3 rounded-full px-2.5 py-1 text-xs font-medium ${inStock ? 'text-clay' : ''}`}
        >
          {flag}
        </p>
      )}
    </Link>
  );
}
