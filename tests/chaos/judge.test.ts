import { expect, test } from 'vitest';
import { judge, repeatedMail } from '../../chaos/judge';

/** One order of two mugs, of which one was shipped and refunded, with nothing amiss. */
const soundRun = () => ({
  purchases: [
    {
      ...{ email: 'a@example.com', payment: 'stripe', total: 1000, orderIds: ['o1', 'o1'] },
      ...{ shipmentIds: ['s1', 's1'], refunded: 500, cancelled: false, soldOut: false },
    },
  ],
  orders: [
    {
      ...{ id: 'o1', number: 1001, email: 'a@example.com', status: 'shipped', total: 1000, paid: 1000 },
      refunded: 500,
      lines: [{ variantId: 'mug', quantity: 2, withdrawn: 1 }],
      history: ['placed', 'confirmed', 'partially_shipped', 'refunded'].map((type) => ({ type })),
    },
  ],
  charges: [{ email: 'a@example.com', orderNumber: 1001, amount: 1000, refunds: [500] }],
  mail: ['Order 1001 is confirmed', 'Part of order 1001 has shipped'].map((subject) => ({
    id: subject,
    subject,
    askedAgain: false,
  })),
  deliveries: ['order.placed', 'order.confirmed', 'order.shipped', 'refund.succeeded'].map((type) => ({
    id: type,
    type,
    orderId: 'o1',
  })),
  stock: [{ variantId: 'mug', supplied: 1, available: 0 }],
  settling: { seconds: 30, undone: [] },
  audit: [],
});

const brokenIn = (run) =>
  Object.entries(judge(run)).flatMap(([rule, breaches]) => (breaches.length > 0 ? rule : []));

test('a sound run breaks no rule, even if mail and webhooks come again under their ids', () => {
  const run = soundRun();
  run.mail.push(run.mail[0]);
  run.deliveries.push(run.deliveries[0]);
  expect(brokenIn(run)).toEqual([]);
});

test.each([
  [
    'more is sold than there was',
    'No unit oversold',
    (run) => (run.stock[0] = { variantId: 'mug', supplied: 0, available: -1 }),
  ],
  ['a sold unit is still on offer', 'No unit oversold', (run) => (run.stock[0].available = 1)],
  [
    'a key is answered with two orders',
    'One order and one shipment for a key',
    (run) => run.purchases[0].orderIds.push('o2'),
  ],
  [
    'a key is answered with two shipments',
    'One order and one shipment for a key',
    (run) => run.purchases[0].shipmentIds.push('s2'),
  ],
  [
    'a retry leaves an order that nobody was told of',
    'One order and one shipment for a key',
    (run) => run.orders.push({ ...run.orders[0], id: 'o2', number: 1002, lines: [], history: [] }),
  ],
  [
    'the provider charges twice',
    'No double charge',
    (run) => run.charges.push({ ...run.charges[0], refunds: [] }),
  ],
  ['the provider refunds twice', 'No refund doubled or lost', (run) => run.charges[0].refunds.push(500)],
  ['a refund never reaches the provider', 'No refund doubled or lost', (run) => run.charges[0].refunds.pop()],
  [
    'a charge is for no order',
    'No charge without an order',
    (run) => run.charges.push({ email: 'b@example.com', orderNumber: 7, amount: 5, refunds: [] }),
  ],
  ['an order does not show its charge', 'No charge without an order', (run) => (run.orders[0].paid = 0)],
  [
    'an order is gone',
    'No acknowledged order lost',
    (run) => run.purchases.push({ ...run.purchases[0], email: 'b@example.com', orderIds: ['o2'] }),
  ],
  ['a shipment is forgotten', 'No acknowledged order lost', (run) => (run.orders[0].status = 'confirmed')],
  ['a webhook never comes', 'No event lost', (run) => run.deliveries.pop()],
  ['a mail never comes', 'No event lost', (run) => run.mail.pop()],
  [
    'a webhook comes under two ids',
    'No event takes effect twice',
    (run) => run.deliveries.push({ ...run.deliveries[0], id: 'other' }),
  ],
  [
    'a mail comes under two ids',
    'No event takes effect twice',
    (run) => run.mail.push({ ...run.mail[0], id: 'other' }),
  ],
  ['a call fails for good', 'Every call answered', (run) => (run.purchases[0].mishap = 'It failed.')],
  ['settling is late', 'Settled within 30 s', (run) => (run.settling.seconds = 30.1)],
  ['work is left', 'Settled within 30 s', (run) => run.settling.undone.push('1 parked')],
  ['the books disagree', 'The audit passes', (run) => run.audit.push('A violation.')],
])('when %s, “%s” is broken, and no other rule', (_, rule, spoil) => {
  const run = soundRun();
  spoil(run);
  expect(brokenIn(run)).toEqual([rule]);
});

test('a repeated mail is put down to the mail server only if that asked for it', () => {
  const copies = [
    ['a', true],
    ['b', false],
    ['a', false],
    ['a', false],
    ['b', false],
    ['c', true],
  ];
  const mail = copies.map(([id, askedAgain]) => ({ id, askedAgain, subject: '' }));
  expect(repeatedMail(mail)).toEqual({ askedFor: 1, unasked: 2 });
});
