import type { AnyTRPCRouter } from '@trpc/server';
import type { z } from 'zod';
import type { Call, Event, EventData, MessageName, Port } from '../contract/message';
import type { Throttle } from './api/rate-limits';
import type { Context, ExternalContext, Happened, QueryContext } from './context';

type OwnerOf<C extends Call> = C['name'] extends `${infer Module}.${string}` ? Module : never;

interface ContextByKind<Module extends string> {
  command: Context<Module>;
  external: ExternalContext<Module>;
  query: QueryContext<Module>;
}

export type Handler<C extends Call> = (
  input: z.output<C['input']>,
  ctx: ContextByKind<OwnerOf<C>>[C['kind']],
) => Promise<z.input<C['output']>> | z.input<C['output']>;

export type Subscriber<Module extends string, E extends Event> = (
  events: Happened<E>[],
  ctx: Context<Module>,
) => unknown;

export type Participant<Module extends string, E extends Event> = (
  data: EventData<E>,
  ctx: Context<Module>,
) => unknown;

export type Supplier<Module extends string, P extends Port> = (
  ctx: ExternalContext<Module>,
) => NonNullable<P['supplier']>;

/** One line of a module's wiring. Its types are checked where it is written, and forgotten here. */
export interface Wiring<Module extends string = string> {
  readonly role: 'handler' | 'subscriber' | 'participant' | 'supplier' | 'route';
  readonly message: Call | Event | Port | { readonly kind: 'route'; readonly name: MessageName };
  readonly run: (input: never, ctx: never) => unknown;
  /** The module whose context it expects; never set. */
  readonly of?: Module;
}

export interface Module<Name extends string = string, Router = AnyTRPCRouter | undefined> {
  readonly name: Name;
  /** The modules whose messages it may send, subscribe to or supply. */
  readonly dependsOn: readonly string[];
  /** The shop sells without it, so `MODULES_OFF` may name it. */
  readonly optional?: boolean;
  /** Everything that its index.ts exports. Each command and query in it must have a handler. */
  readonly contract: object;
  readonly wiring: readonly Wiring[];
  readonly router: Router;
}

export function defineModule<const Name extends string, Router extends AnyTRPCRouter | undefined = undefined>(
  module: Omit<Module<Name>, 'wiring' | 'router'> & { wiring: Wiring<NoInfer<Name>>[]; router?: Router },
): Module<Name, Router> {
  return module as Module<Name, Router>;
}

/** The one handler of a command or query. */
export function handle<C extends Call>(call: C, handler: Handler<C>): Wiring<OwnerOf<C>> {
  return { role: 'handler', message: call, run: handler };
}

/** Hears of events after they commit, in batches and in any order. Its effects happen exactly once. */
export function on<Module extends string, E extends Event>(
  event: E,
  subscriber: Subscriber<Module, E>,
): Wiring<Module> {
  return { role: 'subscriber', message: event, run: subscriber };
}

/** Takes part in the transaction that publishes an event, and may refuse it. */
export function within<Module extends string, E extends Event>(
  event: E,
  participant: Participant<Module, E>,
): Wiring<Module> {
  return { role: 'participant', message: event, run: participant };
}

/** Supplies a port. The supplier gets its own module's context, in the transaction of whoever asks. */
export function supply<Module extends string, P extends Port>(
  port: P,
  supplier: Supplier<Module, P>,
): Wiring<Module> {
  return { role: 'supplier', message: port, run: (_, ctx: ExternalContext<Module>) => supplier(ctx) };
}

/** Answers plain HTTP, for what is not a procedure. A file under app/ gives it a path. */
export function route<Module extends string>(
  name: `${Module}.${string}`,
  respond: (request: Request, ctx: ExternalContext<Module>, throttle: Throttle) => Promise<Response>,
): Wiring<Module> {
  const run = ([request, throttle]: [Request, Throttle], ctx: ExternalContext<Module>) =>
    respond(request, ctx, throttle);
  return { role: 'route', message: { kind: 'route', name }, run };
}
