import type { Handler, Subscriber } from '@modules/kernel/server';
import { GetSettings } from '@modules/settings';
import type { GetInvoice, GetInvoices, Invoice, OrderConfirmed } from '..';

/** Gapless numbers make their writers take turns, which is why they are given here and not in checkout. */
export const issueInvoices: Subscriber<'orders', typeof OrderConfirmed> = async (events, ctx) => {
  const { name, address, taxId, email, timeZone } = await ctx.ask(GetSettings, {});
  await ctx.sql`select pg_advisory_xact_lock(hashtextextended('orders.invoice', 0))`;
  await ctx.sql`
    insert into orders.invoice (order_id, series, number, seller)
    select id, due.series,
      (select coalesce(max(number), 0) from orders.invoice where series = due.series)
        + row_number() over (partition by due.series order by due.number),
      ${JSON.stringify({ name, address, taxId, email, timeZone })}::jsonb
    from (
      select id, number, case when is_test then 'TEST' else 'INV' end as series
      from orders.order where id = any (${events.map(({ data }) => data.orderId)}::uuid[])
    ) as due`;
};

export const getInvoice: Handler<typeof GetInvoice> = async ({ orderId }, ctx) =>
  (await getInvoices({ orderIds: [orderId] }, ctx))[0] ?? null;

export const getInvoices: Handler<typeof GetInvoices> = async ({ orderIds }, { db }) => {
  const invoices = await db.ordersInvoice.findMany({ where: { orderId: { in: orderIds } } });
  return invoices.map(({ orderId, series, number, issuedAt, seller }) => ({
    orderId,
    number: `${series}-${String(number).padStart(6, '0')}`,
    issuedAt: issuedAt.toISOString(),
    seller: seller as Invoice['seller'],
  }));
};
