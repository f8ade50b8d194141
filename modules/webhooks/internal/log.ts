import { InvalidState, NotFound, toPage, type Upkeep } from '@modules/kernel';
import type { Context, Handler, Supplier } from '@modules/kernel/server';
import {
  Delivery,
  LOG_DAYS,
  TEST_TYPE,
  type GetDelivery,
  type ListDeliveries,
  type ReplayDelivery,
  type ReplayFailed,
} from '..';
import { holdEndpoint } from './find-endpoint';
import { wake } from './turns';

const PRUNED_AT_ONCE = 5_000;

export const listDeliveries: Handler<typeof ListDeliveries> = async (input, { db }) => {
  const { endpointId, status, cursor, limit } = input;
  const rows = await db.webhooksDelivery.findMany({
    where: { endpointId, status, id: { lt: cursor ?? undefined } },
    orderBy: { id: 'desc' },
    take: limit + 1,
  });
  return toPage(rows.map(toDelivery), limit, ({ id }) => id);
};

export const getDelivery = (async ({ deliveryId }, { db }) => {
  const row = await db.webhooksDelivery.findUnique({ where: { id: deliveryId } });
  if (!row) throw NotFound(`There is no such delivery. The log keeps them for ${LOG_DAYS} days.`);
  return toDelivery(row);
}) satisfies Handler<typeof GetDelivery>;

export const replayDelivery: Handler<typeof ReplayDelivery> = async (input, ctx) => {
  const { id, endpointId } = await getDelivery(input, ctx);
  await replay({ endpointId, id }, ctx);
};

export const replayFailed: Handler<typeof ReplayFailed> = ({ endpointId }, ctx) =>
  replay({ endpointId, status: 'failed', type: { not: TEST_TYPE } }, ctx);

/** What an enabled endpoint is still owed stays, however old it is. */
export const prune: Supplier<'webhooks', typeof Upkeep> =
  ({ sql }) =>
  async () => {
    let pruned: unknown[];
    do {
      pruned = await sql`
        delete from webhooks.delivery where id in (
          select delivery.id from webhooks.delivery join webhooks.endpoint on endpoint.id = endpoint_id
          where delivery.created_at < now() - make_interval(days => ${LOG_DAYS})
            and (status <> 'pending' or state <> 'enabled')
          limit ${PRUNED_AT_ONCE} for update of delivery skip locked
        ) returning 1`;
    } while (pruned.length === PRUNED_AT_ONCE);
  };

async function replay(
  where: { endpointId: string; id?: string; status?: 'failed'; type?: { not: string } },
  ctx: Context<'webhooks'>,
) {
  const { id, state } = await holdEndpoint(where.endpointId, ctx);
  if (state !== 'enabled') throw InvalidState('This endpoint is disabled. Enable it first.');
  const replayed = await ctx.db.webhooksDelivery.updateMany({
    where,
    data: { status: 'pending', tries: 0, nextAt: new Date() },
  });
  await wake([id], ctx);
  return replayed;
}

function toDelivery(row: { nextAt: Date | null; createdAt: Date }): Delivery {
  const { nextAt, createdAt } = row;
  return Delivery.parse({
    ...row,
    nextAt: nextAt?.toISOString() ?? null,
    createdAt: createdAt.toISOString(),
  });
}
