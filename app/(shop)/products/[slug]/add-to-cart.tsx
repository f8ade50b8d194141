import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@app/_ui/button';
import { Link } from '@app/_ui/link';
import { Notice } from '@app/_ui/notice';
import { addToCart } from '../../cart/actions';
import { useCartChange } from '../../cart/use-cart-change';
import type { Offer } from './offers';

export function AddToCart({ offer }: { offer: Offer }): ReactNode {
  const [outcome, add, pending] = useCartChange(addToCart);
  return (
    <form action={() => add({ variantId: offer.id, quantity: 1 })}>
      <Button type="submit" size="large" busy={pending} disabled={!offer.inStock} className="w-full">
        Add to cart
      </Button>
      {outcome?.problem && (
        <Notice tone="bad" className="mt-3">
          {outcome.problem}
        </Notice>
      )}
      <div role="status">
        {outcome && !outcome.problem && (
          <p className="bg-pine-soft text-pine mt-3 flex items-center gap-2 rounded-lg px-4 py-3 text-sm">
            <Check aria-hidden className="size-4" />
            Added to your cart.
            <Link href="/cart" className="ml-auto font-medium underline underline-offset-4">
              View cart
            </Link>
          </p>
        )}
      </div>
    </form>
  );
}
