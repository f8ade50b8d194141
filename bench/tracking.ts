import { randomUUID } from 'node:crypto';
import http from 'node:http';
import type { PlacedOrder } from '@modules/checkout';
import { mutate, procedureUrl } from './http';
import { inParallel, pause, percentile, until } from './load';
import type { Options } from './options';
import { withStage, type Stage } from './stage';
import { judged, type Row, type Table } from './table';
import { openTillhouse } from './tillhouse';

interface Stream {
  readonly orderId: string;
  /** When it heard that its order was shipped. */
  heardAt?: number;
  close(): void;
}

/** Streams that each follow an order of their own, and then as many that all follow one. */
export function measureTracking({ products, clients, seconds, streams: count }: Options): Promise<Table> {
  return withStage({}, async (stage) => {
    const shop = await openTillhouse(stage, products);
    const shared = await shop.checkOut();
    const orders: PlacedOrder[] = [];
    await inParallel(count, clients, async () => orders.push(await shop.checkOut()));
    await stage.settled();

    const follow = async (orderOf: (n: number) => PlacedOrder | undefined) => {
      const streams: Stream[] = [];
      await inParallel(count, clients, async (n) => streams.push(await track(stage, orderOf(n) ?? shared)));
      return streams;
    };
    // Opened and closed first, so that both samples find the pool as a rush of reads leaves it.
    for (const stream of await follow((n) => orders[n])) stream.close();
    const without = await idle(stage, seconds / 4);
    const streams = await follow((n) => orders[n]);
    const open = await idle(stage, seconds / 4);
    const apart = await shipAndListen(stage, streams, clients);
    const together = await shipAndListen(stage, await follow(() => shared), clients);

    // The pool and the timers wander by a few. Anything that each stream did would add hundreds.
    const added = (name: keyof typeof open) =>
      judged({ 'no streams': without[name], open: open[name], added: open[name] - without[name] }, 'added', [
        '≤',
        Math.ceil(count / 100),
      ]);
    return {
      [`${count} streams, an order each, ms`]: apart,
      [`${count} streams of one order, ms`]: together,
      'Connections while idle': added('connections'),
      'Statements a second while idle': added('statements'),
    };
  });
}

async function idle(
  { database }: Stage,
  seconds: number,
): Promise<{ connections: number; statements: number }> {
  // What the opening of the streams left to write is not idling.
  await pause(2000);
  const before = await database.statements();
  await pause(seconds * 1000);
  return {
    statements: ((await database.statements()) - before) / seconds,
    connections: await database.connections(),
  };
}

/** A stream's wait begins when staff send the request to ship, so the shipping itself is in it. */
async function shipAndListen(stage: Stage, streams: Stream[], clients: number): Promise<Row> {
  const orderIds = [...new Set(streams.map(({ orderId }) => orderId))];
  const sentAt = new Map<string | undefined, number>();
  await inParallel(orderIds.length, clients, (n) => {
    sentAt.set(orderIds[n], performance.now());
    const input = { orderId: orderIds[n], idempotencyKey: randomUUID() };
    return mutate(stage.baseUrl, 'shipping.ship', input, stage.asOwner);
  });
  await until(() => streams.every(({ heardAt }) => heardAt !== undefined));
  for (const stream of streams) stream.close();
  await stage.settled();
  const waits = streams.map(({ orderId, heardAt = NaN }) => heardAt - (sentAt.get(orderId) ?? NaN));
  return judged({ median: percentile(waits, 50), slowest: percentile(waits, 100) }, 'slowest', ['≤', 1000]);
}

/** Resolves once the stream has sent the order as it is. */
function track({ baseUrl }: Stage, { orderId, accessToken }: PlacedOrder): Promise<Stream> {
  return new Promise((resolve, reject) => {
    const url = procedureUrl(baseUrl, 'orders.track', { orderId, accessToken });
    const sent = http.get(url, { agent: false }, (response) => {
      const stream: Stream = { orderId, close: () => sent.destroy() };
      let text = '';
      response.setEncoding('utf8').on('data', (chunk: string) => {
        text += chunk;
        if (text.includes('"status":"confirmed"')) resolve(stream);
        if (text.includes('"status":"shipped"')) stream.heardAt ??= performance.now();
      });
      response
        .on('error', reject)
        .on('end', () => reject(new Error(`A stream ended: ${text.slice(0, 300)}`)));
    });
    sent.on('error', reject);
  });
}
