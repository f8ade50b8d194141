import { formatMoney, type EventData } from '@modules/kernel';
import type { OrderRecord } from '@modules/orders';
import type { Attempt, RefundFailed, RefundIssued } from '@modules/payments';
import type { Composer } from './letter';
import { addressRows, pricedRows, totalRows } from './rows';

export type IssuedRefund = EventData<typeof RefundIssued> &
  Pick<Attempt['refunds'][number], 'status' | 'byHand'>;

export const transferAwaited: Composer<{ instructions: string }> = (
  { instructions },
  order,
  locale,
  timeZone,
) => {
  if (order.status !== 'placed' || order.paymentMethod !== 'bank_transfer') return undefined;
  return {
    kind: 'payment',
    subject: `How to pay for order ${order.number}`,
    heading: 'Please pay by bank transfer',
    paragraphs: [
      'Thank you for your order. We keep your goods for you, and confirm the order when the money arrives.',
    ],
    button: 'View your order',
    facts: [
      { label: 'Amount', value: formatMoney(order.total, order.currency, locale) },
      { label: 'Reference', value: String(order.number) },
      { label: 'Pay to', value: instructions },
      { label: 'It must reach us by', value: deadlineOf(order, locale, timeZone) },
    ].filter(({ value }) => value),
    goods: { title: 'Your order', rows: pricedRows(order, locale) },
    totals: totalRows(order, locale),
    details: addressRows(order, locale),
  };
};

export const released: Composer<{ orderId: string }> = (_, order, locale, timeZone) => {
  // A transfer has mail of its own, and an order with no deadline is charged without the shopper.
  if (order.status !== 'placed' || order.paymentMethod === 'bank_transfer' || !order.payBy) return undefined;
  return {
    kind: 'payment',
    subject: `Order ${order.number} is ready to be paid`,
    heading: 'Your order is ready to be paid',
    paragraphs: ['Thank you for waiting while we checked it. Nothing has been charged yet.'],
    button: 'Pay now',
    facts: dueFacts(order, locale, timeZone),
  };
};

export const paymentFailed: Composer<{ orderId: string }> = (_, order, locale, timeZone) => {
  if (order.status !== 'placed') return undefined;
  return {
    kind: 'payment',
    subject: `The payment for order ${order.number} failed`,
    heading: 'Your payment did not go through',
    paragraphs: ['Your order still stands. You can pay again, without entering it anew.'],
    button: 'Pay again',
    facts: dueFacts(order, locale, timeZone),
  };
};

export const refundIssued: Composer<IssuedRefund> = (refund, order, locale) => {
  // Cancellations and returns have mail of their own.
  if (refund.cause === 'cancellation' || refund.cause === 'return') return undefined;
  const amount = formatMoney(refund.amount, order.currency, locale);
  const isUnwanted = refund.cause === 'unwanted';
  const why =
    order.status === 'cancelled'
      ? 'Your payment reached us after the order was cancelled, so the order will not be sent.'
      : 'Your order was paid more than once. It stands, and we keep only one payment.';
  return {
    kind: 'refund',
    subject: `A refund of ${amount} for order ${order.number}`,
    heading: isUnwanted ? 'We are returning your payment' : 'Your refund',
    paragraphs: [
      isUnwanted && why,
      howItComes(refund, amount),
      order.history.some(({ cause }) => cause === 'refunded') &&
        'Nothing is left of the order, so it is cancelled.',
    ].filter((text) => text !== false),
    button: 'View your order',
  };
};

function dueFacts(order: OrderRecord, locale: string, timeZone: string) {
  return [
    { label: 'Amount', value: formatMoney(order.total, order.currency, locale) },
    { label: 'We keep your goods until', value: deadlineOf(order, locale, timeZone) },
  ].filter(({ value }) => value);
}

function howItComes({ status, byHand, awaitsStaff }: IssuedRefund, amount: string): string {
  if (status === 'failed') return failed(amount);
  return byHand && !awaitsStaff ? `We have paid ${amount} back to you directly.` : underWay(amount);
}

export const refundFailed: Composer<EventData<typeof RefundFailed>> = ({ amount }, order, locale) => ({
  kind: 'refund',
  subject: `The refund for order ${order.number} did not go through`,
  heading: 'Your refund did not go through',
  paragraphs: [
    failed(formatMoney(amount, order.currency, locale)),
    'We will write again when we have sent it anew.',
  ],
  button: 'View your order',
});

/** For the mail of a cancellation or a return, which may be written after its refund has failed. */
export function aboutRefund(amount: number, order: OrderRecord, locale: string): string {
  const latest = order.history.findLast(
    (entry) => entry.amount === amount && (entry.type === 'refunded' || entry.type === 'refund_failed'),
  );
  return (latest?.type === 'refund_failed' ? failed : underWay)(formatMoney(amount, order.currency, locale));
}

function underWay(amount: string): string {
  return `We are refunding ${amount} the way you paid. It can take some days to reach you.`;
}

function failed(amount: string): string {
  return `We tried to refund ${amount}, but it did not reach you. We are sorry: we still owe it to you.`;
}

/** The shopper's time zone is not known, so the zone is named. */
function deadlineOf({ payBy }: OrderRecord, locale: string, timeZone: string): string {
  if (payBy === null) return '';
  return `${new Date(payBy).toLocaleString(locale, { dateStyle: 'long', timeStyle: 'short', timeZone })} (${timeZone.replaceAll('_', ' ')})`;
}
