import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from '@app/_ui/link';
import { collectionPath } from '../_parts/paths';
import { shared } from '../_parts/seo';
import { shelves } from '../products/_browse/browse';

const title = 'Collections';

export async function generateMetadata(): Promise<Metadata> {
  return { title, ...(await shared('/collections', { title })) };
}

export default async function CollectionsPage(): Promise<ReactNode> {
  const stocked = (await shelves()).filter(({ count }) => count > 0);
  if (stocked.length === 0) redirect('/products');
  return (
    <>
      <h1 className="page-title mb-8">{title}</h1>
      <ul className="grid grid-cols-2 gap-3 md:grid-cols-3 lg:grid-cols-4">
        {stocked.map(({ id, slug, title, count }) => (
          <li key={id}>
            <Link
              href={collectionPath(slug)}
              className="border-line hover:border-ink block h-full rounded-xl border bg-white p-4"
            >
              <p className="font-medium">{title}</p>
              <p className="text-muted text-sm">
                {count} {count === 1 ? 'product' : 'products'}
              </p>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
