import { z } from 'zod';
import type { RefusalKind } from './refusal';

/** `module.Message`. The prefix says which module owns the message. */
export type MessageName = `${string}.${string}`;

interface Signature<In extends z.ZodType, Out extends z.ZodType> {
  readonly input: In;
  readonly output?: Out;
  /** The refusals that its own handler raises. Those of the messages it sends pass through. */
  readonly refusals?: readonly RefusalKind[];
}

interface CommandOptions {
  readonly timeoutMs?: number;
  /** How often it is tried when queued, before it is parked. */
  readonly attempts?: number;
  /** A repeat of the input's `idempotencyKey` waits for the first and returns its result. */
  readonly idempotent?: boolean;
  /** It is no business of the shop's when staff send it, so it is left out of the record of who did what. */
  readonly unrecorded?: boolean;
}

interface QueryOptions {
  readonly timeoutMs?: number;
  /** Everything it reads, in any module, is read as of one moment. */
  readonly snapshot?: boolean;
}

/** A message with one handler and a reply. */
export interface Call<
  Kind extends 'command' | 'external' | 'query' = 'command' | 'external' | 'query',
  Name extends MessageName = MessageName,
  In extends z.ZodType = z.ZodType,
  Out extends z.ZodType = z.ZodType,
>
  extends Required<Signature<In, Out>>, Required<CommandOptions & QueryOptions> {
  readonly kind: Kind;
  readonly name: Name;
}

export type Command = Call<'command' | 'external'>;
export type Query = Call<'query'>;

export interface Event<Name extends MessageName = MessageName, Data extends z.ZodType = z.ZodType> {
  readonly kind: 'event';
  readonly name: Name;
  readonly data: Data;
  /** Logged with each event. It is 1, plus one for each upgrade. */
  readonly version: number;
  readonly upgrades: readonly Upgrade[];
}

/** Turns an event's data of one version into the next. */
export type Upgrade = (data: Record<string, unknown>) => Record<string, unknown>;

/** A question that a module asks of whoever supplies it, without knowing who that is. */
export interface Port<Supplier = unknown> {
  readonly kind: 'port';
  readonly name: MessageName;
  /** Carries the type; never set. */
  readonly supplier?: Supplier;
}

export type Input<C extends Call> = z.input<C['input']>;
export type Output<C extends Call> = z.output<C['output']>;
export type EventData<E extends Event> = z.output<E['data']>;

const defaults = { refusals: [], attempts: 10, idempotent: false, unrecorded: false, snapshot: false };

interface OptionsByKind {
  command: CommandOptions;
  external: Omit<CommandOptions, 'idempotent'>;
  query: QueryOptions;
}

const define =
  <Kind extends Call['kind']>(kind: Kind, timeoutMs: number) =>
  <Name extends MessageName, In extends z.ZodType, Out extends z.ZodType = z.ZodVoid>(
    name: Name,
    spec: Signature<In, Out> & OptionsByKind[Kind],
  ): Call<Kind, Name, In, NoInfer<Out>> => ({
    ...defaults,
    timeoutMs,
    ...spec,
    kind,
    name,
    output: (spec.output ?? z.void()) as Out,
  });

/** Changes state. It opens a transaction, or joins its caller's. */
export const command = define('command', 5_000);

/** Calls the outside world. It runs in no transaction, may run again, and records its result by a command. */
export const external = define('external', 30_000);

/** Changes nothing. It joins its caller's transaction, if there is one. */
export const query = define('query', 30_000);

/** A past fact, with any number of subscribers. When its shape changes, an upgrade keeps logged ones readable. */
export function event<Name extends MessageName, Data extends z.ZodType>(
  name: Name,
  data: Data,
  upgrades: readonly Upgrade[] = [],
): Event<Name, Data> {
  return { kind: 'event', name, data, version: upgrades.length + 1, upgrades };
}

export function port<Supplier>(name: MessageName): Port<Supplier> {
  return { kind: 'port', name };
}

export function ownerOf({ name }: { name: string }): string {
  return name.slice(0, name.indexOf('.'));
}
