import { invalidField, InvalidState } from '@modules/kernel';
import { newId, type Context, type Handler, type QueryContext } from '@modules/kernel/server';
import {
  EVENT_TYPES,
  MAX_ENDPOINTS,
  TEST_TYPE,
  type CreateEndpoint,
  type DeleteEndpoint,
  type Endpoint,
  type EventType,
  type GetEndpoint,
  type ListEndpoints,
  type UpdateEndpoint,
} from '..';
import { checkAddress } from './address';
import { findEndpoint, holdEndpoint, type EndpointRow } from './find-endpoint';
import { newSecret, stillRetiring } from './secrets';
import { wake } from './turns';

export const createEndpoint: Handler<typeof CreateEndpoint> = async (input, ctx) => {
  const id = newId();
  const url = await claimAddress(input.url, id, ctx);
  if ((await ctx.db.webhooksEndpoint.count()) >= MAX_ENDPOINTS)
    throw InvalidState(`A shop can have ${MAX_ENDPOINTS} endpoints. Delete one first.`);
  const { description = '', events } = input;
  const row = await ctx.db.webhooksEndpoint.create({
    data: { id, url, description, events: inOrder(events), secret: newSecret() },
  });
  return { ...(await toEndpoint(row, ctx)), secret: row.secret };
};

export const updateEndpoint: Handler<typeof UpdateEndpoint> = async (input, ctx) => {
  const { endpointId, description, events, enabled } = input;
  const url = input.url && (await claimAddress(input.url, endpointId, ctx));
  const before = await holdEndpoint(endpointId, ctx);
  const state = enabled === undefined ? before.state : enabled ? 'enabled' : 'disabled';
  const row = await ctx.db.webhooksEndpoint.update({
    where: { id: endpointId },
    data: { url, description, events: events && inOrder(events), state },
  });
  if (state === 'enabled' && (before.state !== state || before.url !== row.url)) {
    await ctx.sql`
      update webhooks.delivery set next_at = now()
      where endpoint_id = ${endpointId} and status = 'pending' and next_at > now()`;
    await wake([endpointId], ctx);
  }
  return toEndpoint(row, ctx);
};

export const deleteEndpoint: Handler<typeof DeleteEndpoint> = async ({ endpointId }, { db }) => {
  await db.webhooksEndpoint.deleteMany({ where: { id: endpointId } });
};

export const getEndpoint: Handler<typeof GetEndpoint> = async ({ endpointId }, ctx) =>
  toEndpoint(await findEndpoint(endpointId, ctx), ctx);

export const listEndpoints: Handler<typeof ListEndpoints> = async (_, ctx) => {
  const endpoints: Endpoint[] = [];
  for (const row of await ctx.db.webhooksEndpoint.findMany({ orderBy: { id: 'asc' } }))
    endpoints.push(await toEndpoint(row, ctx));
  return endpoints;
};

/** The lock makes claims take turns, and holds up no delivery. */
async function claimAddress(text: string, id: string, ctx: Context<'webhooks'>): Promise<string> {
  const url = checkAddress(text, ctx.config.allowPrivateAddresses);
  await ctx.sql`lock table webhooks.endpoint in share update exclusive mode`;
  if (await ctx.db.webhooksEndpoint.count({ where: { url, id: { not: id } } }))
    throw invalidField('url', 'An endpoint has this address already.');
  return url;
}

function inOrder(events: EventType[]): EventType[] {
  return EVENT_TYPES.filter((type) => events.includes(type));
}

async function toEndpoint(row: EndpointRow, { sql }: QueryContext<'webhooks'>): Promise<Endpoint> {
  const counts = await sql.one<{ pending: number; failed: number }>`
    select count(*) filter (where status = 'pending') as pending,
      count(*) filter (where status = 'failed' and type <> ${TEST_TYPE}) as failed
    from webhooks.delivery where endpoint_id = ${row.id} and status in ('pending', 'failed')`;
  const [last] = stillRetiring(row);
  const overlapUntil = last ? new Date(last.until).toISOString() : null;
  return { ...row, ...counts, overlapUntil, createdAt: row.createdAt.toISOString() };
}
