import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import { SYSTEM } from '../../contract/actor';
import { Upkeep } from '../../contract/ports';
import { origin, type Bus } from '../bus/bus';
import { openPool } from '../database/pool';
import { Courier } from './deliveries';
import { OpenLanes, planLanes } from './lanes';
import { Presence } from './presence';
import type { Topics } from './topics';

type Works = (module: string) => boolean;
const everything: Works = () => true;

const UPKEEP_MS = 60 * 60 * 1000;

/** A process's background work: event deliveries, jobs, and taking over from processes that died. */
export class Worker {
  private readonly couriers: Courier[];
  private readonly pool: pg.Pool;
  private readonly lanes: OpenLanes;
  private readonly hourly: NodeJS.Timeout;
  readonly presence: Presence;
  private upkeep: Promise<void>;

  constructor(bus: Bus, topics: Topics, databaseUrl: string, works: Works = everything) {
    this.couriers = bus.registry
      .all('subscriber')
      .filter(({ module }) => works(module))
      .map((subscriber) => new Courier(bus, subscriber));
    const courierOf = new Map(this.couriers.map((courier) => [courier.subscriber.id, courier]));
    const plan = planLanes(bus, this.couriers, works);
    // Each lane keeps one connection to listen on.
    this.pool = openPool(databaseUrl, plan.size + 2, bus.log);
    this.lanes = new OpenLanes(plan, this.pool, bus.log);
    // With one of its own, a process that works no job can still be seen to run.
    const own = randomUUID();
    const shiftIds = () => [own, ...this.lanes.all.flatMap((lane) => lane.shiftIds)];
    const wake = (topic: string) => {
      topics.wake(topic);
      courierOf.get(topic)?.wake();
      this.lanes.openFor(topic);
    };
    this.presence = new Presence(databaseUrl, shiftIds, { wake, wakeAll: () => topics.wakeAll() }, bus.log);
    this.upkeep = keepUp(bus, works);
    this.hourly = setInterval(() => void (this.upkeep = keepUp(bus, works)), UPKEEP_MS);
  }

  /** Finishes what is running. What is still queued stays in the database for the next start. */
  async stop(): Promise<void> {
    clearInterval(this.hourly);
    await this.upkeep;
    await Promise.all([this.lanes, ...this.couriers].map((part) => part.stop()));
    await this.presence.leave();
    await this.pool.end();
  }
}

export async function keepUp(bus: Bus, works: Works = everything): Promise<void> {
  for (const binding of bus.registry.find('supplier', Upkeep).filter(({ module }) => works(module))) {
    const chore = bus.run(binding, undefined, { envelope: origin(SYSTEM) }) as () => Promise<void>;
    await chore().catch((err: unknown) => {
      bus.log.error(
        { err, module: binding.module },
        'Some housekeeping failed, and will be tried in an hour',
      );
    });
  }
}
