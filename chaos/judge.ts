import { sum } from '@modules/kernel';
import type { Evidence, Mail, Order, Purchase } from './evidence';

export const SETTLING_SECONDS = 30;

/** The webhooks that the receiver takes, and the entries in an order's history that each is sent for. */
const CAUSES = {
  'order.placed': ['placed'],
  'order.confirmed': ['confirmed'],
  'order.cancelled': ['cancelled'],
  'order.shipped': ['shipped', 'partially_shipped'],
  'refund.succeeded': ['refunded'],
} satisfies Record<string, Order['history'][number]['type'][]>;
export const EVENTS = Object.keys(CAUSES) as (keyof typeof CAUSES)[];

/** The same for mail, by how its subject ends. */
const SUBJECTS = {
  confirmed: CAUSES['order.confirmed'],
  cancelled: CAUSES['order.cancelled'],
  shipped: CAUSES['order.shipped'],
};

/** Each rule, with its breaches. */
export type Verdict = Record<string, string[]>;

export function judge(evidence: Evidence): Verdict {
  const { purchases, settling, audit } = evidence;
  const news = newsOf(evidence);
  const tell = ({ what, due, got }: News) => `${what}: ${due} due, ${got} received`;
  return {
    'No unit oversold': oversold(evidence),
    'One order and one shipment for a key': doneTwice(evidence),
    'No double charge': chargedTwice(evidence),
    'No refund doubled or lost': wronglyRefunded(evidence),
    'No charge without an order': unmatchedCharges(evidence),
    'No acknowledged order lost': lostOrders(evidence),
    'No event lost': news.filter(({ due, got }) => got < due).map(tell),
    'No event takes effect twice': news.filter(({ due, got }) => got > due).map(tell),
    'Every call answered': purchases.flatMap(({ email, mishap }) => (mishap ? `${email}: ${mishap}` : [])),
    [`Settled within ${SETTLING_SECONDS} s`]: [
      ...(settling.seconds > SETTLING_SECONDS ? [`${settling.seconds.toFixed(1)} s had passed`] : []),
      ...settling.undone,
    ],
    'The audit passes': audit,
  };
}

function oversold({ orders, stock }: Evidence): string[] {
  const kept = orders.filter(({ status }) => status !== 'cancelled').flatMap(({ lines }) => lines);
  const linesOf = groupBy(kept, ({ variantId }) => variantId);
  return stock.flatMap(({ variantId, supplied, available }) => {
    const sold = sum(linesOf(variantId).map(({ quantity, withdrawn }) => quantity - withdrawn));
    if (sold <= supplied && available === supplied - sold) return [];
    return `variant ${variantId}: ${sold} sold of ${supplied}, and ${available ?? 'any number'} on offer`;
  });
}

function doneTwice({ purchases, orders }: Evidence): string[] {
  const ordersOf = groupBy(orders, ({ email }) => email);
  return purchases.flatMap(({ email, orderIds, shipmentIds }) => {
    const made = ordersOf(email);
    const count = new Set([...orderIds, ...made.map(({ id }) => id)]).size;
    const parcels = Math.max(
      new Set(shipmentIds).size,
      ...made.map((order) => times(order, SUBJECTS.shipped)),
    );
    return [
      ...(count > 1 ? [`${email}: ${count} orders`] : []),
      ...(parcels > 1 ? [`${email}: ${parcels} shipments`] : []),
    ];
  });
}

function chargedTwice({ purchases, charges, orders }: Evidence): string[] {
  const [chargesOf, ordersOf] = [
    groupBy(charges, ({ email }) => email),
    groupBy(orders, ({ email }) => email),
  ];
  return purchases.flatMap(({ email, payment, total }) => {
    // The test provider is inside the shop, so there the shop's word is taken, and the audit checks it.
    const taken = sum(
      payment === 'stripe'
        ? chargesOf(email).map(({ amount }) => amount)
        : ordersOf(email).map(({ paid }) => paid),
    );
    return taken > total ? `${email}: charged ${taken} for a basket of ${total}` : [];
  });
}

