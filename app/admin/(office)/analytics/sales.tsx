import { ChartColumn } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Procedures } from '@app/_server/shop';
import { Amount } from '@app/_ui/amount';
import { Badge, Notice } from '@app/_ui/notice';
import { Refresh } from '@app/_ui/refresh';
import type { Query } from '@app/admin/_ui/address';
import { Card } from '@app/admin/_ui/card';
import { EmptyState } from '@app/admin/_ui/empty-state';
import { Filter } from '@app/admin/_ui/filter';
import type { Report } from '@modules/analytics';
import { DayTable } from './day-table';
import { LazyChart } from './lazy-chart';
import { RebuildButton } from './rebuild-button';

const PERIODS = [
  { value: '7', label: '7 days' },
  { label: '30 days' },
  { value: '90', label: '90 days' },
  { value: '365', label: 'Year' },
];
const KINDS = [{ label: 'Real orders' }, { value: 'test', label: 'Test orders' }];

export async function Sales({ api, query }: { api: Procedures; query: Query }): Promise<ReactNode> {
  const period = PERIODS.find(({ value }) => value === query.days)?.value;
  const report = await api.analytics.report({
    days: period ? Number(period) : undefined,
    isTest: query.orders === 'test' || undefined,
  });
  const { has, isTest, waiting, timeZone } = report;
  const filter = { path: '/admin/home', query, scroll: false };
  return (
    <Card title="Sales" aside={isTest && <Badge tone="warning">Test orders: no real money</Badge>}>
      <div className="space-y-6">
        {waiting > 0 && (
          <Notice>
            Catching up: {waiting} {waiting === 1 ? 'event is' : 'events are'} not in these figures yet.
            <Refresh seconds={2} />
          </Notice>
        )}
        {has.real || has.test ? (
          <>
            <div className="flex flex-wrap justify-between gap-3">
              <Filter {...filter} label="Period" name="days" choices={PERIODS} />
              {has.real && has.test && (
                <Filter {...filter} label="Real or test" name="orders" choices={KINDS} />
              )}
            </div>
            <Figures {...report} />
          </>
        ) : (
          waiting === 0 && (
            <EmptyState icon={ChartColumn} title="No sales yet">
              Revenue, orders and best sellers show here from the first paid order, even a test.
            </EmptyState>
          )
        )}
        <div className="border-line flex flex-wrap items-center justify-between gap-3 border-t pt-4">
          <p className="text-muted text-xs">
            Days are in {timeZone.replaceAll('_', ' ')} time. Amounts include tax and shipping.
          </p>
          <RebuildButton />
        </div>
      </div>
    </Card>
  );
}

function Figures({ totals, days, bestSellers }: Report) {
  const { revenue, refunds, orders, averageOrder } = totals;
  return (
    <>
      <Measure
        title="Revenue"
        total={<Amount value={revenue} />}
        note={
          <>
            after <Amount value={refunds} /> of refunds
          </>
        }
      >
        <div className="h-56">
          <LazyChart days={days} of="revenue" />
        </div>
      </Measure>
      <div className="grid grid-cols-1 gap-x-8 gap-y-6 md:grid-cols-2">
        <Measure title="Paid orders" total={orders}>
          <div className="h-36">
            <LazyChart days={days} of="orders" />
          </div>
        </Measure>
        <Measure
          title="Average order"
          total={averageOrder === null ? '–' : <Amount value={averageOrder} />}
          note="before refunds"
        >
          <div className="h-36">
            <LazyChart days={days} of="averageOrder" />
          </div>
        </Measure>
      </div>
      <BestSellers bestSellers={bestSellers} />
      <DayTable days={days} />
    </>
  );
}

function Measure(props: { title: string; total: ReactNode; note?: ReactNode; children: ReactNode }) {
  return (
    <div role="group" aria-label={props.title}>
      <h3 className="text-sm font-medium">{props.title}</h3>
      <p className="mb-3">
        <span className="mr-1 text-2xl font-semibold tabular-nums">{props.total}</span>{' '}
        <span className="text-muted text-sm">{props.note}</span>
      </p>
      {props.children}
    </div>
  );
}

function BestSellers({ bestSellers }: Pick<Report, 'bestSellers'>) {
  const [best] = bestSellers;
  return (
    <div>
      <h3 className="mb-2 text-sm font-medium">Best sellers</h3>
      {best ? (
        <ol aria-label="Best sellers" className="gap-x-8 text-sm md:columns-2">
          {bestSellers.map(({ variantId, title, units, amount }) => (
            <li key={variantId} className="break-inside-avoid pb-3">
              <p className="flex justify-between gap-3">
                <span className="min-w-0">{title}</span>{' '}
                <span className="text-muted shrink-0 tabular-nums">
                  {units} sold · <Amount value={amount} />
                </span>
              </p>
              <div
                style={{ width: `${(100 * units) / best.units}%` }}
                className="bg-pine mt-1 h-1.5 rounded-full"
              />
            </li>
          ))}
        </ol>
      ) : (
        <p className="text-muted text-sm">None in this period.</p>
      )}
    </div>
  );
}
