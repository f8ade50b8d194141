import { CheckPlace } from '@modules/addresses';
import { ClaimCart } from '@modules/cart';
import { ReserveStock } from '@modules/inventory';
import { formatMoney, invalidField } from '@modules/kernel';
import { newId, type Context, type Handler } from '@modules/kernel/server';
import { CreateOrder } from '@modules/orders';
import { ChooseMethod, ListMethods, type PaymentChoice } from '@modules/payments';
import { RedeemPromotions } from '@modules/pricing';
import { TotalChanged, type PlaceOrder, type Quote } from '..';
import { placedOrder } from './find-cart-order';
import { beginProcess } from './order-process';
import type { Payment } from './process';
import { customerOf, priceBasket } from './quote';
import { screen } from './screening';
import { capUnpaid } from './unpaid';

export const placeOrder: Handler<typeof PlaceOrder> = async (input, ctx) => {
  const { cartId, email } = input;
  const orderId = newId();
  const place = await ctx.ask(CheckPlace, {
    place: input.shippingAddress,
    complete: true,
    path: 'shippingAddress.',
  });

  const cart = cartId ? await ctx.send(ClaimCart, { cartId, orderId }) : undefined;
  if (cart?.orderedAs) return placedOrder(cart.orderedAs, ctx);

  const quote = await priceBasket(cart?.items ?? input.items ?? [], place, input, ctx);
  const { total, currency, lines, promotions } = quote;
  if (total !== input.expectedTotal) {
    throw TotalChanged(`The total is now ${formatMoney(total, currency)}. Check it, then order again.`, {
      total,
    });
  }

  const payment = await paymentFor(quote, input.payment, ctx);
  const order = {
    ...quote,
    ...{ orderId, email, customerId: customerOf(ctx) },
    shippingAddress: { ...input.shippingAddress, ...place },
    shippingMethod: quote.shippingMethod?.name ?? null,
    paymentMethod: payment?.method.provider ?? null,
    isTest: payment?.method.isTest ?? (await isTrial(input.payment, ctx)),
  };
  const holdReason = await screen(order, ctx);

  const created = await ctx.send(CreateOrder, order);
  const status = await beginProcess(
    { ...order, ...created, id: orderId },
    { payment, holdReason, fromCart: !!cart },
    ctx,
  );
  if (status === 'on_hold' || (payment && payment.method.flow !== 'direct'))
    await capUnpaid(orderId, quote, ctx);

  // Last, because other shoppers wait for these rows until the commit.
  if (promotions.length > 0)
    await ctx.send(RedeemPromotions, { ...order, promotionIds: promotions.map(({ id }) => id) });
  await ctx.send(ReserveStock, { orderId, lines });
  return { orderId, ...created, status };
};

async function paymentFor(
  { total, currency }: Quote,
  choice: PaymentChoice | undefined,
  ctx: Context<'checkout'>,
): Promise<Payment | null> {
  if (total === 0) return null;
  if (!choice) throw invalidField('payment', 'Choose how to pay.');
  return { choice, method: await ctx.ask(ChooseMethod, { choice, amount: total, currency }) };
}

/** An order with nothing to pay is a test if its way of paying would have been. */
async function isTrial(choice: PaymentChoice | undefined, ctx: Context<'checkout'>): Promise<boolean> {
  const methods = await ctx.ask(ListMethods, {});
  return methods.some(({ provider, isTest }) => isTest && provider === choice?.provider);
}
