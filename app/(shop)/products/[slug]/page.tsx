import type { Metadata } from 'next';
import { notFound, permanentRedirect } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { procedures, shopSettings } from '@app/_server/shop';
import { Slot } from '@app/_slots/shop';
import { Link } from '@app/_ui/link';
import { htmlOf } from '@modules/catalog';
import { productPath } from '../../_parts/paths';
import { decoded, first, unlessRefused, type SearchParams } from '../../_parts/requests';
import { pageTitle, shared } from '../../_parts/seo';
import { Description } from './description';
import { toOffers } from './offers';
import { ProductView } from './product-view';
import { structuredData } from './structured-data';
import { Tags } from './tags';

interface Props {
  params: Promise<{ slug: string }>;
  searchParams: SearchParams;
}

const productAt = cache(async (slug: string, variant: string | undefined) => {
  const { catalog } = await procedures();
  const product = await unlessRefused(catalog.getProduct({ slug }));
  if (product) return product;
  const moved = (await unlessRefused(catalog.findMovedProduct({ slug }))) ?? notFound();
  permanentRedirect(productPath(moved.slug, variant));
});

async function productOf({ params, searchParams }: Props) {
  return productAt(decoded((await params).slug), first((await searchParams).variant));
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { slug, title, description, pictures } = await productOf(props);
  const summary = Array.from(description.replace(/\s+/g, ' ')).slice(0, 200).join('') || title;
  const images = pictures.slice(0, 1);
  return {
    title: pageTitle(title),
    description: summary,
    ...(await shared(productPath(slug), { title, description: summary, images })),
  };
}

export default async function ProductPage({ params, searchParams }: Props): Promise<ReactNode> {
  const product = await productOf({ params, searchParams });
  const { title, options, pictures, variants, tags } = product;
  const html = htmlOf(product);
  const variantIds = variants.map(({ id }) => id);
  const offers = toOffers(variants, await (await procedures()).inventory.availability({ variantIds }));
  const wanted = first((await searchParams).variant);
  const initial =
    offers.find(({ id }) => id === wanted) ?? offers.find(({ inStock }) => inStock) ?? offers[0];
  if (!initial) notFound();

  return (
    <>
      <nav aria-label="Breadcrumb" className="text-muted -mt-2 mb-5 flex gap-2 text-sm sm:-mt-4 sm:mb-7">
        <Link href="/products" className="hover:text-ink shrink-0 underline underline-offset-4">
          All products
        </Link>
        <span aria-hidden>/</span>
        <span className="truncate">{title}</span>
      </nav>
      <ProductView
        {...{ title, options, pictures, offers, initial }}
        summary={<Slot name="product.summary" props={{ product }} />}
      >
        {html && <Description html={html} />}
        <Tags tags={tags} />
      </ProductView>
      <Slot name="product.below" props={{ product }} />
      <script
        type="application/ld+json"
        dangerouslySetInnerHTML={{ __html: structuredData(product, offers, (await shopSettings()).currency) }}
      />
    </>
  );
}
