import { Send } from 'lucide-react';
import type { Metadata } from 'next';
import { Moment } from '@app/_ui/moment';
import { Notice } from '@app/_ui/notice';
import { Card, Columns } from '@app/admin/_ui/card';
import { EmptyState } from '@app/admin/_ui/empty-state';
import { Filter } from '@app/admin/_ui/filter';
import { PAGE_SIZE, Paging } from '@app/admin/_ui/paging';
import { staffPage } from '@app/admin/_ui/staff-page';
import { Table, type Column } from '@app/admin/_ui/table';
import { DeliveryStatus, LOG_DAYS, type Delivery } from '@modules/webhooks';
import { DeliveryBadge, STATUSES } from '../badges';
import { EndpointHeader, ReplayFailed } from './actions';
import { SigningSecret } from './signing-secret';

export const metadata: Metadata = { title: 'Webhook endpoint' };

const CHOICES = [
  { label: 'All' },
  ...DeliveryStatus.options.map((value) => ({ value, label: STATUSES[value].label })),
];

const COLUMNS: Column<Delivery>[] = [
  {
    heading: 'Event',
    cell: ({ type, attempts: [last] }) => (
      <>
        {type}
        {last?.error && <span className="text-muted block font-normal">{last.error}</span>}
      </>
    ),
  },
  {
    heading: 'When',
    cell: ({ createdAt }) => (
      <span className="text-muted whitespace-nowrap">
        <Moment at={createdAt} />
      </span>
    ),
  },
  { heading: 'Status', cell: ({ status }) => <DeliveryBadge status={status} />, phone: 'right' },
];

export default staffPage('/admin/webhooks/[id]', async ({ api, params: { id: endpointId }, query }) => {
  const path = `/admin/webhooks/${endpointId}`;
  const status = DeliveryStatus.safeParse(query.status).data;
  const [endpoint, { items, nextCursor }] = await Promise.all([
    api.webhooks.getEndpoint({ endpointId }),
    api.webhooks.listDeliveries({ endpointId, status, cursor: query.cursor, limit: PAGE_SIZE }),
  ]);
  const { state, failed, events } = endpoint;
  return (
    <>
      <EndpointHeader endpoint={endpoint} />
      {state !== 'enabled' && (
        <Notice tone="warning">
          {state === 'gone' && 'It answered 410 Gone, so the shop disabled it. '}
          New events are not kept for it. Pending deliveries wait until you enable it.
        </Notice>
      )}
      <Columns
        side={
          <>
            <SigningSecret endpoint={endpoint} />
            <Card title="Events">
              <ul className="space-y-1 text-sm">
                {events.map((type) => (
                  <li key={type}>{type}</li>
                ))}
              </ul>
            </Card>
          </>
        }
      >
        <Filter label="Status" path={path} query={query} name="status" choices={CHOICES} />
        <Card
          title="Deliveries"
          aside={failed > 0 && <ReplayFailed endpointId={endpointId} count={failed} />}
          flush
        >
          <Table
            label="Deliveries"
            columns={COLUMNS}
            rows={items}
            href={({ id }) => `/admin/webhooks/deliveries/${id}`}
            empty={
              <EmptyState icon={Send} title={status ? `No ${status} deliveries` : 'Nothing has been sent'}>
                Each delivery is listed here for {LOG_DAYS} days.
              </EmptyState>
            }
          />
        </Card>
        <Paging path={path} query={query} nextCursor={nextCursor} />
      </Columns>
    </>
  );
});
