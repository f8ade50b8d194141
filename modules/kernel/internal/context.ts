import type { z } from 'zod';
import type { Actor, Envelope } from '../contract/actor';
import type { Command, Event, EventData, Input, Output, Port, Query } from '../contract/message';
import type { Config } from './config';
import type { Models } from './database/database';
import type { Sql } from './database/sql';
import type { Logger } from './logger';

export type { Envelope };

/** An event as a subscriber gets it from the log. */
export interface Happened<E extends Event> extends Envelope {
  readonly at: Date;
  readonly data: EventData<E>;
}

export type Ask = <Q extends Query>(query: Q, input: Input<Q>) => Promise<Output<Q>>;
export type Send = <C extends Command>(command: C, input: Input<C>) => Promise<Output<C>>;

export interface QueueOptions {
  readonly runAt?: Date;
  /** In a batch, the event that this command follows from. */
  readonly cause?: Envelope;
}

export interface QueryContext<Module extends string> {
  /** Prisma, with the module's own models alone. */
  readonly db: Models<Module>;
  /** For locks and set-based statements, on the same connection as `db`. */
  readonly sql: Sql;
  readonly actor: Actor;
  /** A hash of the network address that the request came from. Absent for the queue and the CLI. */
  readonly client: string | undefined;
  readonly config: Config;
  readonly log: Logger;
  readonly ask: Ask;
  readonly suppliers: <Supplier>(port: Port<Supplier>) => Supplier[];
}

/** Outside any transaction: each statement and each command commits by itself. */
export interface ExternalContext<Module extends string> extends QueryContext<Module> {
  readonly send: Send;
}

/** Inside a transaction. What is queued, published or announced takes effect only if it commits. */
export interface Context<Module extends string> extends ExternalContext<Module> {
  readonly queue: <C extends Command>(command: C, input: Input<C>, options?: QueueOptions) => void;
  readonly publish: <E extends Event<`${Module}.${string}`>>(
    event: E,
    data: z.input<E['data']>,
  ) => Promise<void>;
  /** Wakes whoever watches the topic, in every process. Not durable: a watcher reads the state itself. */
  readonly announce: (topic: string) => void;
}
