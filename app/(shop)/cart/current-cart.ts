import { cookies } from 'next/headers';
import { cache } from 'react';
import { procedures, runningShop } from '@app/_server/shop';
import type { Cart } from '@modules/cart';
import { unlessRefused } from '../_parts/requests';

const COOKIE = 'tillhouse_cart';
const THIRTY_DAYS = 30 * 24 * 60 * 60;

async function isCustomer(): Promise<boolean> {
  return (await (await procedures()).identity.me()).kind === 'customer';
}

/** A guest's cart is in a cookie. A customer's is in the account, and never in the browser. */
export const currentCart = cache(async (): Promise<Cart | undefined> => {
  const cartId = (await cookies()).get(COOKIE)?.value;
  const api = await procedures();
  if (!(await isCustomer())) return cartId ? unlessRefused(api.cart.get({ cartId })) : undefined;
  // Merging again changes nothing, so it is done wherever a guest's cart is first seen, however they signed in.
  if (cartId) await unlessRefused(api.cart.merge({ cartId }));
  return (await unlessRefused(api.cart.mine())) ?? undefined;
});

/** Setting a cookie also makes Next send the page again, with the cart as it now is. */
export async function rememberCart({ id }: Cart): Promise<void> {
  if (await isCustomer()) return forgetCart();
  const secure = runningShop().options.config.baseUrl.startsWith('https:');
  (await cookies()).set(COOKIE, id, { httpOnly: true, sameSite: 'lax', secure, maxAge: THIRTY_DAYS });
}

export async function forgetCart(): Promise<void> {
  (await cookies()).delete(COOKIE);
}
