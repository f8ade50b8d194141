import { expect, test } from 'vitest';
import { asHtml } from './as-html';
import { asText } from './as-text';
import type { Letter } from './letter';
import { cancelled, confirmed, delivered, shipped } from './letters';
import { paymentFailed } from './money-letters';
import { sampleLine, sampleOrder } from '../../../tests/samples/values';

const HEAD = {
  shopName: 'Corner Shop',
  url: 'https://shop.example.com/orders/1?token=t',
  footer: '',
};
const orderId = 'any';
const said = (letter?: Letter) => asText(letter!, HEAD);

test('a confirmation lists the goods, the sums and the address', () => {
  const text = said(confirmed({ orderId }, sampleOrder({ discount: 400, tax: 1700, total: 10200 }), 'en-GB'));
  expect(text).toContain('1 × Linen Apron (Navy): £48.00\n2 × Stoneware Mug: £36.00');
  expect(text).toContain(
    'Subtotal: £84.00\nDiscount: -£4.00\nShipping (Standard): £5.00\nTax: £17.00\nTotal: £102.00',
  );
  expect(text).toContain('Ada Byron\n12 Mill Lane\nBath BA1 1AA\nUnited Kingdom');
});

test.each([
  ['confirmed', 'Order 1001 is confirmed. We will write again when it ships.'],
  ['shipped', 'Order 1001 is confirmed. It has since shipped.'],
  ['cancelled', 'Order 1001 was confirmed. It has since been cancelled.'],
] as const)('the confirmation of an order that is by now %s says so', (status, words) => {
  expect(said(confirmed({ orderId }, sampleOrder({ status }), 'en-GB'))).toContain(words);
});

test.each([
  ['customer', 8900, 8900, 8900, 'We are refunding £89.00'],
  ['staff', 5000, 8900, 8900, 'We are refunding £50.00'],
  ['customer', 0, 8900, 8900, 'A separate e-mail tells you about the refund'],
  ['customer', 0, 0, 0, 'If one is still on its way, we will refund it'],
  ['payment_declined', 0, 0, 0, 'You have not been charged.'],
] as const)(
  'cancelled by %s with %i due, and now %i paid and %i refunded: %s',
  (cause, refundDue, paid, refunded, words) => {
    const order = sampleOrder({ status: 'cancelled', paid, refunded });
    expect(said(cancelled({ orderId, cause, reason: 'Why', refundDue }, order, 'en-GB'))).toContain(words);
  },
);

test('the shopper is given a reason of staff, but not that of a screening', () => {
  const by = (cause: 'staff' | 'rejected') =>
    said(cancelled({ orderId, cause, reason: 'The kiln broke', refundDue: 0 }, sampleOrder(), 'en-GB'));
  expect(by('staff')).toContain('The kiln broke');
  expect(by('rejected')).not.toContain('The kiln broke');
});

test('a parcel’s mail lists what was in it, whatever has shipped since', () => {
  const order = sampleOrder({ status: 'delivered' });
  const [apron, mugs] = order.lines.map(({ id, variantId, quantity }) => ({
    lineId: id,
    variantId,
    quantity,
    requiresShipping: true,
  }));
  const parcel = (lines: NonNullable<typeof apron>[], complete: boolean) =>
    shipped({ orderId, shipmentId: 'one', trackingNumber: 'RM123', lines, complete }, order, 'en-GB')!;

  const first = parcel([{ ...mugs!, quantity: 1 }], false);
  expect(first.subject).toBe('Part of order 1001 has shipped');
  expect(said(first)).toContain('In this parcel:\n1 × Stoneware Mug\n\nTracking number:\nRM123');
  expect(said(first)).toContain('This parcel has since been delivered.');
  expect(parcel([apron!, { ...mugs!, quantity: 1 }], true).subject).toBe(
    'The rest of order 1001 has shipped',
  );
  expect(parcel([apron!, mugs!], true).subject).toBe('Order 1001 has shipped');
});

