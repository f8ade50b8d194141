import { z } from 'zod';
import { Id, Instant, NotFound, query } from '@modules/kernel';

/** For how many days each is kept. */
export const KEPT_DAYS = { counts: 7, timelines: 30 } as const;

const MOST_MINUTES = KEPT_DAYS.counts * 24 * 60;
const MINUTES = `Give a whole number of minutes from 1 to ${MOST_MINUTES}.`;

/** An `event` is its publishing. A `participant` hears of it in that transaction, and a `subscriber` afterwards. */
export const StepKind = z.enum(['command', 'external', 'query', 'event', 'participant', 'subscriber']);
export type StepKind = z.output<typeof StepKind>;

/** One message between two modules. A subscriber's batch counts once. */
export const Flow = z.object({
  /** A module; `outside` for a request or the CLI, and `queue` for a job. */
  from: z.string(),
  to: z.string(),
  name: z.string(),
  kind: StepKind,
  /** Whether it ran in the sender's transaction. */
  joined: z.boolean(),
  count: z.int(),
  /** Faults. A refusal is an answer, and is not counted here. */
  errors: z.int(),
  meanMs: z.number(),
  maxMs: z.number(),
});
export type Flow = z.output<typeof Flow>;

/** What all processes saw in the present minute and so many before it, the busiest first. */
export const GetTraffic = query('traffic.GetTraffic', {
  input: z.object({
    minutes: z.int({ error: MINUTES }).min(1, MINUTES).max(MOST_MINUTES, MINUTES).default(60),
  }),
  output: z.array(Flow),
});

export const TimelineStep = Flow.pick({ from: true, to: true, name: true, kind: true }).extend({
  /** It follows from the nearest step before it that is one less deep. */
  depth: z.int(),
  at: Instant,
  /** Null for an event, which takes no time. */
  ms: z.number().nullable(),
  /** A refusal's reason or a fault's kind. Never its text, which may quote the message. */
  error: z.string().nullable(),
  /** It succeeded, but its transaction did not. */
  rolledBack: z.boolean(),
});
export type TimelineStep = z.output<typeof TimelineStep>;

/** Everything that followed from one request. */
export const Chain = z.object({ correlationId: Id, steps: z.array(TimelineStep) });
export type Chain = z.output<typeof Chain>;

/** An order's commands and events, the oldest chain first. */
export const GetTimeline = query('traffic.GetTimeline', {
  input: z.object({ orderId: Id }),
  output: z.object({ number: z.int(), chains: z.array(Chain) }),
  refusals: [NotFound],
});
