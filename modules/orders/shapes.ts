import { z } from 'zod';
import { Address, Id, Instant, Money } from '@modules/kernel';

export const OrderStatus = z.enum([
  'placed',
  'on_hold',
  'confirmed',
  'partially_shipped',
  'shipped',
  'delivered',
  'cancelled',
]);
export type OrderStatus = z.output<typeof OrderStatus>;

export const CancellationCause = z.enum([
  'customer',
  'staff',
  'payment_declined',
  'rejected',
  'expired',
  'refunded',
]);
export type CancellationCause = z.output<typeof CancellationCause>;

export const Totals = z.object({
  currency: z.string(),
  subtotal: Money,
  discount: Money,
  shipping: Money,
  tax: Money,
  total: Money,
  /** If so, `tax` is inside the other amounts. If not, it is added to them. */
  pricesIncludeTax: z.boolean(),
  /** The part of `tax` that is on shipping. */
  shippingTax: Money,
  shippingTaxPercent: z.number(),
  promotions: z.array(z.object({ id: Id, name: z.string(), code: z.string().nullable() })),
});
export type Totals = z.output<typeof Totals>;

/** The order's own copy of what was bought. Later changes to the catalog do not reach it. */
export const PricedLine = z.object({
  variantId: Id,
  title: z.string(),
  sku: z.string().nullable(),
  pictureUrl: z.string().nullable(),
  quantity: z.int(),
  unitPrice: Money,
  /** The unit price times the quantity. */
  total: Money,
  /** Its share of the order's discount. */
  discount: Money,
  tax: Money,
  taxPercent: z.number(),
  requiresShipping: z.boolean(),
});
export type PricedLine = z.output<typeof PricedLine>;

export const OrderLine = PricedLine.extend({
  id: Id,
  shipped: z.int(),
  delivered: z.int(),
  refunded: z.int(),
  /** Those of the refunded units that had not shipped. */
  withdrawn: z.int(),
});
export type OrderLine = z.output<typeof OrderLine>;

export const Parcel = z.object({
  shipmentId: Id,
  carrier: z.string().optional(),
  trackingNumber: z.string().optional(),
  trackingUrl: z.string().optional(),
});

export const ReturnStep = z.enum([
  'return_requested',
  'return_approved',
  'return_refused',
  'return_received',
  'return_refunded',
]);

/** The shopper sees the history, so it holds nothing that is for staff alone. */
export const HistoryEntry = z.object({
  type: z.enum([
    ...OrderStatus.options,
    ...ReturnStep.options,
    'released',
    'awaiting_payment',
    'payment_failed',
    'paid',
    'parcel_delivered',
    'goods_refunded',
    'refunded',
    'refund_failed',
  ]),
  at: Instant,
  cause: CancellationCause.optional(),
  reason: z.string().optional(),
  amount: Money.optional(),
  units: z.int().optional(),
  ...Parcel.partial().shape,
});
export type HistoryEntry = z.output<typeof HistoryEntry>;

export const OrderSummary = z.object({
  id: Id,
  number: z.int(),
  status: OrderStatus,
  email: z.string(),
  shippingAddress: Address,
  /** Paid with test money. */
  isTest: z.boolean(),
  placedAt: Instant,
  currency: z.string(),
  total: Money,
});
export type OrderSummary = z.output<typeof OrderSummary>;

export const Order = z.object({
  ...OrderSummary.shape,
  ...Totals.shape,
  /** Null when nothing needs shipping. */
  shippingMethod: z.string().nullable(),
  /** Null when there is nothing to pay. */
  paymentMethod: z.string().nullable(),
  /** When it is cancelled if it is still unpaid. */
  payBy: Instant.nullable(),
  shippingRefunded: Money,
  paid: Money,
  /** Refunds that are under way count, and those that failed do not. */
  refunded: Money,
  lines: z.array(OrderLine),
  history: z.array(HistoryEntry),
});
export type Order = z.output<typeof Order>;

/** For other modules. No procedure returns it, because of the token. */
export const OrderRecord = Order.extend({ accessToken: z.string(), customerId: z.string().nullable() });
export type OrderRecord = z.output<typeof OrderRecord>;

export const Invoice = z.object({
  number: z.string(),
  issuedAt: Instant,
  seller: z.object({
    name: z.string(),
    address: z.string(),
    taxId: z.string(),
    email: z.string(),
    /** The shop's when it was issued, so that its date never moves. */
    timeZone: z.string().default('UTC'),
  }),
});
export type Invoice = z.output<typeof Invoice>;
