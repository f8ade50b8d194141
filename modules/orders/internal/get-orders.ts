import { timingSafeEqual } from 'node:crypto';
import { actsAs, NotFound, type Actor } from '@modules/kernel';
import type { Handler, QueryContext } from '@modules/kernel/server';
import type { GetOrders, OrderRecord, ViewOrder } from '..';

/** One statement, so that an order's status, lines and history are of the same moment. */
export const getOrders = (async ({ orderIds }, { sql }) => {
  const rows = await sql<Omit<OrderRecord, 'placedAt' | 'payBy'> & { placedAt: Date; payBy: Date | null }>`
    select id, number, status, access_token, customer_id, email, shipping_address, shipping_method, is_test,
      currency, subtotal, discount, shipping, tax, total, paid, refunded, placed_at, prices_include_tax,
      shipping_tax, shipping_tax_percent, shipping_refunded, promotions, payment_method, pay_by,
      array(
        select json_build_object(
          'id', id, 'variantId', variant_id, 'title', title, 'sku', sku, 'pictureUrl', picture_url,
          'quantity', quantity, 'unitPrice', unit_price, 'total', total, 'discount', discount, 'tax', tax,
          'taxPercent', tax_percent, 'requiresShipping', requires_shipping,
          'shipped', shipped, 'delivered', delivered, 'refunded', refunded, 'withdrawn', withdrawn
        )
        from orders.line where order_id = o.id order by position
      ) as lines,
      array(
        select details || jsonb_build_object('type', type, 'at', to_char(at, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
        from orders.entry where order_id = o.id order by id
      ) as history
    from orders.order as o where id = any (${orderIds}::uuid[])`;
  return rows.map((row) => ({
    ...row,
    placedAt: row.placedAt.toISOString(),
    payBy: row.payBy?.toISOString() ?? null,
  }));
}) satisfies Handler<typeof GetOrders>;

export const viewOrder: Handler<typeof ViewOrder> = async ({ orderId, accessToken }, ctx) => {
  const [order] = await readTogether(orderId, ctx);
  if (order && opensFor(order, ctx.actor, accessToken)) return order;
  throw NotFound('There is no such order. Use the link in its e-mail.');
};

/** By `ctx.db`, so that a transaction shares with no one else. */
const gathering = new WeakMap<object, Map<string, Promise<OrderRecord[]>>>();

/** An order's tracking pages all wake in one turn, and share a statement. It starts after the last has asked, so none reads the past. */
function readTogether(orderId: string, ctx: QueryContext<'orders'>): Promise<OrderRecord[]> {
  const reads = gathering.get(ctx.db) ?? new Map<string, Promise<OrderRecord[]>>();
  const read =
    reads.get(orderId) ??
    new Promise((resolve) => process.nextTick(resolve)).then(() => {
      reads.delete(orderId);
      return getOrders({ orderIds: [orderId] }, ctx);
    });
  gathering.set(ctx.db, reads.set(orderId, read));
  return read;
}

function opensFor(order: OrderRecord, actor: Actor, token = ''): boolean {
  if (actsAs(actor, 'fulfilment') || (actor.kind === 'customer' && actor.id === order.customerId))
    return true;
  const [given, actual] = [Buffer.from(token), Buffer.from(order.accessToken)];
  return given.length === actual.length && timingSafeEqual(given, actual);
}
