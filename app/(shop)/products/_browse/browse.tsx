import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { procedures, shopSettings } from '@app/_server/shop';
import { ButtonLink } from '@app/_ui/button';
import type { Shelf } from '@modules/search';
import { CollectionLinks } from '../../_parts/collection-links';
import { ProductGrid } from '../../_parts/product-grid';
import { unlessRefused } from '../../_parts/requests';
import { SearchBox } from '../../_parts/search-box';
import { pageTitle, shared } from '../../_parts/seo';
import { addressOf, criteriaOf, isFilter, sortOf, without } from './address';
import { Refine } from './refine';

export interface List {
  title: string;
  path: string;
  query: URLSearchParams;
  collectionId?: string;
}

export const shelves = cache(async (): Promise<Shelf[]> => (await procedures()).search.collections());

/** Searches and filters make endless addresses, which search engines are asked not to keep. */
export async function listMetadata({ title, path, query }: List): Promise<Metadata> {
  const narrowed = [...query.keys()].some((name) => ['q', 'sort', 'after'].includes(name) || isFilter(name));
  return {
    title: pageTitle(title),
    ...(await shared(path, { title })),
    ...(narrowed && { robots: { index: false } }),
  };
}

export async function Browse({ title, path, query, collectionId }: List): Promise<ReactNode> {
  const { search } = await procedures();
  const criteria = { ...criteriaOf(query, await shopSettings()), collectionId };
  const cursor = query.get('after');
  const [page, facets, collections] = await Promise.all([
    unlessRefused(search.products({ ...criteria, sort: sortOf(query), cursor, limit: 24 })),
    unlessRefused(search.facets(criteria)),
    criteria.text ? [] : shelves(),
  ]);
  if (!page || !facets) notFound();

  const firstPage = without(query, () => false);
  const nextPage = new URLSearchParams([...firstPage, ['after', page.nextCursor ?? '']]);
  const filtered = [...query.keys()].some(isFilter);
  const results =
    page.items.length > 0 ? (
      <ProductGrid listings={page.items} eager={4} />
    ) : (
      <NoProducts searched={Boolean(criteria.text)} filtered={filtered} />
    );
  return (
    <>
      <h1 className="page-title mb-6">{title}</h1>
      <SearchBox className="mb-5 md:hidden" />
      <CollectionLinks shelves={collections} current={collectionId} />
      {facets.total > 0 || filtered ? (
        <Refine path={path} address={String(firstPage)} facets={facets}>
          {results}
        </Refine>
      ) : (
        results
      )}
      {(cursor ?? page.nextCursor) && (
        <nav aria-label="Pages" className="mt-14 flex justify-center gap-3">
          {cursor && (
            <ButtonLink tone="secondary" href={addressOf(path, firstPage)}>
              First page
            </ButtonLink>
          )}
          {page.nextCursor && (
            <ButtonLink rel="next" href={addressOf(path, nextPage)}>
              Next page
            </ButtonLink>
          )}
        </nav>
      )}
    </>
  );
}

function NoProducts({ searched, filtered }: { searched: boolean; filtered: boolean }) {
  const [title, advice] = filtered
    ? ['Nothing matches these filters', 'Take one away to see more.']
    : searched
      ? ['Nothing matches that search', 'Check the spelling, or try fewer words.']
      : ['No products here yet', 'Please come back soon.'];
  return (
    <div className="bg-sand rounded-2xl px-6 py-20 text-center">
      <p className="text-lg font-medium">{title}</p>
      <p className="text-muted mt-1">{advice}</p>
      {(searched || filtered) && (
        <ButtonLink href="/products" tone="secondary" className="mt-6">
          Show all products
        </ButtonLink>
      )}
    </div>
  );
}
