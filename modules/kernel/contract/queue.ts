import { z } from 'zod';
import { Id, Instant, Nothing } from './fields';
import { command, query } from './message';
import { NotFound } from './refusal';

/** Counts the queued work that is due or running, and the work that has given up. */
export const GetBacklog = query('kernel.GetBacklog', {
  input: Nothing,
  output: z.object({ backlog: z.int(), parked: z.int() }),
});

/** What is yet to be done, by subscriber (`module:event`) or task, the longest wait first. */
export const ListWaiting = query('kernel.ListWaiting', {
  input: Nothing,
  output: z.array(z.object({ task: z.string(), count: z.int(), since: Instant })),
});

/** The 100 jobs that have failed and are next to be tried again. */
export const ListRetrying = query('kernel.ListRetrying', {
  input: Nothing,
  output: z.array(
    z.object({
      id: z.string(),
      task: z.string(),
      error: z.string(),
      attempts: z.int(),
      maxAttempts: z.int(),
      nextAt: Instant,
    }),
  ),
});

/** The 100 jobs that gave up most recently. */
export const ListParked = query('kernel.ListParked', {
  input: Nothing,
  output: z.array(z.object({ id: z.string(), task: z.string(), error: z.string(), parkedAt: Instant })),
});

/** Gives a parked job a fresh set of attempts. */
export const RetryParked = command('kernel.RetryParked', {
  input: z.object({ id: z.string().regex(/^\d{1,18}$/, 'This is not the id of a job.') }),
  refusals: [NotFound],
});

/** Blanks these fields in every logged event and stored reply whose field `about` is one of the ids. */
export const Redact = command('kernel.Redact', {
  input: z.object({ about: z.string(), ids: z.array(Id), fields: z.array(z.string()) }),
});

const EventNames = z.array(z.string());

/** How many events of these names the log holds. */
export const CountEvents = query('kernel.CountEvents', {
  input: z.object({ names: EventNames }),
  output: z.int(),
});

/** As `CountEvents`, for each value of the field `about`. */
export const TallyEvents = query('kernel.TallyEvents', {
  input: z.object({ names: EventNames, about: z.string() }),
  output: z.array(z.object({ id: z.string(), count: z.int(), lastAt: Instant })),
});

/** The logged events whose field `about` is this id, without their data. It reads the log from `since` on. */
export const ListEvents = query('kernel.ListEvents', {
  input: z.object({ about: z.string(), id: Id, since: Instant }),
  output: z.array(
    z.object({ id: Id, name: z.string(), correlationId: Id, causationId: Id.nullable(), at: Instant }),
  ),
});

/** Delivers every logged event of these names to a module again, to rebuild its read model. */
export const Replay = command('kernel.Replay', {
  input: z.object({ module: z.string(), names: EventNames }),
  timeoutMs: 120_000,
});
