import { v7 as newId } from 'uuid';
import { SYSTEM, type Actor } from '../../contract/actor';
import { ownerOf, type Call, type Event, type Port } from '../../contract/message';
import { Observer, Witness, type Observing } from '../../contract/ports';
import type { Config } from '../config';
import type { Ask, Context, Envelope, Send } from '../context';
import type { Connection, Database, TransactionOptions } from '../database/database';
import { withDeadline } from '../deadline';
import type { Logger } from '../logger';
import { checkInput } from './input';
import { Observers } from './observers';
import { Outbox } from './outbox';
import { once } from './receipts';
import type { Binding, Registry } from './registry';

/** One transaction, shared by every handler that takes part in it. */
export interface Unit extends Connection {
  readonly outbox: Outbox;
  /** A step that failed may have done half its work, so catching its error cannot save the transaction. */
  failure?: Error;
}

/** The message being handled, and the transaction that it is in. */
export interface Scope {
  readonly envelope: Envelope;
  readonly unit?: Unit;
  /** Who sent it: a module, or `outside`. A job has no sender. */
  readonly from?: string;
  /** Tells one guest's requests from another's. It is never stored. */
  readonly visitor?: string;
  /** Whom limits count against. Unlike `visitor`, it holds nothing that the sender can choose. */
  readonly client?: string;
}

/** Takes a call that is in no transaction to another process, or declines by returning nothing. */
export type Relay = (message: Call, input: unknown, scope: Scope) => Promise<unknown> | undefined;

const OUTSIDE = 'outside';

/** The start of a chain of messages: a request, a CLI command or a batch of events. */
export function origin(actor: Actor, correlationId: string = newId()): Envelope {
  return { id: correlationId, correlationId, causationId: null, actor };
}

function following({ id, correlationId, actor }: Envelope): Envelope {
  return { id: newId(), correlationId, causationId: id, actor };
}

/** Carries commands, queries and events between modules, and gives each handler its context. */
export class Bus {
  readonly observers: Observers;

  constructor(
    readonly registry: Registry,
    readonly database: Database,
    readonly config: Config,
    readonly log: Logger,
    private readonly relay?: Relay,
    observers: readonly Observing[] = [],
  ) {
    const supplied = this.suppliers(Observer, { envelope: origin(SYSTEM) });
    this.observers = new Observers([...supplied, ...observers], log);
  }

  /** `send` and `ask` for a caller that is no module, such as a router. */
  entrance(envelope: Envelope, sender?: Pick<Scope, 'visitor' | 'client'>): { send: Send; ask: Ask } {
    const call = (message: Call, input: unknown) =>
      this.call(message, input, { ...sender, envelope: following(envelope), from: OUTSIDE });
    return { send: call as Send, ask: call as Ask };
  }

  call(message: Call, input: unknown, scope: Scope): Promise<unknown> {
    const { envelope, unit, from = 'queue' } = scope;
    const { kind, name } = message;
    const joined = Boolean(unit && scope.from);
    return this.observers.watch({ kind, name, from, to: ownerOf(message), envelope, joined, input }, () => {
      // A job runs in the process that took it.
      const relayed = scope.from && !unit ? this.relay?.(message, input, scope) : undefined;
      return relayed ?? this.handle(message, input, scope);
    });
  }

  /** Runs the handler in this process. */
  async handle(message: Call, input: unknown, scope: Scope): Promise<unknown> {
    const handler = this.registry.only('handler', message);
    const checked = checkInput(message.input, input);
    const handle = async (unit?: Unit): Promise<unknown> => {
      const run = async () => {
        const output = message.output.parse(await this.run(handler, checked, { ...scope, unit }));
        if (scope.from === OUTSIDE) await this.witness(message, checked, output, { ...scope, unit });
        return output;
      };
      return unit && message.idempotent ? once(unit.sql, message, checked, run) : run();
    };

    if (scope.unit) {
      if (message.kind === 'external')
        throw new Error(`${message.name} cannot run in a transaction. Queue it.`);
      return message.kind === 'query' ? handle(scope.unit) : vital(scope.unit, handle(scope.unit));
    }
    if (message.kind === 'command' || message.snapshot) return this.transaction(message, handle);
    return withDeadline(message.name, message.timeoutMs, handle());
  }

  transaction<T>(options: TransactionOptions, work: (unit: Unit) => Promise<T>): Promise<T> {
    return this.database.transaction(options, async (connection) => {
      const unit: Unit = { ...connection, outbox: new Outbox() };
      const result = await work(unit);
      if (unit.failure) throw unit.failure;
      await unit.outbox.write(unit.sql);
      return result;
    });
  }

  async publish(event: Event, input: unknown, { envelope, unit }: Scope & { unit: Unit }): Promise<void> {
    const data = event.data.parse(input);
    const subscribers = this.registry.find('subscriber', event).map(({ id }) => id);
    unit.outbox.publish(event, data, envelope, subscribers);
    const step = { name: event.name, from: ownerOf(event), envelope, joined: true, input: data };
    this.observers.note({ ...step, kind: 'event', to: step.from });
    for (const participant of this.registry.find('participant', event)) {
      await this.observers.watch({ ...step, kind: 'participant', to: participant.module }, () =>
        this.run(participant, event.data.parse(data), { envelope, unit }),
      );
    }
  }

  suppliers<Supplier>(port: Port<Supplier>, scope: Scope): Supplier[] {
    return this.registry
      .find('supplier', port)
      .map((binding) => this.run(binding, undefined, scope) as Supplier);
  }

  run(binding: Binding, input: unknown, scope: Scope): unknown {
    return binding.run(input as never, this.contextFor(binding.module, scope) as never);
  }

  private async witness(message: Call, input: unknown, output: unknown, scope: Scope): Promise<void> {
    const by = scope.envelope.actor;
    if (by.kind !== 'staff' || message.kind === 'query' || message.unrecorded) return;
    for (const hear of this.suppliers(Witness, scope))
      await hear({ by, command: message.name, input, output });
  }

  private contextFor(module: string, scope: Scope): Context<string> {
    const { envelope, unit } = scope;
    const { db, sql } = unit ?? this.database;
    const { log } = this;
    const inUnit = (): Unit => {
      if (!unit) throw new Error(`${module} is in no transaction here. Send a command that does this.`);
      return unit;
    };
    const call = async (message: Call, input: unknown) => {
      this.registry.assertMayUse(module, message);
      return this.call(message, input, { ...scope, envelope: following(envelope), from: module });
    };
    return {
      db,
      sql,
      actor: envelope.actor,
      client: scope.client,
      config: this.config,
      get log() {
        return log.child({ module, correlationId: envelope.correlationId });
      },
      ask: call as Ask,
      send: call as Send,
      suppliers: (port) => this.suppliers(port, scope),
      queue: (command, input, { runAt, cause = envelope } = {}) => {
        this.registry.assertMayUse(module, command);
        inUnit().outbox.queue(
          command,
          { ...following(cause), input: checkInput(command.input, input) },
          runAt,
        );
      },
      publish: async (event, data) => {
        if (ownerOf(event) !== module) throw new Error(`${module} cannot publish ${event.name}.`);
        await vital(inUnit(), this.publish(event, data, { envelope: following(envelope), unit: inUnit() }));
      },
      announce: (topic) => {
        inUnit().outbox.announce(topic);
      },
    };
  }
}

function vital<T>(unit: Unit, step: Promise<T>): Promise<T> {
  return step.catch((error: unknown) => {
    unit.failure ??= error as Error;
    throw error;
  });
}
