import type { Command, Event } from '../../contract/message';
import type { Envelope } from '../context';
import type { Sql } from '../database/sql';

export const CHANNEL = 'tillhouse';

export interface QueuedCommand extends Envelope {
  readonly input: unknown;
}

/** What a transaction has published, queued and announced. One statement writes it, just before the commit. */
export class Outbox {
  private readonly events: object[] = [];
  private readonly deliveries: object[] = [];
  private readonly jobs: object[] = [];
  private readonly tickets: string[] = [];
  private readonly topics = new Set<string>();

  publish({ name, version }: Event, data: unknown, envelope: Envelope, subscribers: string[]): void {
    this.events.push({ ...envelope, name, version, data });
    for (const subscriber of subscribers) {
      this.deliveries.push({ subscriber, eventId: envelope.id });
      this.announce(subscriber);
    }
  }

  queue(command: Command, payload: QueuedCommand, runAt?: Date): void {
    this.jobs.push({ identifier: command.name, payload, run_at: runAt, max_attempts: command.attempts });
    this.announce(command.name);
    if (command.kind === 'command') this.tickets.push(payload.id);
  }

  announce(topic: string): void {
    this.topics.add(topic);
  }

  async write(sql: Sql): Promise<void> {
    if (this.events.length + this.jobs.length + this.topics.size === 0) return;
    await sql`
      with logged as (
        insert into kernel.event (id, name, version, data, correlation_id, causation_id, actor)
        select * from jsonb_to_recordset(${JSON.stringify(this.events)})
          as event (id uuid, name text, version int, data jsonb, "correlationId" uuid, "causationId" uuid, actor jsonb)
      ), addressed as (
        insert into kernel.delivery (subscriber, event_id)
        select * from jsonb_to_recordset(${JSON.stringify(this.deliveries)})
          as delivery (subscriber text, "eventId" uuid)
      ), ticketed as (
        insert into kernel.ticket (id) select unnest(${this.tickets}::uuid[])
      )
      select
        (select count(pg_notify(${CHANNEL}, topic)) from unnest(${[...this.topics]}::text[]) as topic),
        case when ${this.jobs.length > 0} then (
          select count(*) from graphile_worker.add_jobs(array(
            select json_populate_recordset(null::graphile_worker.job_spec, ${JSON.stringify(this.jobs)})
          ))
        ) end`;
  }
}
