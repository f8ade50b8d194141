// What every shop in the benchmark sells, and what its shoppers buy.
const MATERIALS =
  'Linen Oak Copper Wool Glass Brass Cotton Walnut Enamel Stoneware Leather Cedar Marble'.split(' ');
const THINGS =
  'Apron Kettle Lamp Bowl Throw Vase Board Basket Clock Tray Stool Jug Candle Towel Planter Mirror Brush'.split(
    ' ',
  );

export const PAGE_SIZE = 24;
export const TAX_PERCENT = 20;
export const ADDRESS = {
  name: 'Bench Shopper',
  line1: '1 High Street',
  city: 'Bath',
  postalCode: 'BA1 1AA',
  country: 'GB',
};

export type Good = Record<
  'slug' | 'title' | 'description' | 'thing' | 'material' | 'sku' | 'price' | 'stock',
  string
>;

export function good(n: number): Good {
  const [material = '', thing = ''] = [MATERIALS[n % MATERIALS.length], THINGS[n % THINGS.length]];
  return {
    slug: `product-${n}`,
    title: `${material} ${thing} ${n}`,
    description: `<p>A ${thing} of ${material} that is made to last.</p><ul><li>Wipe it clean</li></ul>`,
    thing,
    material,
    sku: `SKU-${n}`,
    price: `${5 + (n % 90)}.50`,
    stock: '1000000',
  };
}

/** The SKUs of three different products. Baskets that follow one another share none. */
export function basket(n: number, products: number): string[] {
  return [0, 1, 2].map((line) => good((n * 3 + line) % products).sku);
}

export function shopifyFile(products: number): string {
  const rows = Array.from({ length: products }, (_, n) => {
    const { slug, title, description, thing, material, sku, stock, price } = good(n);
    return [slug, title, description, thing, material, 'Title', 'Default Title', sku, stock, price].join();
  });
  const header =
    'Handle,Title,Body (HTML),Type,Tags,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price';
  return [header, ...rows].join('\n');
}
