import type { ReactNode } from 'react';
import type { Procedures } from '@app/_server/shop';
import { Amount } from '@app/_ui/amount';
import { Card } from '@app/admin/_ui/card';
import { PageLink } from '@app/admin/_ui/page-link';
import { Table, type Column } from '@app/admin/_ui/table';
import type { OrderSummary } from '@modules/orders';

const COLUMNS: Column<OrderSummary & { reason?: string }>[] = [
  { heading: 'Order', cell: ({ number }) => <span className="whitespace-nowrap">Order {number}</span> },
  { heading: 'Why', cell: ({ reason }) => <span className="text-muted">{reason}</span> },
  {
    heading: 'Total',
    cell: ({ total, currency }) => <Amount value={total} currency={currency} />,
    numeric: true,
    phone: 'right',
  },
];

/** The newest few. Each is decided on its own page. */
export async function HeldOrders({ api }: { api: Procedures }): Promise<ReactNode> {
  const { items } = await api.orders.list({ status: 'on_hold', limit: 5 });
  const held = await Promise.all(
    items.map(async (order) => ({ ...order, ...(await api.checkout.getHold({ orderId: order.id })) })),
  );
  const all = (
    <PageLink href="/admin/orders?status=on_hold" className="py-2 text-sm underline underline-offset-4">
      All held orders
    </PageLink>
  );
  return (
    <Card title="Held orders" aside={held.length > 0 && all} flush>
      <Table
        label="Held orders"
        columns={COLUMNS}
        rows={held}
        href={({ id }) => `/admin/orders/${id}`}
        empty={<p className="text-muted p-4 text-sm sm:px-5">No order is waiting for your decision.</p>}
      />
    </Card>
  );
}
