import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { Delivery } from '../evidence';
import { Temper } from './temper';

/** Longer than the shop waits. */
const SILENCE_MS = 16_000;

export interface Receiver {
  readonly url: string;
  readonly temper: Temper;
  /** Those that it answered with a 2xx. */
  readonly deliveries: Delivery[];
  close(): void;
}

/** Takes the shop's webhooks. When silent it never answers, and when repetitive it answers 500. */
export async function openReceiver(): Promise<Receiver> {
  const temper = new Temper(SILENCE_MS);
  const deliveries: Delivery[] = [];
  const seen = new Set<string>();

  const receive = async (request: http.IncomingMessage, response: http.ServerResponse) => {
    const { type, data } = (await json(request)) as { type: string; data: { orderId: string } };
    const id = String(request.headers['webhook-id']);
    // It fails a delivery only once: after a second failure the shop rightly waits five minutes.
    const isNew = !seen.has(id);
    seen.add(id);
    const mood = isNew ? await temper.meet() : undefined;
    if (mood === 'silent') return response.destroy();
    if (mood === 'repetitive') return response.writeHead(500).end();
    deliveries.push({ id, type, orderId: data.orderId });
    return response.writeHead(204).end();
  };
  const server = http.createServer({ keepAliveTimeout: 0 }, (request, response) => {
    receive(request, response).catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    temper,
    deliveries,
    close() {
      temper.calmDown();
      server.close().closeAllConnections();
    },
  };
}
