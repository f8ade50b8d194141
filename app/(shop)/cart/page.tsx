import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { procedures } from '@app/_server/shop';
import { Amount } from '@app/_ui/amount';
import { Button, ButtonLink } from '@app/_ui/button';
import { DeadEnd } from '@app/_ui/dead-end';
import { Link } from '@app/_ui/link';
import type { Cart } from '@modules/cart';
import { trackingPath } from '@modules/orders';
import { TaxNote } from '../_parts/tax-note';
import { CartLine } from './cart-line';
import { currentCart } from './current-cart';
import { snagOf } from './snag';

export const metadata: Metadata = { title: 'Cart', robots: { index: false } };

export default async function CartPage(): Promise<ReactNode> {
  const cart = await currentCart();
  if (!cart?.lines.length) return <EmptyCart cart={cart} />;

  const variantIds = cart.lines.map(({ variantId }) => variantId);
  const availability = await (await procedures()).inventory.availability({ variantIds });
  const stock = new Map(availability.map((entry) => [entry.variantId, entry]));
  const lines = cart.lines.map((line) => ({ line, snag: snagOf(line, stock.get(line.variantId)) }));

  return (
    <div className="mx-auto max-w-5xl">
      <h1 className="page-title">Your cart</h1>
      <div className="mt-8 grid items-start gap-x-16 gap-y-8 lg:grid-cols-[1fr_21rem]">
        <ul aria-label="Items" className="border-line divide-line min-w-0 divide-y border-y">
          {lines.map(({ line, snag }) => (
            <CartLine key={line.variantId} line={line} snag={snag} />
          ))}
        </ul>
        <Summary cart={cart} ready={lines.every(({ snag }) => !snag)} />
      </div>
    </div>
  );
}

function Summary({ cart: { subtotal, lines }, ready }: { cart: Cart; ready: boolean }) {
  return (
    <section aria-label="Summary" className="bg-sand rounded-2xl p-6 lg:sticky lg:top-24">
      <p aria-live="polite" aria-atomic className="flex justify-between gap-4 text-lg font-medium">
        Subtotal <Amount value={subtotal} />
      </p>
      <p className="text-muted mt-1 text-sm">
        <TaxNote />
        {lines.some(({ requiresShipping }) => requiresShipping) && ' Shipping depends on your address.'}
      </p>
      {ready ? (
        <ButtonLink href="/checkout" size="large" className="mt-6 w-full">
          Check out
        </ButtonLink>
      ) : (
        <>
          <Button disabled size="large" className="mt-6 w-full">
            Check out
          </Button>
          <p className="text-clay mt-3 text-center text-sm">Change the marked items first.</p>
        </>
      )}
      <p className="mt-4 text-center text-sm">
        <Link href="/products" className="underline underline-offset-4">
          Continue shopping
        </Link>
      </p>
    </section>
  );
}

async function EmptyCart({ cart }: { cart: Cart | undefined }) {
  const order = cart && (await (await procedures()).checkout.findCartOrder({ cartId: cart.id }));
  if (!order) {
    return (
      <DeadEnd title="Your cart is empty" text="What you add will wait for you here.">
        <ButtonLink href="/products">Browse the shop</ButtonLink>
      </DeadEnd>
    );
  }
  const path = trackingPath({ ...order, id: order.orderId });
  if (order.status === 'placed') {
    return (
      <DeadEnd
        title={`Order ${order.number} is waiting for payment`}
        text="What was in your cart is set aside for it. Pay for it, or cancel it to get your cart back."
      >
        <ButtonLink href={path}>Go to order {order.number}</ButtonLink>
      </DeadEnd>
    );
  }
  return (
    <DeadEnd title="Your cart is empty" text={`What was in it is now order ${order.number}.`}>
      <ButtonLink href={path}>Track order {order.number}</ButtonLink>
      <ButtonLink href="/products" tone="secondary">
        Continue shopping
      </ButtonLink>
    </DeadEnd>
  );
}
