import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { ADDRESS } from '../tests/samples/values';
import { test as base, expect, expectUsable } from './support/back-office';
import { ownShop } from './support/own-shop';

const own = ownShop({ DEMO: '0', RATE_LIMIT: 'off' });
const test = base.extend({ shop: own.fixture });

const GOODS = { 'Stoneware Mug': 1800, 'Linen Apron': 4800, 'Olive Wood Spoon': 950, 'Cast Iron Pan': 6400 };

async function sql(statements: string) {
  const client = new pg.Client(own.databaseUrl);
  await client.connect();
  await client.query(statements).finally(() => client.end());
}

test('a manager reads the sales, then follows the messages behind them', async ({
  office,
  staffApi: api,
}) => {
  await office.goto('/admin/home');
  const sales = office.getByRole('region', { name: 'Sales' });
  await expect(sales).toContainText('No sales yet');

  await api.settings.update.mutate({ timeZone: 'America/New_York' });
  const variantIds = [];
  for (const [title, price] of Object.entries(GOODS))
    variantIds.push(
      (await api.catalog.createProduct.mutate({ title, variants: [{ price }] })).variants[0].id,
    );
  const orders = await Promise.all(
    Array.from({ length: 24 }, (_, n) =>
      api.checkout.placeOrder.mutate({
        items: [{ variantId: variantIds[n % 4], quantity: 1 + (n % 3) }],
        expectedTotal: Object.values(GOODS)[n % 4] * (1 + (n % 3)),
        shippingAddress: ADDRESS,
        email: 'shopper@example.com',
        idempotencyKey: randomUUID(),
        payment: { provider: 'test', outcome: 'approve' },
      }),
    ),
  );
  const settled = () => expect.poll(async () => (await api.system.status.query()).backlog).toBe(0);
  await settled();
  const { orderId } = orders[0];
  await api.orders.cancel.mutate({ orderId, reason: 'Asked to' });
  await expect(api.shipping.ship.mutate({ orderId, idempotencyKey: randomUUID() })).rejects.toThrow();
  await settled();

  await test.step('the charts follow the event log after a rebuild', async () => {
    await sql(`
      update kernel.event set at = at - interval '1 day' * (10 + number * 7 % 19) from orders.order as o
      where name = 'orders.OrderConfirmed' and data ->> 'orderId' = o.id::text and o.id <> '${orderId}'`);
    await office.reload();
    await expect(sales).toContainText('Test orders: no real money');
    await sales.getByRole('button', { name: 'Rebuild the figures' }).click();
    const revenue = sales.getByRole('group', { name: 'Revenue' });
    await expect.poll(() => revenue.locator('.recharts-bar-rectangle path').count()).toBeGreaterThan(10);
    await expect(revenue).toContainText('$1,656.00 after $18.00 of refunds');
    await expect(sales.getByRole('listitem').first()).toHaveText('Cast Iron Pan 12 sold · $768.00');
    await sales.getByText('Each day as a table').click();
    await expect(sales.getByRole('row')).toHaveCount(31);
    await expectUsable(office, 'sales');
    await sales.getByRole('link', { name: '7 days' }).click();
    await expect(revenue).toContainText('$0.00 after $18.00 of refunds');
  });

  await test.step('an order’s timeline', async () => {
    await office.goto(`/admin/orders/${orderId}`);
    await office.getByRole('link', { name: 'See its messages' }).click();
    await expect(office.getByRole('region', { name: 'checkout.PlaceOrder' })).toContainText(
      'analytics hears of OrderConfirmed',
    );
    await expect(office.getByText('INVALID_STATE').first()).toBeVisible();
    await expectUsable(office, 'timeline');
  });

  await test.step('the map refreshes by itself', async () => {
    await office.clock.install();
    await office.goto('/admin/traffic');
    const map = office.getByRole('navigation', { name: 'Modules' });
    await expect(map).toContainText(/\d+ · [\d.]+ ms/);
    await expectUsable(office, 'map');
    await map.getByRole('link', { name: 'checkout' }).click();
    const placed = office
      .getByRole('row', { name: /checkout.PlaceOrder/ })
      .getByRole('cell')
      .nth(4);
    await expect(placed).toHaveText('24');
    await sql(`
      insert into traffic.tally values (date_trunc('minute', now()) - interval '30 minutes',
        'checkout.PlaceOrder', 'outside', 'checkout', 'command', false, 6, 1, 120, 40)`);
    await office.clock.fastForward(5000);
    await expect(placed).toHaveText('30');
    await expectUsable(office, 'map-checkout', [390]);
  });

  await test.step('a delivery that fails shows with its error', async () => {
    await sql(`alter table analytics.fact add constraint broken check (false) not valid`);
    await api.orders.cancel.mutate({ orderId: orders[1].orderId, reason: 'Asked to' });
    await expect.poll(() => api.system.listRetrying.query()).not.toEqual([]);
    await office.goto('/admin/system');
    await expect(office.getByRole('region', { name: 'Being retried' })).toContainText(
      'violates check constraint',
    );
    await expect(office.getByRole('table', { name: 'Not yet done' })).toContainText(
      'orders.OrderCancelled for analytics',
    );
    await expectUsable(office, 'retried', [390]);
  });
});
