import { randomUUID } from 'node:crypto';
import type { Product } from '@modules/catalog';
import type { PlacedOrder, Quote } from '@modules/checkout';
import type { Order } from '@modules/orders';
import { expectThat, type Contender } from './contender';
import { ADDRESS, basket, PAGE_SIZE, shopifyFile, TAX_PERCENT } from './goods';
import { mutate, query } from './http';
import { until } from './load';
import { importProducts, type Stage } from './stage';

export interface Tillhouse extends Contender<PlacedOrder> {
  readonly buy: (skus: string[]) => Promise<PlacedOrder>;
}

/** Puts the goods on sale. */
export async function openTillhouse(stage: Stage, products: number): Promise<Tillhouse> {
  const { baseUrl, database, staff, settled, stop, start } = stage;
  await staff.pricing.setTaxRate.mutate({ country: ADDRESS.country, percent: TAX_PERCENT });
  await importProducts(stage.shop, shopifyFile(products));
  await settled();
  const variants = await database.rows<{ sku: string; id: string }>(
    'select sku, id from catalog.variant join inventory.stock on variant_id = id where tracked',
  );
  expectThat(variants.length === products, 'the stock of every product to be tracked');
  const variantIds = new Map(variants.map(({ sku, id }) => [sku, id]));
  const orderIds: string[] = [];
  let shoppers = 0;

  async function buy(skus: string[]): Promise<PlacedOrder> {
    const email = `shopper${shoppers++}@example.com`;
    const items = skus.map((sku) => ({ variantId: variantIds.get(sku), quantity: 1 }));
    const wanted = { items, shippingAddress: ADDRESS };
    const { total, tax } = await query<Quote>(baseUrl, 'checkout.quote', wanted);
    expectThat(tax > 0, 'tax in the quote');
    const order = await mutate<PlacedOrder>(baseUrl, 'checkout.placeOrder', {
      ...wanted,
      idempotencyKey: randomUUID(),
      email,
      expectedTotal: total,
      payment: { provider: 'test', outcome: 'approve' },
    });
    orderIds.push(order.orderId);
    return order;
  }

  return {
    database,
    settled,
    isBacklogTimed: true,
    stop,
    start,
    buy,
    checkOut: () => buy(basket(shoppers, products)),
    confirmed({ orderId }) {
      const sql = `select count(*) from orders.order where id = $1 and status = 'confirmed'`;
      return until(async () => (await database.number(sql, [orderId])) === 1, 1);
    },
    async list(text) {
      const { items } = await query<{ items: unknown[] }>(baseUrl, 'search.products', {
        text,
        limit: PAGE_SIZE,
      });
      expectThat(items.length > 0, 'products in the list');
    },
    async product(slug) {
      const product = await query<Product>(baseUrl, 'catalog.getProduct', { slug });
      expectThat(product.variants.length > 0, `a variant of ${slug}`);
    },
    async order({ orderId, accessToken }) {
      const { lines } = await query<Order>(baseUrl, 'orders.get', { orderId, accessToken });
      expectThat(lines.length === 3, 'three lines in the order');
    },
    async verify() {
      await settled();
      const complete = await database.number(
        `select count(distinct order_id) from orders.invoice join notifications.mail using (order_id)
         where order_id = any ($1) and mail.status in ('kept', 'sent')`,
        [orderIds],
      );
      expectThat(
        complete === orderIds.length,
        `${orderIds.length} invoiced and mailed orders, not ${complete}`,
      );
      const { ok, violations } = await staff.system.audit.query();
      expectThat(ok, `a clean audit, not ${JSON.stringify(violations.slice(0, 5))}`);
    },
  };
}
