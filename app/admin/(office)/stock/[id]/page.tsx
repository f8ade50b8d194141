import { History } from 'lucide-react';
import type { Metadata } from 'next';
import { ButtonLink } from '@app/_ui/button';
import { Moment } from '@app/_ui/moment';
import { Badge } from '@app/_ui/notice';
import { Card, Columns, Facts } from '@app/admin/_ui/card';
import { EmptyState } from '@app/admin/_ui/empty-state';
import { PageHeader } from '@app/admin/_ui/page-header';
import { PageLink } from '@app/admin/_ui/page-link';
import { PAGE_SIZE, Paging } from '@app/admin/_ui/paging';
import { staffPage } from '@app/admin/_ui/staff-page';
import { Table, type Column } from '@app/admin/_ui/table';
import type { Movement } from '@modules/inventory';
import { actsAs, toPage } from '@modules/kernel';
import { REASONS } from '../reasons';
import { StockBadge } from '../stock-badge';
import { Adjust, Count, Policy } from '../stock-forms';

export const metadata: Metadata = { title: 'Stock ledger' };

const KINDS: Partial<Record<string, string>> = {
  counted: 'Counted',
  untracked: 'Tracking stopped',
  reserved: 'Ordered',
  released: 'Released',
  shipped: 'Shipped',
  restocked: 'Restocked',
};

function changeIn(heading: string, field: 'onHandChange' | 'reservedChange'): Column<Movement> {
  const cell = ({ [field]: change }: Movement) =>
    change !== 0 && (
      <span className="whitespace-nowrap">
        {change > 0 ? `+${change}` : `−${-change}`}{' '}
        <span className="text-muted md:hidden">{heading.toLowerCase()}</span>
      </span>
    );
  return { heading, cell, numeric: true, phone: 'right' };
}

const COLUMNS: Column<Movement>[] = [
  {
    heading: 'What happened',
    cell: ({ kind, reason, note, staffName, orderId }) => (
      <div className="wrap-anywhere">
        <span className="font-medium">{reason ? REASONS[reason].label : (KINDS[kind] ?? kind)}</span>
        {staffName && <span className="text-muted"> · {staffName}</span>}
        {orderId && (
          <PageLink href={`/admin/orders/${orderId}`} className="text-muted ml-2 underline">
            See the order
          </PageLink>
        )}
        {note && <p className="text-muted">{note}</p>}
      </div>
    ),
  },
  {
    heading: 'When',
    cell: ({ at }) => (
      <span className="text-muted whitespace-nowrap">
        <Moment at={at} />
      </span>
    ),
  },
  changeIn('On hand', 'onHandChange'),
  changeIn('To ship', 'reservedChange'),
];

export default staffPage('/admin/stock/[id]', async ({ api, staff, params, query }) => {
  const [stock, movements] = await Promise.all([
    api.inventory.getStock({ variantId: params.id }),
    api.inventory.getLedger({ variantId: params.id, before: query.cursor }),
  ]);
  const { items, nextCursor } = toPage(movements, PAGE_SIZE, ({ id }) => id);
  const { tracked, removed } = stock;
  const facts = {
    'On hand': tracked && stock.onHand,
    'Sold, still to ship': stock.reserved,
    Available: stock.available ?? 'No limit',
    'When none is left': tracked && (stock.backorders ? 'It keeps selling' : 'It is sold out'),
  };
  const side = (
    <Card title="Now">
      <Facts of={facts} />
      {tracked && !removed && <Policy stock={stock} />}
    </Card>
  );
  const empty = (
    <EmptyState icon={History} title="Nothing has moved yet">
      Each count, adjustment, order and shipment appears here.
    </EmptyState>
  );
  return (
    <>
      <PageHeader
        title={stock.title}
        description={[stock.sku, tracked && `${stock.available} available`].filter(Boolean).join(' · ')}
        back={{ href: '/admin/stock', label: 'Stock' }}
        badges={removed ? <Badge>Deleted</Badge> : <StockBadge stock={stock} />}
      >
        {!removed && actsAs(staff, 'manager') && (
          <ButtonLink tone="secondary" href={`/admin/products/${stock.productId}`}>
            Edit the product
          </ButtonLink>
        )}
        {!removed && tracked && <Adjust stock={stock} />}
        {!removed && <Count stock={stock} />}
      </PageHeader>
      <Columns side={side}>
        <Card title="Ledger" flush>
          <Table label="Ledger" columns={COLUMNS} rows={items} empty={empty} />
        </Card>
        <Paging path={`/admin/stock/${stock.variantId}`} query={query} nextCursor={nextCursor} />
      </Columns>
    </>
  );
});
