import { createHash } from 'node:crypto';
import type { Call } from '@modules/kernel';
import { Unavailable, type Relay, type Scope } from '@modules/kernel/server';
import { routeOf, type Placement } from './placement';
import { CALLS_PATH, outputOf, type Reply } from './wire';

/** The other process keeps the message's time-out, and rolls back. This long after, we stop waiting for it to say so. */
const GRACE_MS = 2_000;

/** Sends the calls of modules that have moved out to where they are. */
export function relayFor({ routes, secret }: Placement): Relay | undefined {
  if (routes.length === 0) return undefined;
  return (call, input, scope) => {
    const route = routeOf(routes, call);
    if (!route || percentileOf(route.module, scope) >= route.share) return undefined;
    return post(route.origin, secret, call, input, scope).then((reply) => call.output.parse(outputOf(reply)));
  };
}

/** From 0 to 99, and the same for a caller in every process. So raising a share moves nobody back. */
export function percentileOf(module: string, { envelope, visitor }: Scope): number {
  const caller = 'id' in envelope.actor ? envelope.actor.id : (visitor ?? envelope.correlationId);
  return createHash('sha256').update(`${module} ${caller}`).digest().readUInt32BE() % 100;
}

async function post(
  origin: string,
  secret: string,
  call: Call,
  input: unknown,
  scope: Scope,
): Promise<Reply> {
  const { envelope, from, visitor, client } = scope;
  let response: Response;
  try {
    response = await fetch(`${origin}${CALLS_PATH}${call.name}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${secret}`, 'content-type': 'application/json' },
      body: JSON.stringify({ input, envelope, from, visitor, client }),
      redirect: 'error',
      signal: AbortSignal.timeout(call.timeoutMs + GRACE_MS),
    });
    if (response.ok) return (await response.json()) as Reply;
  } catch (cause) {
    throw new Unavailable(`${call.name} got no answer from ${origin}.`, { cause });
  }
  const why = (await response.text()).slice(0, 200);
  throw new Unavailable(`${origin} turned ${call.name} away with ${response.status}: ${why}`);
}
