import type { Metadata } from 'next';
import { Moment } from '@app/_ui/moment';
import { Card, Columns, Facts } from '@app/admin/_ui/card';
import { PageHeader } from '@app/admin/_ui/page-header';
import { staffPage } from '@app/admin/_ui/staff-page';
import { Table, type Column } from '@app/admin/_ui/table';
import type { Attempt } from '@modules/webhooks';
import { DeliveryBadge } from '../../badges';
import { Replay } from './replay';

export const metadata: Metadata = { title: 'Webhook delivery' };

const IMMINENT_MS = 10_000;

const COLUMNS: Column<Attempt & { id: string }>[] = [
  { heading: 'Result', cell: ({ status, error }) => error ?? `Delivered, with the answer ${status ?? ''}.` },
  {
    heading: 'When',
    cell: ({ at }) => (
      <span className="text-muted whitespace-nowrap">
        <Moment at={at} />
      </span>
    ),
  },
  { heading: 'Took', cell: ({ ms }) => `${ms}\u00a0ms`, numeric: true, phone: 'right' },
];

export default staffPage('/admin/webhooks/deliveries/[id]', async ({ api, params }) => {
  const delivery = await api.webhooks.getDelivery({ deliveryId: params.id });
  const { id, endpointId, type, status, nextAt, attempts, body } = delivery;
  const { url, description, state } = await api.webhooks.getEndpoint({ endpointId });
  const enabled = state === 'enabled';
  const facts = {
    To: <span className="wrap-anywhere">{url}</span>,
    'webhook-id': <code className="text-xs">{id}</code>,
    'Next attempt': nextAt && (enabled ? <Moment at={nextAt} /> : 'When the endpoint is enabled'),
  };
  return (
    <>
      <PageHeader
        title={type}
        back={{ href: `/admin/webhooks/${endpointId}`, label: description || 'Endpoint' }}
        badges={<DeliveryBadge status={status} />}
      >
        {enabled && <Replay deliveryId={id} imminent={isImminent(nextAt)} />}
      </PageHeader>
      <Columns
        side={
          <Card title="Details">
            <Facts of={facts} />
          </Card>
        }
      >
        <Card title="Attempts" flush>
          <Table
            label="Attempts"
            columns={COLUMNS}
            rows={attempts.map((attempt) => ({ ...attempt, id: attempt.at }))}
            empty={<p className="text-muted p-5 text-sm">It has not been tried yet.</p>}
          />
        </Card>
        <Card title="Body">
          <pre className="text-xs wrap-anywhere whitespace-pre-wrap">
            {JSON.stringify(JSON.parse(body), null, 2)}
          </pre>
        </Card>
      </Columns>
    </>
  );
});

function isImminent(at: string | null): boolean {
  return at !== null && Date.parse(at) < Date.now() + IMMINENT_MS;
}
