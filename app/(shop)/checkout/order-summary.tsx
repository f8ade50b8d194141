import type { ReactNode } from 'react';
import { useShop } from '@app/_client/shop';
import { Link } from '@app/_ui/link';
import { OrderLines } from '@app/_ui/order-lines';
import { Totals } from '@app/_ui/totals';
import type { Cart } from '@modules/cart';
import { PromotionCode } from './promotion-code';
import type { LiveQuote } from './use-quote';

interface Props {
  /** Its lines stand in while there is no quote. */
  cart: Cart;
  live: LiveQuote;
  /** Goes under the totals. */
  children: ReactNode;
}

export function OrderSummary({ cart, live, children }: Props): ReactNode {
  const { quote } = live;
  const { currency } = useShop();
  const lines = quote?.lines ?? cart.lines.map((line) => ({ ...line, unitPrice: line.price }));
  return (
    <section aria-label="Your order" className="bg-sand min-w-0 rounded-2xl p-5 sm:p-6 lg:sticky lg:top-24">
      <div className="mb-5 flex items-baseline justify-between">
        <h2 className="text-lg font-medium tracking-tight">Your order</h2>
        <Link href="/cart" className="text-muted hover:text-ink text-sm underline underline-offset-4">
          Edit cart
        </Link>
      </div>
      <OrderLines lines={lines} currency={currency} />
      <div className="border-line mt-5 border-t pt-5">
        <PromotionCode live={live} />
      </div>
      <div aria-live="polite" className="border-line my-5 border-t pt-5 empty:pt-0">
        {quote && <Totals totals={quote} />}
      </div>
      {children}
    </section>
  );
}
