import type { AnyTRPCRouter } from '@trpc/server';
import { expect, vi } from 'vitest';
import type { z } from 'zod';
import { SYSTEM, type Actor } from '../../contract/actor';
import type { Event, EventData } from '../../contract/message';
import { Audit } from '../../contract/ports';
import { GetBacklog } from '../../contract/queue';
import type { RequestContext } from '../api/procedures';
import { origin } from '../bus/bus';
import type { Sql } from '../database/sql';
import { Shop } from '../shop';

export const OWNER: Actor = { kind: 'staff', id: 'owner', name: 'Owner', role: 'owner' };
export const MANAGER: Actor = { kind: 'staff', id: 'manager', name: 'Manager', role: 'manager' };
export const FULFILMENT: Actor = { kind: 'staff', id: 'packer', name: 'Packer', role: 'fulfilment' };

const PATIENCE = { timeout: 20_000, interval: 30 };

/** A shop with what a test needs to send this, and expect that event. */
export class TestShop<Router extends AnyTRPCRouter> extends Shop<Router> {
  /** Reaches every schema, to look behind a contract or to corrupt a row. */
  readonly sql: Sql = this.bus.database.sql;

  /** The procedures, as this actor would call them. */
  as(actor: Actor): ReturnType<Router['createCaller']> {
    const envelope = origin(actor);
    const identify = () => Promise.resolve(this.callerFor(envelope));
    const context: RequestContext = {
      correlationId: envelope.correlationId,
      headers: new Headers(),
      identify,
    };
    return this.router.createCaller(context) as ReturnType<Router['createCaller']>;
  }

  /** Publishes another module's event, as that module would. */
  publish<E extends Event>(event: E, data: z.input<E['data']>): Promise<void> {
    return this.bus.transaction({ name: event.name, timeoutMs: 5_000 }, (unit) =>
      this.bus.publish(event, data, { envelope: origin(SYSTEM), unit }),
    );
  }

  /** Every such event in the log, oldest first. */
  async published<E extends Event>(event: E): Promise<EventData<E>[]> {
    const rows = await this.sql<{ data: EventData<E> }>`
      select data from kernel.event where name = ${event.name} order by id`;
    return rows.map(({ data }) => data);
  }

  /** Waits for an event with at least these fields. */
  async expectEvent<E extends Event>(event: E, data: Partial<EventData<E>> = {}): Promise<void> {
    await vi.waitFor(async () => {
      expect(await this.published(event)).toContainEqual(expect.objectContaining(data as object));
    }, PATIENCE);
  }

  /** Waits until no delivery or job is due or running. */
  async settled(): Promise<void> {
    await vi.waitFor(async () => {
      expect(await this.ask(GetBacklog, {})).toMatchObject({ backlog: 0 });
    }, PATIENCE);
  }

  /** Runs every timer and retry now, however far off it is, and waits for what follows. */
  async fastForward(): Promise<void> {
    await this.settled();
    await this.sql`
      select count(*), pg_notify('jobs:insert', '{"count":100}')
      from graphile_worker.reschedule_jobs(array(select id from graphile_worker.jobs), run_at => now())`;
    await this.settled();
  }

  /** The names of the audit's checks that find something wrong. */
  async failedChecks(): Promise<string[]> {
    const checks = this.bus
      .suppliers(Audit, { envelope: origin(SYSTEM) })
      .flatMap((set) => Object.entries(set));
    const failed = await Promise.all(
      checks.map(async ([name, check]) => ((await check()).length > 0 ? [name] : [])),
    );
    return failed.flat();
  }
}
