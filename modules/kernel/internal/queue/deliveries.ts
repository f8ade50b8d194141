import { setTimeout as sleep } from 'node:timers/promises';
import { SYSTEM } from '../../contract/actor';
import { ownerOf, type Event } from '../../contract/message';
import { origin, type Bus } from '../bus/bus';
import type { Binding } from '../bus/registry';
import type { Happened } from '../context';

const BATCH_SIZE = 100;
const TIMEOUT_MS = 15_000;
const ATTEMPTS = 10;
/** After a batch, the next one is given time to fill. */
const LINGER_MS = 50;

type Logged = Happened<Event> & { version: number };

/** Delivers one subscriber's events. Each subscriber has its own, so none waits for another. */
export class Courier {
  private round: Promise<void> | undefined;
  private due = false;
  private stopped = false;

  constructor(
    private readonly bus: Bus,
    readonly subscriber: Binding,
  ) {}

  /** Settles when nothing is left to deliver. */
  async catchUp(): Promise<void> {
    this.wake();
    await this.round;
  }

  wake(): void {
    this.due = true;
    this.round ??= this.deliverAll().finally(() => (this.round = undefined));
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.round;
  }

  /** The job that a failed delivery becomes. It waits for the row, so a second run finds it gone. */
  async redeliver(eventId: string): Promise<void> {
    await this.deliver({ eventId });
  }

  private async deliverAll(): Promise<void> {
    while (this.due && !this.stopped) {
      this.due = false;
      try {
        const count = await this.deliverBatch();
        if (count === BATCH_SIZE) this.due = true;
        else if (count > 0) await sleep(LINGER_MS);
      } catch (err) {
        this.bus.log.error({ err, module: this.subscriber.module }, 'Events could not be delivered for now');
      }
    }
  }

  private async deliverBatch(): Promise<number> {
    let batch: Happened<Event>[] = [];
    try {
      await this.deliver({ onTaken: (events) => (batch = events) });
    } catch (error) {
      if (batch.length === 0) throw error;
      // One bad event must not hold back the rest of its batch.
      for (const event of batch) {
        if (this.stopped) break;
        await this.deliver({ eventId: event.id }).catch((err: unknown) => this.handOver(event, err));
      }
    }
    return batch.length;
  }

  /** The rows are deleted in the transaction that holds the effects: both happen, or neither. */
  private deliver(which: { eventId?: string; onTaken?: (events: Happened<Event>[]) => void }): Promise<void> {
    const { id, message, module } = this.subscriber;
    return this.bus.transaction({ name: id, timeoutMs: TIMEOUT_MS }, async (unit) => {
      const events = await (which.eventId
        ? unit.sql<Logged>`
            delete from kernel.delivery using kernel.event
            where subscriber = ${id} and event_id = ${which.eventId} and event.id = event_id
            returning event.*`
        : unit.sql<Logged>`
            with next as materialized (
              select event_id from kernel.delivery where subscriber = ${id} and not failed
              order by event_id limit ${BATCH_SIZE} for update skip locked
            ), taken as (
              delete from kernel.delivery where subscriber = ${id} and event_id in (select event_id from next)
            )
            select event.* from next join kernel.event on event.id = event_id order by event_id`);
      which.onTaken?.(events);
      const [first] = events;
      if (!first) return;
      const input = events.map((event) => ({ ...event, data: upgrade(message as Event, event) }));
      const envelope = events.length === 1 ? { ...first, actor: SYSTEM } : origin(SYSTEM);
      const step = { name: message.name, from: ownerOf(message), to: module, envelope, joined: false, input };
      await this.bus.observers.watch({ ...step, kind: 'subscriber' }, () =>
        this.bus.run(this.subscriber, input, { envelope, unit }),
      );
    });
  }

  private async handOver({ id: eventId, correlationId }: Happened<Event>, err: unknown): Promise<void> {
    const { id, module } = this.subscriber;
    this.bus.log.error({ err, module, correlationId }, `${id} failed, and will be retried`);
    await this.bus.database.sql`
      with failed as (
        update kernel.delivery set failed = true
        where subscriber = ${id} and event_id = ${eventId} and not failed
        returning 1
      )
      select 1 from failed, graphile_worker.add_job(
        ${id}, ${JSON.stringify({ id: eventId, correlationId })},
        run_at => now() + interval '1 second', max_attempts => ${ATTEMPTS}, job_key => ${`${id} ${eventId}`}
      )`;
  }
}

function upgrade(event: Event, { data, version }: Logged): unknown {
  // While processes are replaced one by one, it waits as a job for one that can read it.
  if (version > event.version) throw new Error(`${event.name} version ${version} is from a newer release.`);
  const upgrades = event.upgrades.slice(version - 1);
  return event.data.parse(upgrades.reduce((old, next) => next(old), data as Record<string, unknown>));
}
