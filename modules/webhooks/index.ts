import { z } from 'zod';
import {
  command,
  external,
  Id,
  Instant,
  InvalidInput,
  InvalidState,
  line,
  Nothing,
  NotFound,
  pageOf,
  PageRequest,
  query,
} from '@modules/kernel';
import { EventType } from './events';

export * from './events';

/** Each takes at most one of the 24 places in the module's lane, so none ever waits for another. */
export const MAX_ENDPOINTS = 20;

/** How long the log keeps a delivery. */
export const LOG_DAYS = 30;

const EVENTS = 'Choose at least one event.';
const OVERLAP = 'Enter 0 to 168 hours, which is a week.';

const OfEndpoint = z.object({ endpointId: Id });
const OfDelivery = z.object({ deliveryId: Id });
const Secret = z.object({ secret: z.string() });

const Choices = z.object({
  url: line(2000, 'Enter the address to send to.'),
  description: line(200).optional(),
  events: z.array(EventType, { error: EVENTS }).min(1, EVENTS).max(100),
});

export const Endpoint = z.object({
  id: Id,
  url: z.string(),
  description: z.string(),
  events: z.array(z.string()),
  /** `gone` is disabled by its own answer of 410. */
  state: z.enum(['enabled', 'disabled', 'gone']),
  /** Until when an earlier secret signs too. */
  overlapUntil: Instant.nullable(),
  pending: z.int(),
  failed: z.int(),
  createdAt: Instant,
});
export type Endpoint = z.output<typeof Endpoint>;

/** `status` is null if no answer came, and `error` is null if the answer was 2xx. */
export const Attempt = z.object({
  at: Instant,
  ms: z.int(),
  status: z.int().nullable(),
  error: z.string().nullable(),
});
export type Attempt = z.output<typeof Attempt>;

export const DeliveryStatus = z.enum(['pending', 'delivered', 'failed'], {
  error: 'The status is pending, delivered or failed.',
});
export type DeliveryStatus = z.output<typeof DeliveryStatus>;

export const Delivery = z.object({
  /** Sent as `webhook-id`. */
  id: Id,
  endpointId: Id,
  type: z.string(),
  body: z.string(),
  status: DeliveryStatus,
  nextAt: Instant.nullable(),
  /** Newest first. */
  attempts: z.array(Attempt),
  createdAt: Instant,
});
export type Delivery = z.output<typeof Delivery>;

export const CreateEndpoint = command('webhooks.CreateEndpoint', {
  input: Choices,
  output: Endpoint.extend(Secret.shape),
  refusals: [InvalidInput, InvalidState],
});

/** Changes what is given. Enabling it, or giving it another address, tries what is pending at once. */
export const UpdateEndpoint = command('webhooks.UpdateEndpoint', {
  input: OfEndpoint.extend({ ...Choices.partial().shape, enabled: z.boolean().optional() }),
  output: Endpoint,
  refusals: [NotFound, InvalidInput],
  timeoutMs: 60_000,
});

/** Its log goes too. Deleting it again changes nothing. */
export const DeleteEndpoint = command('webhooks.DeleteEndpoint', { input: OfEndpoint, timeoutMs: 60_000 });

export const GetEndpoint = query('webhooks.GetEndpoint', {
  input: OfEndpoint,
  output: Endpoint,
  refusals: [NotFound],
});

/** Oldest first. */
export const ListEndpoints = query('webhooks.ListEndpoints', { input: Nothing, output: z.array(Endpoint) });

export const GetSecret = query('webhooks.GetSecret', {
  input: OfEndpoint,
  output: Secret,
  refusals: [NotFound],
});

/** Earlier secrets sign beside the new one, for at most `overlapHours` more. */
export const RotateSecret = command('webhooks.RotateSecret', {
  input: OfEndpoint.extend({
    overlapHours: z.int({ error: OVERLAP }).min(0, OVERLAP).max(168, OVERLAP).default(24),
  }),
  output: Secret,
  refusals: [NotFound, InvalidState],
});

/** Tries once and waits for the answer, even if the endpoint is disabled. */
export const SendTest = external('webhooks.SendTest', {
  input: OfEndpoint,
  output: Attempt.extend(OfDelivery.shape),
  refusals: [NotFound],
});

/** Newest first. */
export const ListDeliveries = query('webhooks.ListDeliveries', {
  input: PageRequest.extend({ ...OfEndpoint.shape, status: DeliveryStatus.optional() }),
  output: pageOf(Delivery),
});

export const GetDelivery = query('webhooks.GetDelivery', {
  input: OfDelivery,
  output: Delivery,
  refusals: [NotFound],
});

/** Sends the same id and body now, with the whole schedule of retries before it. */
export const ReplayDelivery = command('webhooks.ReplayDelivery', {
  input: OfDelivery,
  refusals: [NotFound, InvalidState],
});

/** Replays every event that the endpoint's retries gave up on. */
export const ReplayFailed = command('webhooks.ReplayFailed', {
  input: OfEndpoint,
  output: z.object({ count: z.int() }),
  refusals: [NotFound, InvalidState],
  timeoutMs: 60_000,
});

const Turn = OfEndpoint.extend({ turn: Id });

/** The job that sends what is due to one endpoint. A timer's says which time it was set for. */
export const TakeTurn = external('webhooks.TakeTurn', {
  input: Turn.extend({ setFor: Instant.optional() }),
  attempts: 15,
});

/** Logs a turn's attempts at `url`, and queues the next turn. */
export const EndTurn = command('webhooks.EndTurn', {
  input: Turn.extend({ url: z.string(), made: z.array(OfDelivery.extend({ attempt: Attempt })) }),
});
