import type { AnyTRPCRouter, TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { GUEST, SYSTEM, type Actor } from '../contract/actor';
import type { MessageName } from '../contract/message';
import { Authentication, type Observing } from '../contract/ports';
import { isFault, isPassing, retryAfter } from './api/errors';
import type { Caller, RequestContext } from './api/procedures';
import { clientOf, throttleFor, type Throttle } from './api/rate-limits';
import { Bus, origin, type Relay } from './bus/bus';
import { Registry } from './bus/registry';
import type { Config } from './config';
import type { Ask, Envelope, Send } from './context';
import { Database } from './database/database';
import { openPool } from './database/pool';
import { createLogger, type Logger } from './logger';
import type { Module } from './module';
import { backlog } from './queue/backlog';
import { Courier } from './queue/deliveries';
import { HungUp, Topics } from './queue/topics';
import { keepUp, Worker } from './queue/worker';

export interface ShopOptions {
  readonly config: Config;
  /** Already migrated. */
  readonly databaseUrl: string;
  readonly log?: Logger;
  readonly relay?: Relay;
  readonly observers?: readonly Observing[];
  /** Whose events, jobs and housekeeping this process works. Every module's, by default. */
  readonly works?: (module: string) => boolean;
}

/** The modules, wired together on one database. It does no background work until `work` is called. */
export class Shop<Router extends AnyTRPCRouter = AnyTRPCRouter> {
  readonly bus: Bus;
  private readonly topics = new Topics();
  private worker: Worker | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    modules: readonly Module[],
    readonly router: Router,
    readonly options: ShopOptions,
  ) {
    const { config, databaseUrl, log = createLogger(config.logLevel) } = options;
    const registry = new Registry([backlog, ...modules]);
    this.bus = new Bus(
      registry,
      new Database(openPool(databaseUrl, config.databasePoolSize, log)),
      config,
      log,
      options.relay,
      options.observers,
    );
  }

  /** Sends as the system, which may do anything. */
  readonly send: Send = (command, input) => this.bus.entrance(origin(SYSTEM)).send(command, input);
  readonly ask: Ask = (query, input) => this.bus.entrance(origin(SYSTEM)).ask(query, input);

  /** False for a module that is switched off. */
  has(module: string): boolean {
    return this.bus.registry.modules.has(module);
  }

  async work(): Promise<void> {
    this.worker ??= new Worker(this.bus, this.topics, this.options.databaseUrl, this.options.works);
    await this.worker.presence.established;
  }

  /** Delivers one module's waiting events, for a short command that has no worker. */
  async catchUp(module: string): Promise<void> {
    const own = this.bus.registry.all('subscriber').filter((subscriber) => subscriber.module === module);
    for (const subscriber of own) await new Courier(this.bus, subscriber).catchUp();
  }

  /** Does the hourly housekeeping now. */
  keepUp(): Promise<void> {
    return keepUp(this.bus);
  }

  /** Whether it has the database, and is not stopping. */
  ready(): boolean {
    return Boolean(this.worker?.presence.connected) && !this.topics.hungUp;
  }

  /** Answers a tRPC request. */
  api(request: Request): Promise<Response> {
    const context = this.requestContext(request.headers);
    return fetchRequestHandler({
      endpoint: '/api/trpc',
      req: request,
      router: this.router,
      // A large basket does not fit in a URL.
      allowMethodOverride: true,
      createContext: () => context,
      responseMeta: ({ type, errors }) => {
        const seconds = Math.max(0, ...errors.map((error) => retryAfter(error) ?? 0));
        const later = seconds > 0 && { 'retry-after': String(seconds) };
        return type === 'subscription' ? {} : { headers: { 'cache-control': 'no-store', ...later } };
      },
      onError: ({ error, path }) => {
        this.logFault(error, path, context);
      },
    });
  }

  /** The procedures in process, for server components. */
  caller(headers: Headers): ReturnType<Router['createCaller']> {
    const context = this.requestContext(headers);
    return this.router.createCaller(context, {
      onError: ({ error, path }) => {
        this.logFault(error, path, context);
      },
    }) as ReturnType<Router['createCaller']>;
  }

  /** Answers a request with a module's route, which does its own checking of who asks. */
  async serve(name: MessageName, request: Request): Promise<Response> {
    const route = this.bus.registry.only('route', { name });
    const client = clientOf(request.headers);
    const visit = [request, this.throttle(GUEST, client)];
    try {
      return (await this.bus.run(route, visit, { envelope: origin(GUEST), client })) as Response;
    } catch (error) {
      if (!isPassing(error)) throw error;
      return new Response('Try again in a moment.', { status: 503, headers: { 'retry-after': '1' } });
    }
  }

  /** Ends live subscriptions, which would keep the HTTP server from closing. */
  hangUp(): void {
    this.topics.hangUp();
  }

  close(): Promise<void> {
    this.hangUp();
    return (this.closing ??= (async () => {
      await this.worker?.stop();
      await this.bus.observers.stop();
      await this.bus.database.close();
    })());
  }

  protected callerFor(envelope: Envelope, headers = new Headers()): Caller {
    const client = clientOf(headers);
    const visitor = [headers.get('x-forwarded-for'), headers.get('user-agent')].join();
    return {
      ...this.bus.entrance(envelope, { client, visitor }),
      actor: envelope.actor,
      throttle: this.throttle(envelope.actor, client),
      watch: this.topics.watch.bind(this.topics),
    };
  }

  private throttle(actor: Actor, client: string): Throttle {
    const isLimited = this.bus.config.rateLimit && actor.kind !== 'staff';
    return isLimited ? throttleFor(client, this.bus.database.sql) : () => Promise.resolve();
  }

  private requestContext(headers: Headers): RequestContext {
    const envelope = origin(GUEST);
    const identify = async (): Promise<Caller> => {
      const [authenticate] = this.bus.suppliers(Authentication, { envelope });
      const actor = (await authenticate?.(headers)) ?? GUEST;
      return this.callerFor({ ...envelope, actor }, headers);
    };
    // The calls of a batch share one look-up.
    let caller: Promise<Caller> | undefined;
    return { correlationId: envelope.correlationId, headers, identify: () => (caller ??= identify()) };
  }

  private logFault(error: TRPCError, path: string | undefined, { correlationId }: RequestContext): void {
    if (!isFault(error) || error.cause instanceof HungUp) return;
    const module = path?.split('.')[0];
    this.bus.log.error({ err: error.cause ?? error, module, correlationId }, `${path ?? 'A request'} failed`);
  }
}
