import { z } from 'zod';
import {
  Address,
  BAD_CURSOR,
  command,
  event,
  Id,
  IdempotencyKey,
  Instant,
  line,
  InvalidInput,
  InvalidState,
  MAX_LINES,
  Money,
  NotFound,
  Nothing,
  pageOf,
  PageRequest,
  paragraphs,
  Quantity,
  query,
} from '@modules/kernel';
import {
  CancellationCause,
  Invoice,
  ReturnStep,
  Order,
  OrderRecord,
  OrderStatus,
  OrderSummary,
  Parcel,
  PricedLine,
  Totals,
} from './shapes';

export * from './readings';
export * from './shapes';

/** What an order bears once its customer is erased. Nothing is mailed to it. */
export const ERASED_EMAIL = 'erased@erased.invalid';

const OfOrder = z.object({ orderId: Id });

export const LineQuantities = z
  .array(z.object({ lineId: Id, quantity: Quantity }))
  .min(1, 'Choose at least one line.')
  .max(MAX_LINES);

const ShippedLines = z.array(
  z.object({ lineId: Id, variantId: Id, quantity: z.int(), requiresShipping: z.boolean() }),
);

export const Reason = paragraphs(1000, 'Give a reason.');

export const CreateOrder = command('orders.CreateOrder', {
  input: Totals.extend({
    orderId: Id,
    email: z.string(),
    customerId: z.string().nullable(),
    shippingAddress: Address,
    shippingMethod: z.string().nullable(),
    paymentMethod: z.string().nullable(),
    isTest: z.boolean(),
    lines: z.array(PricedLine).min(1),
  }),
  output: z.object({ number: z.int(), accessToken: z.string() }),
  refusals: [InvalidState],
});

/** Keeps everyone else from changing the order until the transaction ends. */
export const LockOrder = command('orders.LockOrder', {
  input: OfOrder,
  output: z.object({ status: OrderStatus }),
  refusals: [NotFound],
});

export const HoldOrder = command('orders.HoldOrder', { input: OfOrder, refusals: [NotFound, InvalidState] });

export const ReleaseOrder = command('orders.ReleaseOrder', {
  input: OfOrder,
  refusals: [NotFound, InvalidState],
});

/** Says how an unpaid order is to be paid now, and by when. */
export const AwaitPayment = command('orders.AwaitPayment', {
  input: OfOrder.extend({ paymentMethod: z.string(), isTest: z.boolean(), payBy: Instant.nullable() }),
  refusals: [NotFound, InvalidState],
});

/** Does nothing unless the order still waits for its money. */
export const RecordFailedPayment = command('orders.RecordFailedPayment', {
  input: OfOrder.extend({ reason: z.string(), payBy: Instant }),
  refusals: [NotFound],
});

/** Confirms an order that waits for this money. Any other only records it, and it is `unwanted`. */
export const RecordPayment = command('orders.RecordPayment', {
  input: OfOrder.extend({
    amount: Money,
    isTest: z.boolean().optional(),
    paymentMethod: z.string().optional(),
  }),
  output: z.object({ status: OrderStatus, unwanted: z.boolean() }),
  refusals: [NotFound],
});

export const RecordRefund = command('orders.RecordRefund', {
  input: OfOrder.extend({ amount: Money }),
  refusals: [NotFound],
});

export const RecordFailedRefund = command('orders.RecordFailedRefund', {
  input: OfOrder.extend({ amount: Money }),
  refusals: [NotFound],
});

/** Marks what a refund is for. `withdrawn` of each quantity had not shipped, and now never will. */
export const RecordRefundedGoods = command('orders.RecordRefundedGoods', {
  input: OfOrder.extend({
    lines: z.array(z.object({ lineId: Id, quantity: Quantity, withdrawn: z.int() })),
    shipping: Money,
  }),
  refusals: [NotFound],
});

export const RecordReturnStep = command('orders.RecordReturnStep', {
  input: OfOrder.extend({ type: ReturnStep, reason: z.string().optional() }),
  refusals: [NotFound],
});

/** Refused once anything has shipped. Cancelling again changes nothing, nor does a decline or expiry once it is paid. */
export const CancelOrder = command('orders.CancelOrder', {
  input: OfOrder.extend({ cause: CancellationCause, reason: Reason }),
  refusals: [NotFound, InvalidState],
});

/** Without lines, everything that has not shipped yet. */
export const RecordShipment = command('orders.RecordShipment', {
  input: OfOrder.extend({ ...Parcel.shape, lines: LineQuantities.optional() }),
  output: ShippedLines,
  refusals: [NotFound, InvalidState, InvalidInput],
});

export const RecordDelivery = command('orders.RecordDelivery', {
  input: OfOrder.extend({ shipmentId: Id, lines: LineQuantities }),
  refusals: [NotFound, InvalidState],
});

