import { sum } from '@modules/kernel';
import type { Handler } from '@modules/kernel/server';
import { addDays, dayAt, GetSettings, startOfDay } from '@modules/settings';
import type { Figures, GetReport, Report } from '..';
import { countWaiting } from './catch-up';

type Sums = Pick<Figures, 'orders' | 'sales' | 'revenue'>;

export const getReport: Handler<typeof GetReport> = async (period, { ask, sql }) => {
  const { timeZone } = await ask(GetSettings, {});
  const has = await sql.one<Report['has']>`
    select exists (select from analytics.fact where is_sale and not is_test) as real,
      exists (select from analytics.fact where is_sale and is_test) as test`;
  const { until = dayAt(Date.now(), timeZone), isTest = has.test && !has.real } = period;

  // Midnights are worked out here, as the database may know other zones than the one that took the setting.
  const days = Array.from({ length: period.days }, (_, n) => addDays(until, n + 1 - period.days));
  const starts = days.map((day) => startOfDay(day, timeZone));
  const end = startOfDay(addDays(until, 1), timeZone);

  const sums = await sql<Sums & { place: number }>`
    select width_bucket(at, ${starts}::timestamptz[]) - 1 as place, count(*) filter (where is_sale) as orders,
      coalesce(sum(amount) filter (where is_sale), 0) as sales, sum(amount) as revenue
    from analytics.fact where is_test = ${isTest} and at >= ${starts[0]} and at < ${end} group by 1`;

  // A variant that was renamed goes by the title under which it last sold.
  const bestSellers = await sql<Report['bestSellers'][number]>`
    select variant_id, (array_agg(title order by last_at desc))[1] as title, sum(units) as units, sum(amount) as amount
    from (
      select variant_id, title, max(at) as last_at, sum(units) as units, sum(amount) as amount
      from analytics.line where is_test = ${isTest} and at >= ${starts[0]} and at < ${end} and units > 0
      group by 1, 2
    ) as titles
    group by 1 order by 3 desc, 4 desc, 2 limit 10`;

  const on = (place: number) => sums.filter((row) => row.place === place);
  return {
    ...{ timeZone, isTest, has, bestSellers },
    totals: figuresOf(sums),
    days: days.map((day, place) => ({ day, ...figuresOf(on(place)) })),
    waiting: await countWaiting(ask),
  };
};

function figuresOf(rows: readonly Sums[]): Figures {
  const total = (field: keyof Sums) => sum(rows.map((row) => row[field]));
  const [orders, sales, revenue] = [total('orders'), total('sales'), total('revenue')];
  const averageOrder = orders > 0 ? Math.round(sales / orders) : null;
  return { orders, sales, refunds: sales - revenue, revenue, averageOrder };
}
