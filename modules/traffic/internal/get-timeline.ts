import { ListEvents, NotFound, ownerOf } from '@modules/kernel';
import type { Handler } from '@modules/kernel/server';
import { GetOrders } from '@modules/orders';
import type { GetTimeline } from '..';
import { chainsOf } from './chains';
import { shortId, type Mark, type Trail } from './trails';

/** An order's time is the database's, and an event's id bears its process's. */
const CLOCK_SKEW_MS = 5 * 60_000;

export const getTimeline: Handler<typeof GetTimeline> = async ({ orderId }, { ask, sql }) => {
  const [order] = await ask(GetOrders, { orderIds: [orderId] });
  if (!order) throw NotFound('There is no such order.');

  const since = new Date(Date.parse(order.placedAt) - CLOCK_SKEW_MS).toISOString();
  const events = await ask(ListEvents, { about: 'orderId', id: orderId, since });
  const trails = await sql<Trail>`
    select correlation_id, marks from traffic.trail
    where (order_id is null or order_id = ${orderId}) and correlation_id = any (
      ${events.map(({ correlationId }) => correlationId)}::uuid[]
        || array(select correlation_id from traffic.trail where order_id = ${orderId})
    )`;

  // The log has the events whose marks were lost in a crash, or pruned.
  const marked = new Set(
    trails.flatMap(({ marks }) => marks.flatMap(([id, , kind]) => (kind === 'event' ? id : []))),
  );
  const logged = events
    .filter(({ id }) => !marked.has(shortId(id)))
    .map(({ id, causationId, correlationId, name, at }) => {
      const owner = ownerOf({ name });
      const mark: Mark = [
        shortId(id),
        shortId(causationId),
        'event',
        name,
        owner,
        owner,
        0,
        Date.parse(at),
        0,
      ];
      return { correlationId, marks: [mark] };
    });
  return { number: order.number, chains: chainsOf([...trails, ...logged]) };
};
