import type { RateLimit } from '@modules/kernel';
import { anyone, manager, router, staff, type Attempt } from '@modules/kernel/server';
import { ViewOrder } from '@modules/orders';
import {
  CheckPayment,
  FindCartOrder,
  GetHold,
  GetPayment,
  GetQuote,
  OpenPaymentPage,
  PayAgain,
  PlaceOrder,
  RejectHold,
  ReleaseHold,
  type PlacedOrder,
} from '.';

const ORDERS: RateLimit = { name: 'checkout.orders', what: 'orders from your network', most: 60, minutes: 1 };
const CODES: RateLimit = { name: 'checkout.codes', what: 'tries at a code', most: 20, minutes: 10 };

/** A code counts once, however often its basket is priced. */
const guessIn = ({ promotionCode }: { promotionCode?: string }): Attempt[] =>
  promotionCode ? [{ limit: CODES, of: promotionCode }] : [];

/** For the order's token, its customer or staff. */
const orderHolder = anyone.input(ViewOrder.input).use(async ({ input, ctx, next }) => {
  await ctx.ask(ViewOrder, input);
  return next();
});

export const checkoutRouter = router({
  quote: anyone.input(GetQuote.input).query(async ({ input, ctx }) => {
    await ctx.throttle(guessIn(input));
    return ctx.ask(GetQuote, input);
  }),

  placeOrder: anyone
    .input(PlaceOrder.input)
    .mutation(async ({ input, ctx }): Promise<PlacedOrder & { redirectUrl?: string }> => {
      await ctx.throttle([{ limit: ORDERS, of: input }, ...guessIn(input)], {
        command: PlaceOrder,
        idempotencyKey: input.idempotencyKey,
      });
      const order = await ctx.send(PlaceOrder, input);
      // A provider is never called inside a transaction, so its page is opened after the commit.
      return input.payment?.provider === 'stripe'
        ? { ...order, ...(await ctx.send(OpenPaymentPage, order)) }
        : order;
    }),

  findCartOrder: anyone.input(FindCartOrder.input).query(({ input, ctx }) => ctx.ask(FindCartOrder, input)),
  payment: orderHolder.query(({ input, ctx }) => ctx.ask(GetPayment, input)),
  checkPayment: orderHolder.mutation(({ input, ctx }) => ctx.send(CheckPayment, input)),
  payAgain: orderHolder.input(PayAgain.input).mutation(({ input, ctx }) => ctx.send(PayAgain, input)),
  getHold: staff.input(GetHold.input).query(({ input, ctx }) => ctx.ask(GetHold, input)),
  release: manager.input(ReleaseHold.input).mutation(({ input, ctx }) => ctx.send(ReleaseHold, input)),
  reject: manager.input(RejectHold.input).mutation(({ input, ctx }) => ctx.send(RejectHold, input)),
});
