import type { Actor, Envelope } from './actor';
import { port } from './message';

/** Says who sent a request. It returns nothing for a guest, and refuses a wrong key. */
export const Authentication = port<(headers: Headers) => Promise<Actor | undefined>>('kernel.Authentication');

export interface Finding {
  /** What is wrong, usually by its id. */
  subject: string;
  message: string;
}

/** A module's checks of its own books, and of how they agree with the modules below it, by name. */
export const Audit = port<Record<`${string}.${string}`, () => Promise<Finding[]>>>('kernel.Audit');

export interface Deed {
  readonly by: Extract<Actor, { kind: 'staff' }>;
  readonly command: string;
  readonly input: unknown;
  readonly output: unknown;
}

/** Hears of each command that staff send through a procedure: in its transaction, and not of an idempotent repeat. */
export const Witness = port<(deed: Deed) => Promise<void>>('kernel.Witness');

/** A message that was handled, or an event that was published. Its transaction may yet roll back. */
export interface Step {
  readonly kind: 'command' | 'external' | 'query' | 'event' | 'participant' | 'subscriber';
  readonly name: string;
  /** The sending module; `outside` for a request or the CLI, and `queue` for a job. */
  readonly from: string;
  /** The handling module. For an event, its owner. */
  readonly to: string;
  readonly envelope: Envelope;
  /** Whether it ran in the sender's transaction. */
  readonly joined: boolean;
  /** A subscriber's input is its batch of events, each with an envelope. */
  readonly input: unknown;
  readonly output?: unknown;
  readonly error?: unknown;
  /** Milliseconds since 1970, with a fraction. */
  readonly startedAt: number;
  readonly ms: number;
}

export interface Observing {
  /** On every message's path: it must be quick, and must not throw. */
  saw(step: Step): void;
  /** Called every two seconds, and when the shop closes. */
  flush?(): Promise<void>;
}

/** Supplied once for each process. */
export const Observer = port<Observing>('kernel.Observer');

/** Housekeeping. Each working process does it at its start and then hourly, so two may do it at once. */
export const Upkeep = port<() => Promise<void>>('kernel.Upkeep');

/**
 * Idempotent commands whose keys are forgotten after 90 days, so that a later repeat is taken as new.
 * Any other key is kept for good: never name a command that moves money or goods.
 */
export const ExpiringKeys = port<readonly { readonly name: string }[]>('kernel.ExpiringKeys');
