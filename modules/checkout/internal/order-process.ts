// The order process: the one place that says what follows what. Each step runs in the transaction of the
// event before it, so the only gaps are the calls to the provider, and a queued job spans each of those.
import { ReleaseClaim, SettleClaim } from '@modules/cart';
import { ReleaseStock } from '@modules/inventory';
import { InvalidState } from '@modules/kernel';
import { within, type Context, type Wiring } from '@modules/kernel/server';
import {
  CancelOrder,
  HoldOrder,
  OrderCancelled,
  OrderConfirmed,
  OrderReleased,
  RecordFailedPayment,
  RecordFailedRefund,
  RecordPayment,
  RecordRefund,
  type OrderStatus,
} from '@modules/orders';
import {
  ChooseMethod,
  CloseAttempt,
  GetSetup,
  ListMethods,
  PaymentDeclined,
  PaymentSucceeded,
  RefundFailed,
  RefundIssued,
  RefundPayment,
} from '@modules/payments';
import { ReleasePromotions } from '@modules/pricing';
import { askForPayment, minutesFromNow, type Payable } from './ask-for-payment';
import { extendHold } from './expiry';
import { lockProcess, orderOf, processOf, type Payment } from './process';

type Ctx = Context<'checkout'>;

/** The shopper of a held order has left, and hears of its release by mail. */
const RELEASED_MINUTES = 24 * 60;

export async function beginProcess(
  order: Payable,
  {
    payment,
    holdReason,
    fromCart,
  }: { payment: Payment | null; holdReason: string | null; fromCart: boolean },
  ctx: Ctx,
): Promise<OrderStatus> {
  const { attemptId, dueAt } = payment && holdReason === null ? await askForPayment(order, payment, ctx) : {};
  await ctx.sql`
    insert into checkout.process (order_id, attempt_id, due_at, choice, from_cart, hold_reason)
    values (${order.id}, ${attemptId}, ${dueAt}, ${payment && JSON.stringify(payment.choice)}, ${fromCart}, ${holdReason})`;
  if (holdReason !== null) return ctx.send(HoldOrder, { orderId: order.id }).then(() => 'on_hold');
  return payment ? 'placed' : confirmFree(order.id, ctx);
}

async function confirmFree(orderId: string, ctx: Ctx): Promise<OrderStatus> {
  return (await ctx.send(RecordPayment, { orderId, amount: 0 })).status;
}

export const orderProcess: Wiring<'checkout'>[] = [
  within(OrderReleased, async ({ orderId }, ctx: Ctx) => {
    const [{ choice }, order] = [await processOf(orderId, ctx), await orderOf(orderId, ctx)];
    if (!choice) return confirmFree(orderId, ctx);
    if (!(await ctx.ask(ListMethods, {})).some(({ provider }) => provider === choice.provider))
      throw InvalidState('Its way of paying is switched off. Switch that on again, or reject the order.');
    const method = await ctx.ask(ChooseMethod, { choice, amount: order.total, currency: order.currency });
    const holdUntil = minutesFromNow(Math.max(method.holdMinutes, RELEASED_MINUTES));
    const data = await askForPayment(order, { choice, method }, ctx, holdUntil);
    return ctx.db.checkoutProcess.update({ where: { orderId }, data });
  }),

  within(PaymentSucceeded, async ({ orderId, attemptId, amount, provider, isTest, late }, ctx: Ctx) => {
    const { unwanted } = await ctx.send(RecordPayment, { orderId, amount, isTest, paymentMethod: provider });
    // The order was cancelled while the money was on its way, or was paid by another attempt.
    if (unwanted) await ctx.send(RefundPayment, { orderId, attemptId, amount, cause: 'unwanted' });
    else if (late) await closeOpenAttempt(orderId, ctx);
  }),

  within(PaymentDeclined, async ({ orderId, reason, final }, ctx: Ctx) => {
    if (final) return ctx.send(CancelOrder, { orderId, cause: 'payment_declined', reason });
    // A method that takes days may fail long after the hold. The shopper still gets a chance to pay again.
    const { holdMinutes } = await ctx.ask(GetSetup, {});
    const payBy = await extendHold(await lockProcess(orderId, ctx), minutesFromNow(holdMinutes), ctx);
    return ctx.send(RecordFailedPayment, { orderId, reason, payBy: payBy.toISOString() });
  }),

  within(OrderConfirmed, ({ orderId }, ctx: Ctx) => ctx.send(SettleClaim, { orderId })),

  // Undoes each thing that placing the order did.
  within(OrderCancelled, async ({ orderId, cause, refundDue }, ctx: Ctx) => {
    if (refundDue > 0) await ctx.send(RefundPayment, { orderId, amount: refundDue, cause: 'cancellation' });
    else if (cause !== 'payment_declined') await closeOpenAttempt(orderId, ctx);
    if ((await processOf(orderId, ctx)).fromCart) await ctx.send(ReleaseClaim, { orderId });
    await ctx.send(ReleasePromotions, { orderId });
    await ctx.send(ReleaseStock, { orderId });
  }),

  within(RefundIssued, (refund, ctx: Ctx) => ctx.send(RecordRefund, refund)),
  within(RefundFailed, (refund, ctx: Ctx) => ctx.send(RecordFailedRefund, refund)),
];

async function closeOpenAttempt(orderId: string, ctx: Ctx): Promise<void> {
  const { attemptId } = await processOf(orderId, ctx);
  if (attemptId) ctx.queue(CloseAttempt, { attemptId });
}
