import { newId, type Context, type Handler } from '@modules/kernel/server';
import { EndTurn, TakeTurn, type Attempt } from '..';
import { post, type Letter } from './post';
import { secretsOf, type Keyring } from './secrets';

const HOUR = 3600;
/** Seconds from each failure to the next try: ten attempts over about 75 hours. */
const WAITS = [5, 300, 1800, 2 * HOUR, 5 * HOUR, 10 * HOUR, 14 * HOUR, 20 * HOUR, 24 * HOUR];
const ATTEMPTS_KEPT = 30;
const GONE = 410;

/** Requests in flight to one endpoint. */
export const AT_ONCE = 8;
/** A turn starts no more requests than this, and none after this long, so its job is never overdue. */
const TURN = { requests: 100, ms: 5_000 };

/**
 * Gives a turn now to each endpoint that has none queued or running, and so voids its timer. The caller holds
 * their rows, as `endTurn` does: either that sees the caller's deliveries, or this sees the endpoint resting.
 */
export async function wake(endpointIds: string[], ctx: Context<'webhooks'>): Promise<void> {
  const turn = newId();
  const woken = await ctx.sql<{ id: string }>`
    update webhooks.endpoint set turn = ${turn}, resting = false
    where id = any (${endpointIds}::uuid[]) and resting returning id`;
  for (const { id } of woken) ctx.queue(TakeTurn, { endpointId: id, turn });
}

/** Nothing is marked until the turn ends, so after a crash the same job sends the same deliveries. */
export const takeTurn: Handler<typeof TakeTurn> = async ({ endpointId, turn, setFor }, ctx) => {
  const [endpoint] = await ctx.sql<Keyring & { url: string; state: string }>`
    update webhooks.endpoint set resting = false where id = ${endpointId} and turn = ${turn}
    returning url, state, secret, retiring`;
  if (!endpoint) return;
  const { url, state } = endpoint;
  const due = await ctx.sql<Letter>`
    select id, body from webhooks.delivery
    where endpoint_id = ${endpointId} and status = 'pending' and ${state === 'enabled'}
      and next_at <= greatest(now(), ${setFor ?? null}::timestamptz)
    order by next_at, id limit ${TURN.requests}`;

  const receiver = { url, secrets: secretsOf(endpoint), mayBePrivate: ctx.config.allowPrivateAddresses };
  const made: { deliveryId: string; attempt: Attempt }[] = [];
  const closes = performance.now() + TURN.ms;
  const next = () => (performance.now() < closes && !isGone(made) ? due.shift() : undefined);
  const send = async () => {
    for (let letter = next(); letter; letter = next())
      made.push({ deliveryId: letter.id, attempt: await post(letter, receiver) });
  };
  await Promise.all(Array.from({ length: AT_ONCE }, send));
  await ctx.send(EndTurn, { endpointId, turn, url, made });
};

/** A receiver's failure is no failure of the job: the wait for a retry is a timer, which is nobody's backlog. */
export const endTurn: Handler<typeof EndTurn> = async ({ endpointId, turn, url, made }, ctx) => {
  const [endpoint] = await ctx.sql<{ state: string; url: string }>`
    update webhooks.endpoint set state = case when ${isGone(made)} and url = ${url} then 'gone' else state end
    where id = ${endpointId} and turn = ${turn} returning state, url`;
  if (!endpoint) return;
  // What failed at an address that has since been corrected is still due.
  const counted = endpoint.url === url ? made : made.filter(({ attempt }) => attempt.error === null);
  await ctx.sql`
    update webhooks.delivery set
      tries = tries + 1,
      status = case
        when attempt ->> 'error' is null then 'delivered' when tries < ${WAITS.length} then 'pending' else 'failed'
      end::webhooks.status,
      next_at = case
        when attempt ->> 'error' is not null then now() + make_interval(secs => (${WAITS}::int[])[tries + 1])
      end,
      attempts = (attempt || attempts) - ${ATTEMPTS_KEPT}::int
    from jsonb_to_recordset(${JSON.stringify(counted)}) as made ("deliveryId" uuid, attempt jsonb)
    where id = "deliveryId"`;

  const [next] = await ctx.sql<{ at: Date; due: boolean }>`
    select next_at as at, next_at <= clock_timestamp() as due from webhooks.delivery
    where endpoint_id = ${endpointId} and status = 'pending' and ${endpoint.state === 'enabled'}
    order by next_at limit 1`;
  const following = { endpointId, turn: newId() };
  await ctx.sql`
    update webhooks.endpoint set turn = ${next ? following.turn : null}, resting = ${!next?.due}
    where id = ${endpointId}`;
  if (!next) return;
  ctx.queue(TakeTurn, { ...following, setFor: next.at.toISOString() }, next.due ? {} : { runAt: next.at });
};

function isGone(made: { attempt: Attempt }[]): boolean {
  return made.some(({ attempt }) => attempt.status === GONE);
}
