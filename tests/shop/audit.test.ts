import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { Audit, SYSTEM } from '@modules/kernel';
import { RunAudit } from '@modules/system';
import { openMarket, orderOf, paying, times } from '../support/market';

/** For each check, statements that it must catch. The orders are 1001 confirmed, 1002 shipped and partly refunded, and 1003 cancelled. */
const CORRUPTIONS = {
  'orders.totals-match-lines': [
    `update orders.order set subtotal = subtotal + 1 where number = 1001`,
    `update orders.order set shipping = 1 where number = 1001`,
    `update orders.line set unit_price = 1`,
    `update orders.line set tax = 1`,
    `update orders.line set discount = 0`,
    `delete from orders.line`,
  ],
  'orders.status-matches-lines': [`update orders.order set status = 'delivered' where number = 1002`],
  'orders.status-matches-money': [`update orders.order set paid = 0 where number = 1001`],
  'orders.invoices-have-no-gaps': [`delete from orders.invoice where number = 2`],
  'pricing.counts-match-redemptions': [`update pricing.promotion set used = used + 1`],
  'pricing.redemptions-match-orders': [
    `delete from pricing.redemption`,
    `update orders.order set promotions = '[]'`,
  ],
  'returns.refunds-match-payments': [`update returns.refund set amount = amount + 1`],
  'returns.refunds-match-lines': [`update orders.line set refunded = 0`],
  'payments.refunds-within-payment': [`update payments.refund set amount = amount + 1`],
  'payments.attempts-match-provider': [
    `delete from payments.test_charge`,
    `update payments.test_charge set amount = 1`,
    `insert into payments.test_charge values (gen_random_uuid(), 500, 'USD', 'paid')`,
  ],
  'payments.refunds-match-provider': [
    `delete from payments.test_refund`,
    `insert into payments.test_refund select gen_random_uuid(), charge_key, amount from payments.test_refund`,
  ],
  'inventory.stock-matches-ledger': [
    `update inventory.stock set on_hand = on_hand + 1`,
    `delete from inventory.stock`,
  ],
  'inventory.stock-matches-reservations': [`update inventory.reservation set quantity = quantity + 1`],
  'inventory.reservations-match-orders': [
    `delete from inventory.reservation`,
    `update orders.order set status = 'cancelled' where number = 1001`,
  ],
  'shipping.shipments-match-orders': [
    `delete from shipping.shipment`,
    `update shipping.shipment set delivered_at = now()`,
  ],
  'checkout.money-matches-payments': [
    `update payments.attempt set amount = amount + 1`,
    `update orders.order set refunded = 0`,
  ],
  'checkout.payments-have-orders': [`update payments.attempt set order_id = gen_random_uuid()`],
  'checkout.cancelled-orders-are-refunded': [`update payments.refund set status = 'failed'`],
  'checkout.no-order-is-stuck': [
    `update orders.order set status = 'placed' where number = 1001;
     update checkout.process set due_at = now() - interval '61 seconds'`,
  ],
  'analytics.revenue-matches-orders': [
    `update analytics.fact set amount = amount + 1 where not is_sale`,
    `delete from analytics.fact; update analytics.catch_up set at = now()`,
  ],
};

/** These modules corrupt rows in tests of their own. */
const TESTED_ALONE = /^(kernel|notifications)\./;

async function trade() {
  const market = await openMarket();
  const mug = await market.sell(1000, 10);
  await market.staff.pricing.createPromotion({ code: 'TEN', percentOff: 10 });
  const buy = () => market.buy(orderOf([[mug, 2]], 1800, { promotionCode: 'TEN' }));
  await buy();
  const { orderId, lines } = await buy();
  await market.staff.shipping.ship({ orderId, idempotencyKey: randomUUID() });
  await market.staff.returns.refund({
    orderId,
    idempotencyKey: randomUUID(),
    lines: [{ lineId: lines[0].id, quantity: 1 }],
  });
  await market.staff.orders.cancel({ orderId: (await buy()).id, reason: 'Asked to' });
  await market.expectCleanBooks();
  return market;
}

/** What the audit says of corrupted books. The corruption is rolled back, so that one shop serves for all. */
function auditAfter({ bus }, statements) {
  const undone = new Error('Undone.');
  let report;
  const audit = async (unit) => {
    for (const statement of statements.split(';')) await unit.sql([statement]);
    report = await bus.call(RunAudit, {}, { envelope: { actor: SYSTEM }, unit });
    throw undone;
  };
  return bus
    .transaction({ name: 'corruption', timeoutMs: 60_000 }, audit)
    .catch((error) => (error === undone ? report : Promise.reject(error)));
}

test('each check catches its corruptions', async () => {
  const market = await trade();
  for (const [check, corruptions] of Object.entries(CORRUPTIONS)) {
    for (const statements of corruptions) {
      const { ok, violations } = await auditAfter(market.shop, statements);
      expect.soft(ok, statements).toBe(false);
      expect.soft(violations, statements).toContainEqual(expect.objectContaining({ check }));
    }
  }
  await market.expectCleanBooks();
});

test('no check is without a corruption that it catches', async () => {
  const { shop } = await openMarket({ work: false });
  const checks = shop.bus.suppliers(Audit, { envelope: {} }).flatMap(Object.keys);
  expect(checks.filter((check) => !TESTED_ALONE.test(check)).sort()).toEqual(Object.keys(CORRUPTIONS).sort());
});

test('work in flight is no violation', async () => {
  const market = await openMarket();
  const mug = await market.sell(1000, 100);
  let trading = true;
  const rush = times(80, async (n) => {
    const { data } = await market.place(
      orderOf([[mug, 1]], 1000, paying(['approve', 'decline', 'lost_reply', 'slow'][n % 4])),
    );
    if (n % 3 === 0) await market.guest.orders.cancel({ ...data, reason: 'Changed my mind' });
  })
    .then(() => market.shop.settled())
    .finally(() => (trading = false));
  do expect((await market.shop.ask(RunAudit, {})).violations).toEqual([]);
  while (trading);
  await rush;
});
