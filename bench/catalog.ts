import type { Product } from '@modules/catalog';
import { expectThat } from './contender';
import { PAGE_SIZE, shopifyFile } from './goods';
import { mutate, query, visit } from './http';
import { mediansOf, timed } from './load';
import type { Options } from './options';
import { importProducts, withStage, type Stage } from './stage';
import type { Figures, Table } from './table';

/** Imports a catalog and one ten times its size, each into a shop of its own, and times the same things in both. */
export async function compareCatalogs({ products, seconds }: Options): Promise<Table> {
  const [small, large] = [await measure(products, seconds * 3), await measure(products * 10, seconds * 3)];
  return Object.fromEntries(
    Object.entries(small).map(([name, ms]) => {
      const largeMs = large[name] ?? NaN;
      return [name, { [`ms at ${products}`]: ms, [`ms at ${products * 10}`]: largeMs, ratio: largeMs / ms }];
    }),
  );
}

function measure(products: number, samples: number): Promise<Figures> {
  console.error(`Importing ${products} products, and browsing them…`);
  const sizes = Array.from({ length: 200 }, (_, n) => `many,Many Sizes,,Apron,,Size,${n + 1},MANY-${n},9,20`);
  const csv = [shopifyFile(products - 1), ...sizes].join('\n');
  return withStage({}, async (stage) => {
    const figures: Figures = {
      'tillhouse import, until searchable': await timed(() =>
        importProducts(stage.shop, csv).then(stage.settled),
      ),
    };
    for (const [name, read] of Object.entries(await readsOf(stage))) {
      [figures[name] = NaN] = await mediansOf([read], samples);
    }
    return figures;
  });
}

async function readsOf({ baseUrl, asOwner }: Stage): Promise<Record<string, () => Promise<unknown>>> {
  const search = (text?: string) => async () => {
    const { items } = await query<{ items: unknown[] }>(baseUrl, 'search.products', {
      text,
      limit: PAGE_SIZE,
    });
    expectThat(items.length > 0, `products for "${text ?? ''}"`);
  };
  const { id, variants } = await query<Product>(baseUrl, 'catalog.getProduct', { slug: 'many' });
  const cart = await mutate<{ id: string }>(baseUrl, 'cart.add', { variantId: variants[0]?.id, quantity: 1 });
  return {
    list: search(),
    search: search('kettle'),
    'search with a slip': search('ketlte'),
    'list page, with filter counts': () => visit(`${baseUrl}/products`, '/products/product-'),
    'page of 200 variants': () => visit(`${baseUrl}/products/many`, 'Many Sizes'),
    'its cart': () => query(baseUrl, 'cart.get', { cartId: cart.id }),
    'its edit form': () => visit(`${baseUrl}/admin/products/${id}`, 'MANY-199', asOwner),
  };
}
