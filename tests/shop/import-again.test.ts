import fs from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { ReadFile, TakeBatch } from '@modules/transfer';
import { openImports } from '../support/importing';

const fixture = (name) => fs.readFileSync(new URL(`../fixtures/${name}.csv`, import.meta.url), 'utf8');

test('a preview says what would change, and changes nothing', async () => {
  const { importFile, preview, catalog } = await openImports();
  await importFile(fixture('shopify'));
  const before = await catalog();
  const report = await preview(
    `${fixture('shopify').replace('49.50', '52.00').replace(',7,', ',9,')}mug,Mug,,Table,,,,,,,,,,,,5\n`,
  );
  expect(report).toMatchObject({
    created: 1,
    updated: 2,
    unchanged: 1,
    changes: ['2: Café Smock, Heavy: prices, stock', '6: Mug: new'],
  });
  expect(await catalog()).toEqual(before);
});

test('an absent column changes nothing, and nor does an absent variant', async () => {
  const { importFile, catalog } = await openImports();
  await importFile(fixture('shopify'));
  const expected = await catalog();
  await importFile('Handle,Option1 Value,Option2 Value,Variant Price\ncafe-smock,"Rust, dark",M,55\n');
  await importFile('Handle,Title\nknife-lesson,Sharpening\n');
  await importFile('Handle,Variant Price\nknife-lesson,90\n');
  expected[0].variants[1].price = 5500;
  expected[1].title = 'Sharpening';
  expected[1].variants[0].price = 9000;
  expect(await catalog()).toEqual(expected);
  expect((await importFile('Handle,Variant Price\ncafe-smock,1\n')).skipped).toEqual([
    expect.stringContaining('which variant'),
  ]);
});

test.each([
  [
    'Handle,Title,Price,Stock\nmug,Mug,5,3',
    'Handle,Price,Stock\nmug,5,',
    'Handle,Price,Variant Inventory Tracker\nmug,5,',
  ],
  ['Type,SKU,Name,Regular price,Stock\nsimple,MUG,Mug,5,3', 'SKU,Stock\nMUG,', 'SKU,In stock?,Stock\nMUG,1,'],
])(
  'an empty quantity keeps the stock, and a file that ends its tracking warns of that: %#',
  async (first, blank, uncounted) => {
    const { importFile, catalog } = await openImports();
    const stock = async () => (await catalog())[0].variants[0].stock;
    await importFile(first);
    expect(await importFile(blank)).toMatchObject({ unchanged: 1, skipped: [], warnings: [] });
    expect(await stock()).toBe(3);
    expect((await importFile(uncounted)).warnings).toEqual([expect.stringContaining('no longer tracked')]);
    expect(await stock()).toBeNull();
  },
);

test('reserved stock stays reserved, and a product is found again after its slug has changed', async () => {
  const market = await openImports();
  await market.importFile(fixture('shopify'));
  const product = await market.guest.catalog.getProduct({ slug: 'cafe-smock' });
  await market.buyAsQuoted([[product.variants[0].id, 3]]);
  const { tags, ...edited } = product;
  await market.staff.catalog.saveProduct({ ...edited, productId: product.id, slug: 'smock' });
  expect(await market.guest.catalog.findMovedProduct({ slug: 'Cafe-Smock' })).toEqual({ slug: 'smock' });

  expect(await market.importFile(fixture('shopify').replace(',7,', ',10,'))).toMatchObject({
    created: 0,
    changes: ['2: Café Smock, Heavy: stock'],
  });
  expect(await market.stockOf(product.variants[0].id)).toMatchObject({ onHand: 10, reserved: 3 });
  await market.expectCleanBooks();
});

test('an import that stops halfway has only whole products, and two at once finish it without duplicates', async () => {
  const market = await openImports();
  const lines = Array.from({ length: 600 }, (_, n) => `p${n},P${n},Size,S,1,3\np${n},,,M,2,4`);
  const file = `Handle,Title,Option1 Name,Option1 Value,Variant Price,Variant Inventory Qty\n${lines.join('\n')}`;
  const counts = () => market.shop.sql.one`
    select (select count(*) from catalog.product) as products, (select count(*) from catalog.variant) as variants,
      (select sum(on_hand) from inventory.stock) as units`;

  const importId = await market.upload(file);
  await market.shop.send(ReadFile, { importId, choices: {}, then: 'running', inBackground: false });
  await market.shop.send(TakeBatch, { importId, inBackground: false });
  // The next batch fails at its very last write.
  await market.shop
    .sql`alter table inventory.movement add constraint breaks check (on_hand_change <> 4) not valid`;
  await expect(market.shop.send(TakeBatch, { importId, inBackground: false })).rejects.toThrow('breaks');
  await market.shop.sql`alter table inventory.movement drop constraint breaks`;
  expect(await counts()).toEqual({ products: 250, variants: 500, units: 1750 });

  await Promise.all([market.importFile(file), market.importFile(file)]);
  expect(await counts()).toEqual({ products: 600, variants: 1200, units: 4200 });
  await market.expectCleanBooks();
});

test('an export imported into an empty shop gives the same catalog, and its text stays text', async () => {
  const [first, second] = [await openImports(), await openImports()];
  await first.importFile(fixture('shopify'));
  await first.importFile(fixture('woocommerce'));
  await first.staff.catalog.createProduct({
    ...{ title: '=HYPERLINK("x"), cheap', status: 'archived', taxClass: 'books', tags: ['a, b', '@home'] },
    description: '1 < 2 & "so"\non\n\n<b>not bold</b>',
    pictures: [{ url: '/demo/hero.svg', alt: '+1' }],
    variants: [
      { sku: '-A', price: 0 },
      { sku: "'B", price: 1 },
      { sku: "'=C", price: 2 },
    ],
  });
  await first.staff.catalog.createProduct({
    title: 'Many',
    variants: [{ price: 1, options: { A: '1', B: '2', C: '3', D: '-4' } }],
  });

  const csv = await first.download('exportProducts');
  expect(
    parse(csv)
      .flat()
      .filter((cell) => /^[=+\-@]/.test(cell)),
  ).toEqual(['-2', '-2']);
  expect(await second.importFile(csv)).toMatchObject({ created: 7, skipped: [] });
  expect(await second.catalog()).toEqual(await first.catalog());
  expect(await first.importFile(csv)).toMatchObject({ created: 0, unchanged: 7 });
});

test("the accountant's export has each order's money, and its text stays text", async () => {
  const market = await openImports();
  await market.staff.pricing.setTaxRate({ country: 'GB', percent: 20 });
  const shippingAddress = {
    name: '=cmd()',
    line1: '1 High St',
    city: 'Bath',
    postalCode: 'BA1 1AA',
    country: 'GB',
  };
  await market.refund(await market.buyAsQuoted([[await market.sell(1050), 2]], { shippingAddress }), [], {
    amount: 20,
  });
  expect(parse(await market.download('exportOrders'), { columns: true })).toMatchObject([
    {
      Order: '1001',
      Invoice: 'TEST-000001',
      Test: 'true',
      Name: "'=cmd()",
      Goods: '21.00',
      'Tax by rate': '20%: 4.20',
      Total: '25.20',
      Refunded: '0.20',
    },
  ]);
});
