import { ExternalLink } from 'lucide-react';
import type { Metadata } from 'next';
import { shopSettings } from '@app/_server/shop';
import { ButtonLink } from '@app/_ui/button';
import { PageHeader } from '@app/admin/_ui/page-header';
import { staffPage } from '@app/admin/_ui/staff-page';
import { choicesOf } from '../_editor/choices';
import { savedOf } from '../_editor/draft';
import { ProductForm } from '../_editor/product-form';
import { ProductStatusBadge } from '../product-status';
import { DeleteProduct } from './delete-product';

export const metadata: Metadata = { title: 'Edit product' };

export default staffPage('/admin/products/[id]', async ({ api, params }) => {
  const product = await api.catalog.getProductById({ productId: params.id });
  const [levels, choices, shop] = await Promise.all([
    api.inventory.getLevels({ variantIds: product.variants.map(({ id }) => id) }),
    choicesOf(api),
    shopSettings(),
  ]);
  return (
    <>
      <PageHeader
        title={product.title}
        back={{ href: '/admin/products', label: 'Products' }}
        badges={<ProductStatusBadge status={product.status} />}
      >
        <DeleteProduct productId={product.id} title={product.title} />
        {product.status === 'active' && (
          <ButtonLink tone="secondary" href={`/products/${encodeURIComponent(product.slug)}`} target="_blank">
            See it in the shop
            <ExternalLink aria-hidden className="size-4" />
          </ButtonLink>
        )}
      </PageHeader>
      <ProductForm key={product.id} saved={savedOf(product, levels, shop)} choices={choices} />
    </>
  );
});