/** Opens for the order's token, its customer or staff. To anyone else, it does not exist. */
export const ViewOrder = query('orders.ViewOrder', {
  input: OfOrder.extend({ accessToken: z.string().max(255).optional() }),
  output: Order,
  refusals: [NotFound],
});

/** Unknown orders are left out. */
export const GetOrders = query('orders.GetOrders', {
  input: z.object({ orderIds: z.array(Id) }),
  output: z.array(OrderRecord),
});

/** Newest first. */
export const ListOrders = query('orders.ListOrders', {
  input: PageRequest.extend({
    cursor: z
      .string()
      .regex(/^\d{1,9}$/, BAD_CURSOR)
      .nullish(),
    status: OrderStatus.optional(),
    /** An order's number, or part of its e-mail address or recipient's name. */
    text: line(200).optional(),
    isTest: z.boolean().optional(),
    customerId: z.string().max(255).optional(),
    placedFrom: Instant.optional(),
    placedBefore: Instant.optional(),
  }),
  output: pageOf(OrderSummary),
});

/** Null until it is issued, a moment after the order is confirmed. */
export const GetInvoice = query('orders.GetInvoice', { input: OfOrder, output: Invoice.nullable() });

/** Orders without one are left out. */
export const GetInvoices = query('orders.GetInvoices', {
  input: z.object({ orderIds: z.array(Id) }),
  output: z.array(Invoice.extend(OfOrder.shape)),
});

export const AddNote = command('orders.AddNote', {
  input: OfOrder.extend({ idempotencyKey: IdempotencyKey, text: paragraphs(5000, 'Write the note.') }),
  refusals: [NotFound],
  idempotent: true,
});

/** For staff alone. Oldest first. */
export const ListNotes = query('orders.ListNotes', {
  input: OfOrder,
  output: z.array(z.object({ id: Id, author: z.string(), text: z.string(), at: Instant })),
});

/** Gives each customer the guest orders that bear their address, which must be verified. */
export const AdoptOrders = command('orders.AdoptOrders', {
  input: z.object({ customers: z.array(z.object({ id: Id, email: z.string() })) }),
});

/** The addresses of those of these orders that belong to no customer. */
export const ListGuestEmails = query('orders.ListGuestEmails', {
  input: z.object({ orderIds: z.array(Id) }),
  output: z.array(z.string()),
});

/** For each customer who has orders. `spent` is what they paid and did not get back, without test money. */
export const TallyOrders = query('orders.TallyOrders', {
  input: z.object({ customerIds: z.array(Id) }),
  output: z.array(z.object({ customerId: Id, orderIds: z.array(Id), spent: z.int() })),
});

/** For the audit: the money of every order. */
export const ListBalances = query('orders.ListBalances', {
  input: Nothing,
  output: z.array(OfOrder.extend({ status: OrderStatus, total: z.int(), paid: z.int(), refunded: z.int() })),
});

/** For the audit: the units that open orders still wait for. */
export const ListUnshipped = query('orders.ListUnshipped', {
  input: Nothing,
  output: z.array(OfOrder.extend({ variantId: Id, quantity: z.int() })),
});

/** For the audit: the units of each order that have shipped, arrived and been refunded. */
export const ListUnits = query('orders.ListUnits', {
  input: Nothing,
  output: z.array(OfOrder.extend({ shipped: z.int(), delivered: z.int(), refunded: z.int() })),
});

/** For the audit: the promotions of every order that is not cancelled. */
export const ListPromotionUses = query('orders.ListPromotionUses', {
  input: Nothing,
  output: z.array(OfOrder.extend({ promotionId: Id })),
});

export const OrderPlaced = event('orders.OrderPlaced', OfOrder);
export const OrderHeld = event('orders.OrderHeld', OfOrder);
export const OrderReleased = event('orders.OrderReleased', OfOrder);
/** The shopper has to do something, such as make a transfer. */
export const OrderAwaitsPayment = event(
  'orders.OrderAwaitsPayment',
  OfOrder.extend({ paymentMethod: z.string() }),
);
/** The order still stands, and the shopper can pay again. */
export const OrderPaymentFailed = event('orders.OrderPaymentFailed', OfOrder);
export const OrderConfirmed = event('orders.OrderConfirmed', OfOrder);

/** `refundDue` is what had been paid and not yet refunded. */
export const OrderCancelled = event(
  'orders.OrderCancelled',
  OfOrder.extend({ cause: CancellationCause, reason: z.string(), refundDue: Money }),
);

/** One parcel has left. `complete` says that nothing is left to ship. */
export const OrderShipped = event(
  'orders.OrderShipped',
  OfOrder.extend({ ...Parcel.shape, lines: ShippedLines, complete: z.boolean() }),
);

/** The last parcel has arrived. */
export const OrderDelivered = event('orders.OrderDelivered', OfOrder);
