import type { Candidate } from '@modules/checkout';
import type { Upkeep } from '@modules/kernel';
import type { ExternalContext, Supplier } from '@modules/kernel/server';
import { MAX_ORDERS, Trait, type RateRule } from '..';
import { doorOf, keyOf, mailboxOf } from './spelling';

/**
 * Counts the order, and gives the traits that are now over the limit. An upsert waits for whoever holds its
 * row and then reads what they left, so orders that race are counted one by one. A refused order rolls its count back.
 */
export async function countOrder(
  order: Candidate,
  { orders, minutes, by }: RateRule,
  { sql }: ExternalContext<'fraud'>,
): Promise<Trait[]> {
  const values = {
    email: mailboxOf(order.email),
    customer: order.customerId,
    address: doorOf(order.shippingAddress),
  };
  const counted = Trait.options.flatMap((trait) => {
    const value = values[trait];
    return value && by.includes(trait) ? [{ trait, key: keyOf(trait, value) }] : [];
  });
  const tallies = await sql<{ key: string; count: number }>`
    insert into fraud.tally (key, times, last_order_id)
    select key, array[now()], ${order.orderId} from unnest(${counted.map(({ key }) => key)}::text[]) as key order by key
    on conflict (key) do update set last_order_id = excluded.last_order_id, times = excluded.times || array(
      select at from unnest(tally.times) as at where at > now() - make_interval(mins => ${minutes}) limit ${MAX_ORDERS}
    )
    returning key, cardinality(times) as count`;
  const over = tallies.filter(({ count }) => count > orders).map(({ key }) => key);
  return counted.filter(({ key }) => over.includes(key)).map(({ trait }) => trait);
}

/** Forgets whoever has no order in the window, and everyone once the rule is off. It waits for no checkout. */
export const pruneTallies: Supplier<'fraud', typeof Upkeep> =
  ({ sql }) =>
  async () => {
    await sql`
      delete from fraud.tally where key in (
        select key from fraud.tally
        where times[1] <= now() - make_interval(mins => coalesce((select (rate ->> 'minutes')::int from fraud.rules), 0))
        for update skip locked
      )`;
  };
