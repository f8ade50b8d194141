import { z } from 'zod';
import { CountEvents, ListWaiting, Nothing, query, Replay, sum, type Upkeep } from '@modules/kernel';
import type { Handler, QueryContext, Supplier } from '@modules/kernel/server';
import type { Rebuild } from '..';
import { SOURCES } from './record-facts';

const EVERYTHING = { module: 'analytics', names: SOURCES };

export const rebuild: Handler<typeof Rebuild> = async (_, { sql, send }) => {
  // In this order, or a fact recorded between the two steps would be deleted and never delivered again.
  await sql`with lines as (delete from analytics.line) delete from analytics.fact`;
  await send(Replay, EVERYTHING);
};

/** Whether the log has events that were never addressed to this module, because it was off or did not exist. */
export const IsBehind = query('analytics.IsBehind', {
  input: Nothing,
  output: z.object({ behind: z.boolean(), asOf: z.string() }),
  snapshot: true,
});

export const isBehind: Handler<typeof IsBehind> = async (_, { ask, sql }) => {
  const { facts, asOf } = await sql.one<{ facts: number; asOf: string }>`
    select count(*) as facts, now()::text as as_of from analytics.fact`;
  return { behind: facts + (await countWaiting(ask)) < (await ask(CountEvents, { names: SOURCES })), asOf };
};

/** What is already a fact stays one, so the figures only grow more complete. */
export const catchUp: Supplier<'analytics', typeof Upkeep> =
  ({ ask, send, sql }) =>
  async () => {
    const { behind, asOf } = await ask(IsBehind, {});
    if (behind) await send(Replay, EVERYTHING);
    await sql`insert into analytics.catch_up (at) values (${asOf}) on conflict (id) do update set at = excluded.at`;
  };

export async function countWaiting(ask: QueryContext<'analytics'>['ask']): Promise<number> {
  const waiting = await ask(ListWaiting, {});
  return sum(waiting.filter(({ task }) => task.startsWith('analytics:')).map(({ count }) => count));
}
