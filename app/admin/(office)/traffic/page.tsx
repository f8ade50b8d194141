import { Waypoints } from 'lucide-react';
import type { Metadata } from 'next';
import { runningShop } from '@app/_server/shop';
import { ButtonLink } from '@app/_ui/button';
import { Badge } from '@app/_ui/notice';
import { Refresh } from '@app/_ui/refresh';
import { addressOf } from '@app/admin/_ui/address';
import { Card } from '@app/admin/_ui/card';
import { EmptyState } from '@app/admin/_ui/empty-state';
import { Filter } from '@app/admin/_ui/filter';
import { PageHeader } from '@app/admin/_ui/page-header';
import { PageLink } from '@app/admin/_ui/page-link';
import { staffPage } from '@app/admin/_ui/staff-page';
import { Table, type Column } from '@app/admin/_ui/table';
import type { Flow } from '@modules/traffic';
import { floorsOf } from './drawing';
import { durationText } from './figures';
import { Legend, ModuleMap } from './module-map';

export const metadata: Metadata = { title: 'Messages' };

const path = '/admin/traffic';
const BUSIEST = 15;

const PERIODS = [
  { value: '5', label: '5 minutes' },
  { label: '1 hour' },
  { value: '1440', label: '24 hours' },
  { value: '10080', label: '7 days' },
];

const COLUMNS: Column<Flow>[] = [
  {
    heading: 'Message',
    cell: ({ name, errors }) => (
      <>
        <span className="font-medium">{name}</span> {errors > 0 && <Badge tone="bad">{errors} failed</Badge>}
      </>
    ),
  },
  {
    heading: 'From and to',
    cell: ({ from, to }) => <span className="text-muted">{from === to ? from : `${from} → ${to}`}</span>,
  },
  { heading: 'Kind', phone: 'hidden', cell: ({ kind }) => kind },
  { heading: 'Transaction', phone: 'hidden', cell: ({ joined }) => (joined ? 'shared' : '') },
  { heading: 'Count', numeric: true, phone: 'right', cell: ({ count }) => count.toLocaleString('en') },
  {
    heading: 'Mean',
    numeric: true,
    phone: 'right',
    cell: ({ kind, meanMs }) => kind !== 'event' && durationText(meanMs),
  },
  {
    heading: 'Slowest',
    numeric: true,
    phone: 'hidden',
    cell: ({ kind, maxMs }) => kind !== 'event' && durationText(maxMs),
  },
];

export default staffPage(path, async ({ api, query }) => {
  const [flows, { backlog, parked }] = await Promise.all([
    api.traffic.get({ minutes: query.minutes ? Number(query.minutes) : undefined }),
    api.system.status(),
  ]);
  const floors = floorsOf(runningShop().bus.registry.modules);
  const chosen = floors.flatMap(({ names }) => names).find((name) => name === query.module);
  const hrefOf = (module?: string) => addressOf(path, { ...query, module });
  const listed = flows.filter(({ from, to, errors }, rank) =>
    chosen ? from === chosen || to === chosen : rank < BUSIEST || errors > 0,
  );

  return (
    <>
      <PageHeader
        title="Messages"
        description="What the shop’s modules say to each other. It refreshes by itself."
      >
        <ButtonLink tone="secondary" size="small" href="/admin/system">
          {backlog} in the backlog, {parked} parked
        </ButtonLink>
      </PageHeader>
      <Filter label="Period" path={path} query={query} name="minutes" choices={PERIODS} />
      <Card
        flush
        title="Module map"
        aside={
          chosen ? (
            <PageLink href={hrefOf()} scroll={false} className="text-sm underline">
              Show all modules
            </PageLink>
          ) : (
            <span className="text-muted text-sm">Choose a module to see all its lines</span>
          )
        }
      >
        <ModuleMap {...{ floors, flows, chosen, hrefOf }} />
        <Legend />
      </Card>
      <Card flush title={chosen ? `To and from ${chosen}` : 'The busiest messages, and any that failed'}>
        <Table
          label="Messages"
          columns={COLUMNS}
          rows={listed.map((flow) => ({
            ...flow,
            id: [flow.name, flow.from, flow.to, flow.kind, flow.joined].join(),
          }))}
          empty={
            <EmptyState icon={Waypoints} title="No messages in this period">
              They show here a few seconds after they are sent.
            </EmptyState>
          }
        />
      </Card>
      <Refresh seconds={5} />
    </>
  );
});
