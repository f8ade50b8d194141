import type { Event, EventData } from '@modules/kernel';
import { on, type Context, type Happened, type Wiring } from '@modules/kernel/server';
import { GetOrders, OrderCancelled, OrderConfirmed, payableOf, type Order } from '@modules/orders';
import { RefundFailed, RefundIssued } from '@modules/payments';

/** What each event does to the revenue. Of these, a checkout publishes only the first. */
export const recorders: Wiring<'analytics'>[] = [
  record(OrderConfirmed, (_, order) => order.total),
  // An unwanted payment is no sale, and is refunded as it arrives: the two cancel out.
  record(RefundIssued, ({ amount, cause }) => (cause === 'unwanted' ? 0 : -amount)),
  record(RefundFailed, ({ amount }) => amount),
  // Its money goes back by a refund, if there was any. Its goods are no longer sold.
  record(OrderCancelled, () => 0),
];

/** Each logged event of these names becomes exactly one fact. */
export const SOURCES: string[] = recorders.map(({ message }) => message.name);

function record<E extends Event>(
  event: E,
  amountOf: (data: EventData<E>, order: Order) => number,
): Wiring<'analytics'> {
  return on(event, async (events: Happened<E>[], { ask, sql }: Context<'analytics'>) => {
    const orderIdOf = ({ data }: Happened<E>) => (data as { orderId: string }).orderId;
    const orders = await ask(GetOrders, { orderIds: events.map(orderIdOf) });
    const isSale = event.name === OrderConfirmed.name;
    const facts = events.map((happened) => {
      const order = orders.find(({ id }) => id === orderIdOf(happened));
      if (!order) throw new Error(`There is no order ${orderIdOf(happened)}.`);
      const { id, at, data } = happened;
      return { id, orderId: order.id, at, isTest: order.isTest, isSale, amount: amountOf(data, order) };
    });

    // Another batch may have read the same order later, so the smaller line is the newer.
    await sql`
      with lines as (
        insert into analytics.line (id, variant_id, title, at, is_test, units, amount)
        select * from jsonb_to_recordset(${JSON.stringify(orders.flatMap(linesOf))}) as sold (
          id uuid, "variantId" uuid, title text, at timestamptz, "isTest" boolean, units int, amount bigint
        ) order by id
        on conflict (id) do update set units = excluded.units, amount = excluded.amount
        where excluded.units < line.units
      )
      insert into analytics.fact (event_id, order_id, at, is_test, is_sale, amount)
      select * from jsonb_to_recordset(${JSON.stringify(facts)}) as fact (
        id uuid, "orderId" uuid, at timestamptz, "isTest" boolean, "isSale" boolean, amount bigint
      )
      on conflict do nothing`;
  });
}

function linesOf(order: Order): object[] {
  const at = order.history.find(({ type }) => type === 'confirmed')?.at;
  if (!at) return [];
  return order.lines.map((line) => {
    const { id, variantId, title, quantity, refunded } = line;
    const units = order.status === 'cancelled' ? 0 : quantity - refunded;
    const amount = Math.round(payableOf(line, order) * (units / quantity));
    return { id, variantId, title, at, isTest: order.isTest, units, amount };
  });
}
