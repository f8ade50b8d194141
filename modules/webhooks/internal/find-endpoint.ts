import { NotFound } from '@modules/kernel';
import type { Context, QueryContext } from '@modules/kernel/server';

export type EndpointRow = Awaited<
  ReturnType<QueryContext<'webhooks'>['db']['webhooksEndpoint']['findMany']>
>[number];

export async function findEndpoint(id: string, { db }: QueryContext<'webhooks'>): Promise<EndpointRow> {
  const endpoint = await db.webhooksEndpoint.findUnique({ where: { id } });
  if (!endpoint) throw NotFound('There is no such endpoint.');
  return endpoint;
}

/** Whoever changes an endpoint or its deliveries takes its row first. */
export async function holdEndpoint(id: string, ctx: Context<'webhooks'>): Promise<EndpointRow> {
  await ctx.sql`select from webhooks.endpoint where id = ${id} for no key update`;
  return findEndpoint(id, ctx);
}
