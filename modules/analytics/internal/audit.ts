import { TallyEvents, type Audit } from '@modules/kernel';
import type { Supplier } from '@modules/kernel/server';
import { ListBalances } from '@modules/orders';
import { countWaiting } from './catch-up';
import { SOURCES } from './record-facts';

export const audit: Supplier<'analytics', typeof Audit> = ({ ask, db, sql }) => ({
  'analytics.revenue-matches-orders': async () => {
    const rows = await sql<{ id: string; facts: number; revenue: number }>`
      select order_id as id, count(*) as facts, sum(amount) as revenue from analytics.fact group by 1`;
    const counted = new Map(rows.map((row) => [row.id, row]));
    const kept = new Map(
      (await ask(ListBalances, {})).map((order) => [order.orderId, order.paid - order.refunded]),
    );

    // An order with events that are queued, or that the next catching up will queue, is work in flight.
    const isBusy = (await countWaiting(ask)) > 0;
    const caughtUpAt = (await db.analyticsCatchUp.findFirst())?.at.toISOString() ?? '';
    const inFlight = new Set(
      (await ask(TallyEvents, { names: SOURCES, about: 'orderId' }))
        .filter(
          ({ id, count, lastAt }) =>
            (counted.get(id)?.facts ?? 0) < count && (isBusy || lastAt >= caughtUpAt),
        )
        .map(({ id }) => id),
    );

    return [...new Set([...kept.keys(), ...counted.keys()])].flatMap((id) => {
      const [revenue, inBooks] = [counted.get(id)?.revenue ?? 0, kept.get(id) ?? 0];
      if (revenue === inBooks || inFlight.has(id)) return [];
      const message = `The sales figures have ${revenue} for an order that brought in ${inBooks}. Rebuild them on the back office's first page.`;
      return [{ subject: id, message }];
    });
  },
});
