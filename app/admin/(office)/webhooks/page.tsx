import { Webhook } from 'lucide-react';
import type { Metadata } from 'next';
import { Card } from '@app/admin/_ui/card';
import { EmptyState } from '@app/admin/_ui/empty-state';
import { PageHeader } from '@app/admin/_ui/page-header';
import { staffPage } from '@app/admin/_ui/staff-page';
import { Table, type Column } from '@app/admin/_ui/table';
import type { Endpoint } from '@modules/webhooks';
import { EndpointBadge } from './badges';
import { AddEndpoint } from './endpoint-form';

export const metadata: Metadata = { title: 'Webhooks' };

const PATH = '/admin/webhooks';

const COLUMNS: Column<Endpoint>[] = [
  {
    heading: 'Endpoint',
    cell: ({ url, description }) => (
      <span className="wrap-anywhere">
        {description && <span className="block">{description}</span>}
        <span className={description && 'text-muted font-normal'}>{url}</span>
      </span>
    ),
  },
  {
    heading: 'Events',
    cell: ({ events }) => (events.length === 1 ? events[0] : `${events.length} events`),
    phone: 'hidden',
  },
  {
    heading: 'Undelivered',
    cell: ({ pending, failed }) => (
      <span className={failed ? 'text-clay' : 'text-muted'}>
        {pending} pending, {failed} failed
      </span>
    ),
  },
  { heading: 'State', cell: ({ state }) => <EndpointBadge state={state} />, phone: 'right' },
];

export default staffPage(PATH, async ({ api }) => (
  <>
    <PageHeader title="Webhooks" description="Tell other programs what happens in the shop, as it happens.">
      <AddEndpoint />
    </PageHeader>
    <Card flush>
      <Table
        label="Endpoints"
        columns={COLUMNS}
        rows={await api.webhooks.listEndpoints()}
        href={({ id }) => `${PATH}/${id}`}
        empty={
          <EmptyState icon={Webhook} title="No endpoints yet">
            Add the address of a program, such as your warehouse’s, and choose the events that it is sent.
          </EmptyState>
        }
      />
    </Card>
  </>
));
