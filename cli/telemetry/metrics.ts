import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { GetBacklog, refusalIn, type Observing } from '@modules/kernel';
import type { Shop } from '@modules/kernel/server';
import { answer, type Handler } from '../http';
import { bears } from '../secret';

const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10];

export interface Metrics extends Observing {
  expose(shop: Shop, next: Handler): Handler;
}

/** Every label comes from the code, never from a message's content, so their number is bounded. */
export function openMetrics(key: string): Metrics {
  const register = new Registry();
  collectDefaultMetrics({ register });
  const about = <Label extends string>(name: string, help: string, ...labelNames: Label[]) => {
    return { name: `tillhouse_${name}`, help, labelNames, registers: [register] };
  };
  const messages = new Counter(
    about('messages_total', 'Messages handled or published.', 'kind', 'name', 'module', 'outcome'),
  );
  const seconds = new Histogram({
    ...about('message_seconds', 'Time to handle a message.', 'kind', 'name', 'module'),
    buckets: BUCKETS,
  });
  const ready = new Gauge(about('ready', 'Whether this process can take orders.'));
  const connections = new Gauge(
    about('connections', 'Connections of the request pool, and callers waiting for one.', 'state'),
  );
  const queue = new Gauge(
    about('queue', 'Work that is due or running, and that has given up, in the whole shop.', 'state'),
  );

  async function scrape(shop: Shop): Promise<string> {
    const { totalCount, idleCount, waitingCount } = shop.bus.database.pool;
    connections.set({ state: 'busy' }, totalCount - idleCount);
    connections.set({ state: 'idle' }, idleCount);
    connections.set({ state: 'waiting' }, waitingCount);
    ready.set(Number(shop.ready()));
    // Without the database these are left out, and the rest matter all the more.
    const counts = shop.ready() ? await shop.ask(GetBacklog, {}).catch(() => ({})) : {};
    queue.reset();
    for (const [state, count] of Object.entries<number>(counts)) queue.set({ state }, count);
    return register.metrics();
  }

  return {
    saw({ kind, name, to: module, error, ms }) {
      const outcome = error === undefined ? 'done' : refusalIn(error) ? 'refused' : 'failed';
      messages.inc({ kind, name, module, outcome });
      if (kind !== 'event') seconds.observe({ kind, name, module }, ms / 1000);
    },
    expose: (shop, next) => async (request, response) => {
      if (request.url !== '/metrics') return next(request, response);
      if (bears(request, key)) {
        const text = await scrape(shop);
        response
          .writeHead(200, { 'content-type': register.contentType, 'cache-control': 'no-store' })
          .end(text);
      } else answer(response, 401, { message: 'Send METRICS_KEY as "Authorization: Bearer KEY".' });
    },
  };
}
