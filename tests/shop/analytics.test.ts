import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openMarket, paying } from '../support/market';

const PURCHASES = fc.sample(
  fc.record({
    mugs: fc.integer({ min: 2, max: 5 }),
    jugs: fc.integer({ min: 1, max: 3 }),
    hasCode: fc.boolean(),
  }),
  { seed: 5, numRuns: 14 },
);

test('the figures equal the books after all kinds of trade, and again after a rebuild', async () => {
  const market = await openMarket();
  const { shop, staff } = market;
  const [mug, jug] = [await market.sell(1099, 100, 'Mug'), await market.sell(2450, 100, 'Jug')];
  await staff.pricing.setTaxRate({ country: 'GB', percent: 20 });
  await staff.pricing.createPromotion({ code: 'TEN', percentOff: 10 });
  await market.chargeForShipping({ price: 499 });

  const cancel = ({ orderId }) => staff.orders.cancel({ orderId, reason: 'Asked to' });
  const fates = [
    () => undefined,
    cancel,
    (order) => market.refund(order, [[order.lines[0], 1]]),
    (order) => market.refund(order, [], { amount: 250 }),
    async (order) => {
      await market.ship(order);
      await market.refund(order, [[order.lines[0], 2]], { shipping: true });
    },
  ];
  const buy = ({ mugs, jugs, hasCode }, payment) =>
    market.buyAsQuoted(
      [
        [mug, mugs],
        [jug, jugs],
      ],
      { ...payment, promotionCode: hasCode ? 'TEN' : undefined },
    );
  const purchases = [...PURCHASES];
  for (const fate of fates) await fate(await buy(purchases.pop(), paying('approve')));
  await buy(purchases.pop(), paying('decline'));

  await staff.payments.updateSetup({ bankEnabled: true, bankInstructions: 'Account 12345678' });
  const byTransfer = () => buy(purchases.pop(), { payment: { provider: 'bank_transfer' } });
  for (const fate of fates) {
    const order = await byTransfer();
    await staff.payments.markPaid(order);
    await fate(order);
  }
  await byTransfer();
  await cancel(await byTransfer());
  const late = await byTransfer();
  await cancel(late);
  await shop.settled();
  await staff.payments.markPaid(late);

  async function expectBooksToBeEqualled() {
    await market.expectCleanBooks();
    for (const isTest of [true, false]) {
      const { totals, bestSellers } = await staff.analytics.report({ isTest });
      expect(totals).toMatchObject({
        orders: fates.length,
        ...(await shop.sql
          .one`select sum(paid - refunded) as revenue from orders.order where is_test = ${isTest}`),
      });
      expect(totals.refunds).toBeGreaterThan(0);
      const sold = await shop.sql`
        select title, sum(quantity - line.refunded) as units from orders.line join orders.order as o on o.id = order_id
        where is_test = ${isTest} and status not in ('placed', 'cancelled') group by 1`;
      const unitsOf = (rows) => Object.fromEntries(rows.map(({ title, units }) => [title, units]));
      expect(unitsOf(bestSellers)).toEqual(unitsOf(sold));
    }
  }
  await expectBooksToBeEqualled();

  await shop.sql`with lines as (update analytics.line set units = 0) update analytics.fact set amount = 1`;
  await staff.analytics.rebuild();
  await expectBooksToBeEqualled();
});
