import type { Upkeep } from '@modules/kernel';
import { inBatches, type Supplier } from '@modules/kernel/server';

/** Since the last change. A guest's cart outlasts its cookie, which is good for 30 days. */
const KEPT_DAYS = { guest: 60, customer: 365 };

/** A cart that an unpaid order has claimed stays, as its items may yet come back. */
export const prune: Supplier<'cart', typeof Upkeep> =
  ({ sql }) =>
  () =>
    inBatches(
      (limit) => sql`
        delete from cart.cart where id in (
          select id from cart.cart
          where updated_at < now() - make_interval(
              days => case when customer_id is null then ${KEPT_DAYS.guest}::int else ${KEPT_DAYS.customer}::int end
            )
            and not exists (select from cart.claim where cart_id = cart.id)
          limit ${limit} for update skip locked
        ) returning 1`,
    );
