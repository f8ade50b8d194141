// What travels between two processes: a call with its envelope, and one of four replies.
import { z } from 'zod';
import { Actor, Refusal, type RefusalStatus } from '@modules/kernel';
import { isPassing, Unavailable } from '@modules/kernel/server';

export const CALLS_PATH = '/modules/';

export const Parcel = z.object({
  input: z.unknown().optional(),
  envelope: z.object({
    id: z.uuid(),
    correlationId: z.uuid(),
    causationId: z.uuid().nullable(),
    actor: Actor,
  }),
  from: z.string().optional(),
  visitor: z.string().optional(),
  client: z.string().optional(),
});

export type Reply =
  | { outcome: 'done'; output?: unknown }
  | { outcome: 'refused'; message: string; reason: string; status: RefusalStatus; details?: unknown }
  | { outcome: 'unavailable' | 'failed'; message: string };

export function replyTo(error: unknown): Reply {
  if (error instanceof Refusal) {
    const { message, reason, status, details } = error as Refusal;
    return { outcome: 'refused', message, reason, status, details };
  }
  if (error instanceof Unavailable) return { outcome: 'unavailable', message: error.message };
  if (isPassing(error)) return { outcome: 'unavailable', message: 'Its database is out of reach.' };
  // A fault's own message may hold SQL. It stays in this process's log, under the same correlation id.
  return { outcome: 'failed', message: 'It failed in the process that serves it. See the log there.' };
}

/** Gives the output, or throws what the handler threw. */
export function outputOf(reply: Reply): unknown {
  if (reply.outcome === 'done') return reply.output;
  if (reply.outcome === 'refused')
    throw new Refusal(reply.reason, reply.status, reply.message, reply.details);
  throw reply.outcome === 'unavailable' ? new Unavailable(reply.message) : new Error(reply.message);
}
