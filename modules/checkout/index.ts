import { z } from 'zod';
import { Item } from '@modules/cart';
import { VariantUnavailable } from '@modules/catalog';
import {
  Address,
  AmountTooLarge,
  command,
  Email,
  external,
  Id,
  IdempotencyKey,
  InvalidInput,
  InvalidState,
  MAX_LINES,
  Money,
  NotFound,
  port,
  query,
} from '@modules/kernel';
import { OrderStatus, PricedLine, Totals } from '@modules/orders';
import { Attempt, PaymentChoice } from '@modules/payments';
import { Code } from '@modules/pricing';
import { Rate } from '@modules/shipping';
import { EmptyBasket, ShippingUnavailable, TooMuchUnpaid, TotalChanged } from './refusals';

export * from './refusals';

const Basket = z.object({
  items: z
    .array(Item)
    .min(1, 'The basket is empty. Add something to it first.')
    .max(MAX_LINES, 'A basket holds at most 5,000 lines. Split it into smaller orders.')
    .optional(),
  cartId: Id.optional(),
  shippingAddress: Address,
  /** The cheapest that applies, if absent. */
  shippingMethodId: Id.optional(),
  promotionCode: Code.optional(),
});

const hasOneSource = ({ items, cartId }: { items?: unknown; cartId?: unknown }) => !items !== !cartId;
const ONE_SOURCE = { path: ['items'], error: 'Send either items or a cartId.' };

export const Quote = Totals.extend({
  lines: z.array(PricedLine),
  /** Null when nothing needs shipping. */
  shippingMethod: Rate.nullable(),
  shippingMethods: z.array(Rate),
});
export type Quote = z.output<typeof Quote>;

export const PlacedOrder = z.object({
  orderId: Id,
  number: z.int(),
  accessToken: z.string(),
  status: OrderStatus,
});
export type PlacedOrder = z.output<typeof PlacedOrder>;

const PRICING_REFUSALS = [EmptyBasket, VariantUnavailable, ShippingUnavailable, AmountTooLarge];

/** Prices a basket, and holds nothing. Of the address it needs only the country. */
export const GetQuote = query('checkout.GetQuote', {
  input: Basket.extend({
    shippingAddress: Address.partial({ name: true, line1: true, city: true }),
    /** With it, limits for each customer are taken into account. */
    email: Email.optional(),
  }).refine(hasOneSource, ONE_SOURCE),
  output: Quote,
  refusals: PRICING_REFUSALS,
});

/** Creates the order and holds its stock in one transaction. The payment is settled afterwards. */
export const PlaceOrder = command('checkout.PlaceOrder', {
  input: Basket.extend({
    idempotencyKey: IdempotencyKey,
    email: Email,
    /** The total that the shopper saw. Nobody is charged another. */
    expectedTotal: Money,
    /** It may be left out when there is nothing to pay. */
    payment: PaymentChoice.optional(),
  }).refine(hasOneSource, ONE_SOURCE),
  output: PlacedOrder,
  refusals: [...PRICING_REFUSALS, TotalChanged, TooMuchUnpaid, InvalidInput],
  idempotent: true,
  timeoutMs: 15_000,
});

/** The order that a cart has just become, for a shopper who never got the reply. */
export const FindCartOrder = query('checkout.FindCartOrder', {
  input: z.object({ cartId: Id }),
  output: PlacedOrder.nullable(),
});

const OfOrder = z.object({ orderId: Id });

/** How the order's latest payment stands, for the shopper. */
export const PaymentState = Attempt.pick({
  provider: true,
  status: true,
  processing: true,
  redirectUrl: true,
}).extend({
  /** How to make a bank transfer that is still awaited. */
  instructions: z.string().nullable(),
});
export type PaymentState = z.output<typeof PaymentState>;

/** Null while the order is on hold, and when there is nothing to pay. */
export const GetPayment = query('checkout.GetPayment', { input: OfOrder, output: PaymentState.nullable() });

/** Gets the address of the provider's page, if the order is to be paid there and the provider answers. */
export const OpenPaymentPage = external('checkout.OpenPaymentPage', {
  input: OfOrder,
  output: z.object({ redirectUrl: z.string().optional() }),
  timeoutMs: 120_000,
});

/** Asks the provider now, as when the shopper comes back from its page. */
export const CheckPayment = external('checkout.CheckPayment', { input: OfOrder });

/** Pays an unpaid order anew, or another way. The old attempt is closed first, so only one can be paid. */
export const PayAgain = external('checkout.PayAgain', {
  input: OfOrder.extend({ payment: PaymentChoice }),
  output: OpenPaymentPage.output,
  refusals: [NotFound, InvalidState],
  timeoutMs: 120_000,
});

/** Why screening held an order, if it did. */
export const GetHold = query('checkout.GetHold', {
  input: OfOrder,
  output: z.object({ reason: z.string() }).nullable(),
});

/** Lets a held order go on to be charged. Releasing it again changes nothing. */
export const ReleaseHold = command('checkout.ReleaseHold', {
  input: OfOrder,
  refusals: [NotFound, InvalidState],
});

/** Cancels a held order, which was never charged. Rejecting it again changes nothing. */
export const RejectHold = command('checkout.RejectHold', {
  input: OfOrder,
  refusals: [NotFound, InvalidState],
});

export interface Candidate extends Totals {
  readonly orderId: string;
  readonly email: string;
  readonly customerId: string | null;
  readonly shippingAddress: Address;
}

/** Looks at an order before it is charged. A reason puts it on hold for staff. */
export const Screening =
  port<(order: Candidate) => Promise<{ hold: string } | undefined>>('checkout.Screening');
