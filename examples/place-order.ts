// Buys the first product in stock with a test payment, and follows the order live. With a key, it also ships the order.
//   npm run build:client
//   SHOP_URL=http://127.0.0.1:3000 API_KEY=… npx tsx examples/place-order.ts
import { createClient, refusalIn, type Outputs } from 'tillhouse/client';

type Order = Outputs['orders']['get'];

const { SHOP_URL: url = 'http://127.0.0.1:3000', API_KEY: apiKey } = process.env;
const shop = createClient({ url });

async function buy() {
  const { items } = await shop.search.products.query({ inStock: true, limit: 1 });
  if (!items[0]) throw new Error('The shop has nothing in stock.');
  const product = await shop.catalog.getProduct.query({ slug: items[0].slug });

  const basket = {
    items: product.variants.slice(0, 1).map(({ id }) => ({ variantId: id, quantity: 1 })),
    shippingAddress: {
      name: 'A Shopper',
      line1: '1 High Street',
      city: 'Bath',
      postalCode: 'BA1 1AA',
      country: 'GB',
    },
  };
  const { total } = await shop.checkout.quote.query(basket);
  return shop.checkout.placeOrder.mutate({
    ...basket,
    email: 'shopper@example.com',
    expectedTotal: total,
    payment: { provider: 'test', outcome: 'approve' },
    // To try again after a time-out, send the same key: there will be one order.
    idempotencyKey: crypto.randomUUID(),
  });
}

/** Watches the order until it has the status, or is cancelled. */
function waitFor(status: Order['status'], order: { orderId: string; accessToken: string }) {
  return new Promise<void>((resolve, reject) => {
    const tracking = shop.orders.track.subscribe(order, {
      onData(now) {
        if (now.status !== status && now.status !== 'cancelled') return;
        tracking.unsubscribe();
        console.log(`Order ${now.number} is ${now.status}`);
        if (now.status === status) resolve();
        else reject(new Error('The order was cancelled.'));
      },
      onError: reject,
    });
  });
}

try {
  const { orderId, accessToken, number } = await buy();
  console.log(`Order ${number} is placed`);
  await waitFor('confirmed', { orderId, accessToken });

  if (apiKey) {
    const warehouse = createClient({ url, apiKey });
    await Promise.all([
      waitFor('shipped', { orderId, accessToken }),
      warehouse.shipping.ship.mutate({ orderId, idempotencyKey: crypto.randomUUID() }),
    ]);
  }
} catch (error) {
  const refusal = refusalIn(error);
  if (!refusal) throw error;
  console.error(refusal.message);
  if (refusal.reason === 'TOTAL_CHANGED') console.error(`The total is now ${refusal.details.total}.`);
  process.exit(1);
}
