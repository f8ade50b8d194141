import type { Observer, Upkeep } from '@modules/kernel';
import type { Supplier } from '@modules/kernel/server';
import { KEPT_DAYS } from '..';
import { Tallies } from './tallies';
import { Trails } from './trails';

export const observe: Supplier<'traffic', typeof Observer> = ({ sql }) => {
  const [tallies, trails] = [new Tallies(), new Trails()];
  return {
    saw(step) {
      tallies.add(step);
      trails.add(step);
    },

    async flush() {
      const [counted, traced] = [tallies.take(), trails.take()];
      if (counted.length === 0) return;
      // The tallies are sorted, so that two processes lock their rows in the same order.
      await sql`
        with traced as (
          insert into traffic.trail (correlation_id, order_id, marks)
          select * from json_to_recordset(${JSON.stringify(traced)})
            as trail ("correlationId" uuid, "orderId" uuid, marks json)
        )
        insert into traffic.tally (minute, name, sender, receiver, kind, joined, count, errors, total_ms, max_ms)
        select date_trunc('minute', now()), * from json_to_recordset(${JSON.stringify(counted)}) as seen (
          name text, "from" text, "to" text, kind text, joined boolean,
          count int, errors int, "totalMs" float8, "maxMs" float8
        )
        order by name, "from", "to", kind, joined
        on conflict (minute, name, sender, receiver, kind, joined) do update set
          count = tally.count + excluded.count, errors = tally.errors + excluded.errors,
          total_ms = tally.total_ms + excluded.total_ms, max_ms = greatest(tally.max_ms, excluded.max_ms)`;
    },
  };
};

export const prune: Supplier<'traffic', typeof Upkeep> =
  ({ sql }) =>
  async () => {
    await sql`delete from traffic.tally where minute < now() - make_interval(days => ${KEPT_DAYS.counts})`;
    await sql`delete from traffic.trail where at < now() - make_interval(days => ${KEPT_DAYS.timelines})`;
  };
