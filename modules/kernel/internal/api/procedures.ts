import { initTRPC } from '@trpc/server';
import { actsAs, type Actor, type Role } from '../../contract/actor';
import { Forbidden, Unauthenticated } from '../../contract/refusal';
import type { Ask, Send } from '../context';
import { classify, toReply } from './errors';
import type { Throttle } from './rate-limits';

/** What a procedure works with. It has no database: it says who may call, then sends a message. */
export interface Caller {
  readonly actor: Actor;
  readonly send: Send;
  readonly ask: Ask;
  readonly throttle: Throttle;
  readonly watch: (topic: string, signal?: AbortSignal) => AsyncIterable<void>;
}

export interface RequestContext {
  readonly correlationId: string;
  readonly headers: Headers;
  readonly identify: () => Promise<Caller>;
}

type Access = 'anyone' | 'customer' | Role;

const t = initTRPC
  .context<RequestContext>()
  .meta<{ access: Access }>()
  .create({
    errorFormatter: ({ error, path, ctx }) => toReply(error, path, ctx?.correlationId),
    // Pings let both ends notice a dead connection; the client then reconnects by itself.
    sse: { ping: { enabled: true, intervalMs: 5_000 }, client: { reconnectAfterInactivityMs: 12_000 } },
  });

function admit(actor: Actor, access: Access): void {
  if (access === 'anyone') return;
  if (actor.kind === 'guest')
    throw Unauthenticated('Sign in, or send an API key as "Authorization: Bearer KEY".');
  if (access === 'customer' ? actor.kind === 'customer' : actsAs(actor, access)) return;
  throw Forbidden(
    access === 'customer' ? 'This is for customers.' : `This needs the role of ${access} or above.`,
  );
}

const procedureFor = (access: Access) =>
  t.procedure
    .meta({ access })
    .use(async ({ next }) => {
      const result = await next();
      if (!result.ok) throw classify(result.error);
      return result;
    })
    .use(async ({ ctx, next }) => {
      const caller = await ctx.identify();
      admit(caller.actor, access);
      return next({ ctx: caller });
    });

export const { router } = t;

// There is no procedure without a rule: each starts from one of these.
export const anyone = procedureFor('anyone');
export const customer = procedureFor('customer').use(({ ctx, next }) =>
  next({ ctx: { actor: ctx.actor as Extract<Actor, { kind: 'customer' }> } }),
);
export const staff = procedureFor('fulfilment');
export const manager = procedureFor('manager');
export const owner = procedureFor('owner');
