import type { Handler } from '@modules/kernel/server';
import type { GetTraffic } from '..';

export const getTraffic: Handler<typeof GetTraffic> = ({ minutes }, { sql }) => sql`
  select sender as from, receiver as to, name, kind, joined, sum(count) as count, sum(errors) as errors,
    round((sum(total_ms) / sum(count))::numeric, 2) as mean_ms, round(max(max_ms)::numeric, 2) as max_ms
  from traffic.tally where minute >= date_trunc('minute', now()) - make_interval(mins => ${minutes})
  group by sender, receiver, name, kind, joined
  order by sum(count) desc, name, sender, receiver`;