test('what people type stays text in every mail', () => {
  const typed = `<img src="x"> & 'co'`;
  const line = sampleLine(typed, 1, 100);
  const shippingAddress = { name: typed, line1: typed, city: typed, country: 'GB' };
  const order = sampleOrder({ lines: [line], shippingAddress, shippingMethod: typed });
  const lines = [{ ...line, lineId: line.id }];
  for (const letter of [
    confirmed({ orderId }, order, 'en-GB'),
    cancelled({ orderId, cause: 'staff', reason: typed, refundDue: 0 }, order, 'en-GB'),
    shipped({ orderId, shipmentId: 'one', carrier: typed, lines, complete: true }, order, 'en-GB'),
    delivered({ orderId }, order, 'en-GB'),
  ]) {
    const html = asHtml(letter!, { ...HEAD, shopName: typed });
    expect(html).not.toContain('<img');
    expect(html).toContain('1 × &lt;img src=&quot;x&quot;&gt; &amp; &#39;co&#39;');
    expect(said(letter)).toContain(`1 × ${typed}`);
  }
});

test('the mail for 5,000 lines is short enough to be shown whole', () => {
  const lines = Array.from({ length: 5000 }, (_, n) => sampleLine(`Thing ${n}`, 1, 100));
  const html = asHtml(confirmed({ orderId }, sampleOrder({ lines }), 'en-GB')!, HEAD);
  expect(html).toContain('and 4950 more');
  expect(html.length).toBeLessThan(50_000);
});

test.each([
  [{ pricesIncludeTax: true, tax: 1483 }, 'Shipping (Standard): £5.00\nTotal (including £14.83 tax): £89.00'],
  [{ shipping: 0, total: 8400 }, 'Shipping (Standard): Free\nTotal: £84.00'],
  [{ shipping: 0, shippingMethod: null, total: 8400 }, 'Subtotal: £84.00\nTotal: £84.00\n\nCorner Shop'],
  [
    {
      discount: 400,
      promotions: [
        { name: 'Ten', code: 'TEN' },
        { name: 'Sale', code: null },
      ],
    },
    'Discount (TEN, Sale): -£4.00',
  ],
])('the totals of %j read %j', (changes, words) => {
  expect(said(confirmed({ orderId }, sampleOrder(changes), 'en-GB'))).toContain(words);
});

test('a parcel’s mail links to the carrier’s page', () => {
  const order = sampleOrder();
  const lines = order.lines.map((line) => ({ ...line, lineId: line.id }));
  const trackingUrl = 'https://post.example/?a=1&b=2';
  const letter = shipped({ orderId, shipmentId: 'one', trackingUrl, lines, complete: true }, order, 'en-GB');
  expect(asHtml(letter!, HEAD)).toContain('href="https://post.example/?a=1&amp;b=2"');
  expect(said(letter)).toContain(trackingUrl);
});

test('goods that are handed over are not said to have shipped', () => {
  const line = sampleLine('Lesson', 2, 100, { requiresShipping: false });
  const hand = (status, complete) =>
    shipped(
      { orderId, shipmentId: 'one', lines: [{ ...line, lineId: line.id }], complete },
      sampleOrder({ status, lines: [line] }),
      'en-GB',
    );
  expect(hand('partially_shipped', false)?.subject).toBe('Part of order 1001 has been handed over');
  expect(hand('delivered', true)).toBeUndefined();
});

test('a cancellation that is written after its refund failed does not promise the money', () => {
  const history = ['refunded', 'refund_failed'].map((type) => ({ type, amount: 8900 }));
  const text = said(
    cancelled(
      { orderId, cause: 'customer', reason: 'No', refundDue: 8900 },
      sampleOrder({ history }),
      'en-GB',
    ),
  );
  expect(text).toContain('We tried to refund £89.00');
  expect(text).not.toContain('We are refunding');
});

test('a failed payment invites the shopper to pay again, unless they already have', () => {
  const unpaid = sampleOrder({ status: 'placed', payBy: '2026-03-01T10:30:00.000Z' });
  const text = said(paymentFailed({ orderId }, unpaid, 'en-GB', 'America/New_York'));
  expect(text).toContain(`Pay again:\n${HEAD.url}`);
  expect(text).toMatch(/1 March 2026.* 0?5:30 \(America\/New York\)/);
  expect(paymentFailed({ orderId }, sampleOrder(), 'en-GB')).toBeUndefined();
});
