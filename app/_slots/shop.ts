// The storefront's slots. The back office has its own list, or shoppers would download its scripts.
import { Invitation, ProductRating, ProductReviews } from '@app/(shop)/_reviews/panels';
import type { Product } from '@modules/catalog';
import type { Order } from '@modules/orders';
import { slotFor } from './slots';

interface Slots {
  'product.summary': { product: Product };
  'product.below': { product: Product };
  'order.below': { order: Order; accessToken: string | undefined };
}

export const Slot = slotFor<Slots>({
  'product.summary': [{ module: 'reviews', Panel: ProductRating }],
  'product.below': [{ module: 'reviews', Panel: ProductReviews }],
  'order.below': [{ module: 'reviews', Panel: Invitation }],
});
