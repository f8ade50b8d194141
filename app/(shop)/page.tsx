import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { procedures, shopSettings } from '@app/_server/shop';
import { ButtonLink } from '@app/_ui/button';
import { DeadEnd } from '@app/_ui/dead-end';
import { Link } from '@app/_ui/link';
import { CollectionLinks } from './_parts/collection-links';
import { Hero } from './_parts/hero';
import { ProductGrid } from './_parts/product-grid';
import { shared } from './_parts/seo';

export async function generateMetadata(): Promise<Metadata> {
  return shared('/', { title: (await shopSettings()).name });
}

export default async function HomePage(): Promise<ReactNode> {
  const api = await procedures();
  const [{ name }, { items, nextCursor }, shelves] = await Promise.all([
    shopSettings(),
    api.search.products({ limit: 12 }),
    api.search.collections(),
  ]);
  if (items.length === 0) {
    return (
      <DeadEnd
        title={`${name} opens soon`}
        text="We are filling the shelves. Please come back in a little while."
      />
    );
  }
  return (
    <>
      <Hero shopName={name} listings={items} />
      <section className="mt-14 sm:mt-16">
        <div className="mb-7 flex items-baseline justify-between gap-4">
          <h2 className="text-2xl font-medium tracking-tight">In the shop</h2>
          <Link href="/products" className="text-sm font-medium underline underline-offset-4">
            View all
          </Link>
        </div>
        <CollectionLinks shelves={shelves} />
        <ProductGrid listings={items} />
        {nextCursor && (
          <p className="mt-14 text-center">
            <ButtonLink href="/products" tone="secondary">
              See everything
            </ButtonLink>
          </p>
        )}
      </section>
    </>
  );
}
