import type { ReactNode } from 'react';
import { Link } from '@app/_ui/link';
import type { Shelf } from '@modules/search';
import { collectionPath } from './paths';

const MOST = 7;
const CHIP =
  'border-line hover:border-ink aria-[current]:bg-ink flex min-h-10 shrink-0 items-center rounded-full border bg-white px-4 text-sm aria-[current]:text-white';

/** The largest collections, and the way to the rest. */
export function CollectionLinks({ shelves, current }: { shelves: Shelf[]; current?: string }): ReactNode {
  const stocked = shelves.filter(({ count }) => count > 0);
  const largest = stocked.toSorted((a, b) => b.count - a.count).slice(0, MOST);
  if (stocked.length === 0) return null;
  return (
    <nav
      aria-label="Collections"
      className="-mx-5 mb-6 flex gap-2 overflow-x-auto px-5 py-1 sm:mx-0 sm:flex-wrap sm:overflow-visible sm:px-0"
    >
      {largest.map(({ id, slug, title }) => (
        <Link
          key={id}
          href={collectionPath(slug)}
          aria-current={id === current ? 'page' : undefined}
          className={CHIP}
        >
          {title}
        </Link>
      ))}
      {stocked.length > MOST && (
        <Link href="/collections" className={`${CHIP} font-medium`}>
          All {stocked.length} collections
        </Link>
      )}
    </nav>
  );
}