function wronglyRefunded(evidence: Evidence): string[] {
  const chargesOf = groupBy(evidence.charges, ({ orderNumber }) => orderNumber);
  return acknowledged(evidence).flatMap(({ purchase, order }) => {
    if (!order) return [];
    const due = purchase.cancelled ? order.paid : purchase.refunded;
    const sent =
      purchase.payment === 'stripe'
        ? sum(chargesOf(order.number).flatMap(({ refunds }) => refunds))
        : order.refunded;
    if (sent === due && order.refunded === due) return [];
    return `order ${order.number}: ${due} to refund, ${sent} sent, and ${order.refunded} shown`;
  });
}

function unmatchedCharges({ charges, orders }: Evidence): string[] {
  const ordersOf = groupBy(orders, ({ number }) => number);
  return charges
    .filter(
      ({ email, orderNumber, amount }) =>
        !ordersOf(orderNumber).some((order) => order.email === email && order.paid >= amount),
    )
    .map(
      ({ email, orderNumber, amount }) => `${email}: ${amount} taken, which no order ${orderNumber} shows`,
    );
}

function lostOrders(evidence: Evidence): string[] {
  const chargesOf = groupBy(evidence.charges, ({ orderNumber }) => orderNumber);
  return acknowledged(evidence).flatMap(({ purchase, order }) => {
    if (!order) return `${purchase.email}: the order is gone`;
    const due = statusesDue(purchase);
    if (!due.includes(order.status))
      return `order ${order.number}: ${order.status}, and should be ${due.join(' or ')}`;
    if (order.total !== purchase.total)
      return `order ${order.number}: for ${order.total}, not ${purchase.total}`;
    if (purchase.payment === 'stripe' && order.paid > 0 && chargesOf(order.number).length === 0)
      return `order ${order.number}: paid, but the provider took nothing`;
    return [];
  });
}

function statusesDue({ cancelled, payment, shipmentIds }: Purchase): Order['status'][] {
  if (cancelled || payment === 'declined') return ['cancelled'];
  return shipmentIds.length > 0 ? ['partially_shipped', 'shipped'] : ['confirmed'];
}

interface News {
  what: string;
  due: number;
  got: number;
}

/** Copies bear one id and count once. An event that took effect twice has two. */
function newsOf({ orders, deliveries, mail }: Evidence): News[] {
  const posted = groupBy(deliveries, ({ orderId, type }) => `${orderId} ${type}`);
  const mailed = groupBy(mail, ({ subject }) => /order (\d+) .* (\w+)$/i.exec(subject)?.slice(1).join(' '));
  return orders.flatMap((order) => [
    ...Object.entries(CAUSES).map(([type, causes]) => ({
      what: `order ${order.number}, webhook ${type}`,
      due: times(order, causes),
      got: countDistinct(posted(`${order.id} ${type}`)),
    })),
    ...Object.entries(SUBJECTS).map(([word, causes]) => ({
      what: `order ${order.number}, mail “${word}”`,
      due: times(order, causes),
      got: countDistinct(mailed(`${order.number} ${word}`)),
    })),
  ]);
}

/** Copies after the first: those that the mail server asked for, and those sent because the shop lost its record. */
export function repeatedMail(mail: Mail[]): { askedFor: number; unasked: number } {
  const repeats = { askedFor: 0, unasked: 0 };
  const latest = new Map<string, Mail>();
  for (const copy of mail) {
    const before = latest.get(copy.id);
    if (before) repeats[before.askedAgain ? 'askedFor' : 'unasked']++;
    latest.set(copy.id, copy);
  }
  return repeats;
}

export function countDistinct(copies: { id: string }[]): number {
  return new Set(copies.map(({ id }) => id)).size;
}

function acknowledged({ purchases, orders }: Evidence): { purchase: Purchase; order: Order | undefined }[] {
  const byId = new Map(orders.map((order) => [order.id, order]));
  return purchases.flatMap((purchase) =>
    purchase.orderIds.slice(0, 1).map((id) => ({ purchase, order: byId.get(id) })),
  );
}

function times({ history }: Order, types: string[]): number {
  return history.filter(({ type }) => types.includes(type)).length;
}

function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): (key: Key) => Item[] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return (key) => groups.get(key) ?? [];
}
