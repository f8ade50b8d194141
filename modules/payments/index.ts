import { z } from 'zod';
import {
  command,
  event,
  external,
  Id,
  Instant,
  InvalidInput,
  InvalidState,
  Money,
  NotFound,
  Nothing,
  query,
} from '@modules/kernel';
import { ChargeContext, Method, PaymentChoice, RefundVerdict, Setup, Verdict } from './provider';
import { AmountNotPayable, PaymentMethodUnavailable } from './refusals';

export * from './refusals';
export * from './provider';
export * from './stripe';

const OfOrder = z.object({ orderId: Id });
const OfAttempt = z.object({ attemptId: Id });
const OfRefund = z.object({ refundId: Id });
const Price = z.object({ amount: Money, currency: z.string(), choice: PaymentChoice });

/** `unwanted` money came for an order that was cancelled or already paid. `provider` refunds were made there. */
export const RefundCause = z.enum(['cancellation', 'unwanted', 'staff', 'return', 'provider']);

export const Attempt = z.object({
  id: Id,
  provider: z.string(),
  amount: Money,
  status: z.enum(['pending', 'paid', 'declined', 'closed']),
  processing: z.boolean(),
  redirectUrl: z.string().nullable(),
  reference: z.string().nullable(),
  reason: z.string().nullable(),
  createdAt: Instant,
  refunds: z.array(
    z.object({
      id: Id,
      amount: Money,
      status: RefundVerdict.shape.status,
      cause: RefundCause,
      byHand: z.boolean(),
      createdAt: Instant,
    }),
  ),
});
export type Attempt = z.output<typeof Attempt>;

export const GetSetup = query('payments.GetSetup', { input: Nothing, output: Setup });

export const UpdateSetup = command('payments.UpdateSetup', {
  input: Setup.omit({ stripeMode: true }).partial(),
  output: Setup,
  refusals: [InvalidInput],
});

/** Switches test payments off, the first time that a provider's test mode, or a real method, is on offer. */
export const ReviewMethods = command('payments.ReviewMethods', { input: Nothing });

export const ListMethods = query('payments.ListMethods', { input: Nothing, output: z.array(Method) });

/** The terms on which this amount can be paid this way. */
export const ChooseMethod = query('payments.ChooseMethod', {
  input: Price,
  output: Method,
  refusals: [PaymentMethodUnavailable, AmountNotPayable],
});

/** Records that the shop means to charge. Nothing is sent to the provider yet. An order has one open attempt at most. */
export const OpenAttempt = command('payments.OpenAttempt', {
  input: Price.extend({ orderId: Id, isTest: z.boolean(), context: ChargeContext.nullable().default(null) }),
  output: OfAttempt,
});

/** Has the provider charge, or open its page. However often it runs, there is one charge. */
export const CollectPayment = external('payments.CollectPayment', { input: OfAttempt });

/** Asks the provider what became of an attempt, as when the shopper comes back from its page. */
export const CheckAttempt = external('payments.CheckAttempt', { input: OfAttempt });

/** Has the provider close an attempt. If the money came first, the attempt is settled as paid. */
export const CloseAttempt = external('payments.CloseAttempt', { input: OfAttempt });

/** The one step in which every word from a provider ends. Paid is final, and is believed however late it comes. */
export const SettleAttempt = command('payments.SettleAttempt', {
  input: OfAttempt.extend({ verdict: Verdict }),
});

/** Staff have seen the order's bank transfer arrive, in full. Saying so again changes nothing. */
export const MarkPaid = command('payments.MarkPaid', { input: OfOrder, refusals: [InvalidState] });

/** Records a refund and queues it for the provider. Refunds never add up to more than was paid. */
export const RefundPayment = command('payments.RefundPayment', {
  input: OfOrder.extend({
    amount: Money.positive(),
    cause: RefundCause.exclude(['provider']),
    attemptId: Id.optional(),
    paidOutside: z.boolean().default(false),
  }),
  refusals: [InvalidState, AmountNotPayable],
});

/** A refund that someone made at the provider. Each reference counts once. */
export const NoteProviderRefund = command('payments.NoteProviderRefund', {
  input: OfAttempt.extend({ amount: Money.positive(), ...RefundVerdict.shape, reference: z.string() }),
});

export const SendRefund = external('payments.SendRefund', { input: OfRefund });

/** Failed is final, and can follow succeeded. With `askAgain`, one that is still pending is looked up later. */
export const SettleRefund = command('payments.SettleRefund', {
  input: OfRefund.extend({ ...RefundVerdict.shape, askAgain: z.boolean().default(false) }),
});

/** Staff have sent a refund that was theirs to send. Saying so again changes nothing. */
export const MarkRefundSent = command('payments.MarkRefundSent', { input: OfRefund, refusals: [NotFound] });

/** Oldest first. */
export const ListAttempts = query('payments.ListAttempts', { input: OfOrder, output: z.array(Attempt) });

/** For the audit. `refunded` leaves out refunds that failed; `granted` is all that staff asked for. */
export const ListTakings = query('payments.ListTakings', {
  input: Nothing,
  output: z.array(OfOrder.extend({ paid: z.int(), refunded: z.int(), granted: z.int() })),
});

const Movement = z.object({ orderId: Id, attemptId: Id, amount: Money });
const RefundMovement = Movement.extend(OfRefund.shape);

/** `late` money came for an attempt that the shop had given up on. */
export const PaymentSucceeded = event(
  'payments.PaymentSucceeded',
  Movement.extend({ provider: z.string(), isTest: z.boolean(), late: z.boolean() }),
);

/** A decline is `final` unless the shopper pays on the provider's page, and another try might work. */
export const PaymentDeclined = event(
  'payments.PaymentDeclined',
  Movement.extend({ reason: z.string(), final: z.boolean() }),
);

/** The provider reports another amount or currency than was asked for. It does not count as paid. */
export const PaymentMismatched = event('payments.PaymentMismatched', Movement.extend({ reason: z.string() }));

/** `awaitsStaff` says that they have yet to send it, as after a bank transfer. */
export const RefundIssued = event(
  'payments.RefundIssued',
  RefundMovement.extend({ cause: RefundCause, awaitsStaff: z.boolean() }),
);
export const RefundSucceeded = event('payments.RefundSucceeded', RefundMovement);
export const RefundFailed = event('payments.RefundFailed', RefundMovement);
