import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { allowOrigins } from './cors';
import { Door } from './door';
import { listen } from './launcher/port.mjs';
import { LIMITS } from './limits';

export type Handler = (request: http.IncomingMessage, response: http.ServerResponse) => unknown;

export interface Server {
  /** Takes no new connection, answers the requests under way within the limit, then closes every socket. */
  drain(limitMs?: number): Promise<void>;
}

export async function serve(
  address: { host: string; port: number; corsOrigins?: readonly string[] },
  handle: Handler,
  limits = LIMITS,
): Promise<Server> {
  const door = new Door(limits);
  const underWay = new Set<http.ServerResponse>();
  // Longer than the minute for which proxies keep an idle connection, so none is closed just as it is reused.
  const server = http.createServer(
    { keepAliveTimeout: 65_000, headersTimeout: 70_000 },
    (request, response) => {
      if (!server.listening) response.shouldKeepAlive = false;
      if (allowOrigins(address.corsOrigins ?? [], request, response)) return;
      underWay.add(response);
      response.once('close', () => underWay.delete(response));
      const respond = () => handle(request, response);
      void door
        .admit(request, response, respond)
        .catch((error: unknown) => {
          console.error(error);
          if (response.headersSent) response.destroy();
          else response.writeHead(500).end('Something went wrong. Please try again.');
        })
        // A pipelined request that never had its turn does not close.
        .finally(() => request.socket.destroyed && underWay.delete(response));
    },
  );
  server.maxConnections = limits.connections;
  // A client that stops reading would keep its place and its reply for ever.
  server.timeout = 300_000;
  await listen(server, address);

  return {
    async drain(limitMs = 10_000) {
      server.close();
      for (const response of underWay) response.shouldKeepAlive = false;
      const deadline = Date.now() + limitMs;
      while (underWay.size > 0 && Date.now() < deadline) await sleep(20);
      server.closeAllConnections();
    },
  };
}

export function answer(response: http.ServerResponse, status: number, body: object): http.ServerResponse {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  return response.end(JSON.stringify(body));
}
