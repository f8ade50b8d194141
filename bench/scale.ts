import { randomUUID } from 'node:crypto';
import { checkoutAlone, checkoutsUnderLoad, warmUp } from './checkouts';
import { multiply } from './clones';
import { good } from './goods';
import { visit } from './http';
import { inParallel, mediansOf } from './load';
import type { Options } from './options';
import { withStage, type Stage } from './stage';
import { judged, type Table } from './table';
import { openTillhouse, type Tillhouse } from './tillhouse';

const A_PRODUCT = '/products/product-';
// An id begins with its time, and so with 0.
const AN_ORDER = '/admin/orders/0';

/** Each with its address, and something that it must show. */
const PAGES: Record<string, [address: string, expected: string]> = {
  Home: ['/', A_PRODUCT],
  'Product list': ['/products', A_PRODUCT],
  Collection: ['/collections/kettle', A_PRODUCT],
  Search: ['/products?q=kettle', A_PRODUCT],
  Product: [`/products/${good(1).slug}`, good(1).title],
  'Back office: home': ['/admin/home', 'What needs doing'],
  'Back office: orders': ['/admin/orders', AN_ORDER],
  'Back office: orders to ship': ['/admin/orders?status=confirmed', AN_ORDER],
  'Back office: order search': ['/admin/orders?q=shopper1%40', AN_ORDER],
  'Back office: products': ['/admin/products', '/admin/products/0'],
  'Back office: product search': ['/admin/products?q=kettle', '/admin/products/0'],
  'Back office: stock': ['/admin/stock', 'SKU-'],
  'Back office: mail': ['/admin/mail', '/admin/mail/0'],
};

/** A shop with as many orders as products, against one with `large` of each. Only one is asked at a time. */
export function compareSizes(options: Options): Promise<Table> {
  const { products, large, clients, seconds } = options;
  const row = (small: number, big: number, slower = big / small) =>
    judged({ [`at ${products}`]: small, [`at ${large}`]: big, 'times slower': slower }, 'times slower', [
      '≤',
      2,
    ]);

  async function checkouts(shop: Tillhouse) {
    const load = { clients, seconds: seconds / 2 };
    await warmUp(shop, load);
    return {
      alone: await checkoutAlone(shop, seconds),
      rate: (await checkoutsUnderLoad(shop, load)).perSecond,
    };
  }

  return withStage({}, (smallStage) =>
    withStage({}, async (largeStage) => {
      const [smallShop, largeShop] = [
        await grow(smallStage, products, options),
        await grow(largeStage, large, options),
      ];
      console.error('Browsing, and checking out…');
      const table: Table = {};
      for (const [name, [address, expected]] of Object.entries(PAGES)) {
        const reads = [smallStage, largeStage].map(({ baseUrl, asOwner }) => {
          return () => visit(baseUrl + address, expected, address.startsWith('/admin') ? asOwner : {});
        });
        const [small = NaN, big = NaN] = await mediansOf(reads, seconds);
        table[`${name}, ms`] = row(small, big);
      }
      const [small, big] = [await checkouts(smallShop), await checkouts(largeShop)];
      table['One checkout alone, ms'] = row(small.alone, big.alone);
      table['Checkouts a second'] = row(small.rate, big.rate, small.rate / big.rate);
      // Both were copied alike, and the audit of the large one would take longer than the measuring.
      await smallShop.verify();
      return table;
    }),
  );
}

/** Real orders are delivered and then copied. A few more are left to ship. */
async function grow(stage: Stage, size: number, { products, clients }: Options): Promise<Tillhouse> {
  console.error(`Filling a shop with ${size} products and orders…`);
  const shop = await openTillhouse(stage, products);
  const originals = Math.min(products, 100);
  const orderIds: string[] = [];
  await inParallel(originals, clients, async () => orderIds.push((await shop.checkOut()).orderId));
  await stage.settled();
  const { ship, markDelivered } = stage.staff.shipping;
  await inParallel(originals, clients, async (n) =>
    markDelivered.mutate(await ship.mutate({ orderId: orderIds[n] ?? '', idempotencyKey: randomUUID() })),
  );
  await stage.settled();
  await multiply(stage.database, {
    products: Math.ceil(size / products),
    orders: Math.ceil(size / originals),
  });
  await stage.database.tidy();
  await inParallel(originals / 2, clients, shop.checkOut);
  await stage.settled();
  return shop;
}
