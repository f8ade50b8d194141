import type { Task } from 'graphile-worker';
import type pg from 'pg';
import type { Call } from '../../contract/message';
import type { Bus } from '../bus/bus';
import type { QueuedCommand } from '../bus/outbox';
import { isOutage } from '../database/outage';
import { withoutSecrets, type Logger } from '../logger';
import type { Courier } from './deliveries';
import { Lane } from './lane';
import { CUT_OFF } from './presence';

const LOCAL = 'kernel';
/** Local work holds a connection while it runs. External work mostly waits, so more of it runs at once. */
const CONCURRENCY = { local: 4, external: 24 };

type Lanes = Map<string, Record<string, Task>>;

/**
 * Each module's external handlers get a lane of their own, so that a silent mail server cannot hold up
 * payments. Queued commands and failed deliveries share one more.
 */
export function planLanes(bus: Bus, couriers: readonly Courier[], works: (module: string) => boolean): Lanes {
  const lanes: Lanes = new Map();
  const add = (lane: string, module: string, name: string, run: (job: QueuedCommand) => Promise<unknown>) => {
    const task: Task = async (payload) => {
      const job = payload as QueuedCommand;
      await run(job).catch((err: unknown) => {
        bus.log.error({ err, module, correlationId: job.correlationId }, `${name} failed`);
        // The queue stores this message, and staff read it.
        const reason = withoutSecrets(err instanceof Error ? err.message : String(err));
        throw new Error(isOutage(err) ? CUT_OFF + reason : reason);
      });
    };
    lanes.set(lane, { ...lanes.get(lane), [name]: task });
  };

  for (const { module, message } of bus.registry.all('handler')) {
    if (!works(module)) continue;
    if (message.kind === 'command') add(LOCAL, module, message.name, (job) => runOnce(bus, message, job));
    if (message.kind === 'external') {
      add(module, module, message.name, ({ input, ...envelope }) => bus.call(message, input, { envelope }));
    }
  }
  for (const courier of couriers) {
    add(LOCAL, courier.subscriber.module, courier.subscriber.id, ({ id }) => courier.redeliver(id));
  }
  return lanes;
}

/** A job is marked done only after its transaction, so a crash can run it again. Its ticket is spent inside. */
function runOnce(bus: Bus, command: Call, { input, ...envelope }: QueuedCommand): Promise<void> {
  return bus.transaction(command, async (unit) => {
    const spent = await unit.sql`delete from kernel.ticket where id = ${envelope.id} returning 1`;
    if (spent.length > 0) await bus.call(command, input, { envelope, unit });
  });
}

/**
 * Each open lane holds a connection and looks for work whenever any job is queued. So a lane opens only when
 * it first hears of a job of its own.
 */
export class OpenLanes {
  readonly all: Lane[] = [];
  private readonly unopened: Lanes;

  constructor(
    plan: Lanes,
    private readonly pool: pg.Pool,
    private readonly log: Logger,
  ) {
    this.unopened = new Map(plan);
  }

  openFor(task: string): void {
    for (const [name, tasks] of this.unopened) {
      if (!Object.hasOwn(tasks, task)) continue;
      this.unopened.delete(name);
      this.all.push(
        new Lane(tasks, name === LOCAL ? CONCURRENCY.local : CONCURRENCY.external, this.pool, this.log),
      );
    }
  }

  async stop(): Promise<void> {
    this.unopened.clear();
    await Promise.all(this.all.map((lane) => lane.stop()));
  }
}
