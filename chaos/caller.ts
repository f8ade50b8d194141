import http from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createTRPCClient, httpLink, type TRPCClient } from '@trpc/client';
import type { AppRouter } from '@modules';

export type Client = TRPCClient<AppRouter>;

interface Call {
  method?: string;
  headers?: HeadersInit;
  body?: unknown;
}

const RETRY_MS = 200;
/** An outage is a 503. A call that keeps getting a 500 has met a bug, and its caller is told. */
const MOST_500S = 10;

/** Calls the shop as a careful program would: at any process that is up, and again until it has an answer. */
export class Caller {
  readonly retried = { unanswered: 0, unavailable: 0, failed: 0 };
  private readonly agent = new http.Agent({ keepAlive: true, timeout: 30_000 });
  private turn = 0;

  constructor(
    private readonly ports: ReadonlySet<number>,
    private readonly signal: AbortSignal,
  ) {}

  client(key?: string): Client {
    const link = httpLink({
      url: 'http://127.0.0.1/api/trpc',
      headers: key ? { authorization: `Bearer ${key}` } : {},
      fetch: (url, call) => this.send(url as string, call ?? {}),
    });
    return createTRPCClient<AppRouter>({ links: [link] });
  }

  async post(request: Request): Promise<Response> {
    return this.send(request.url, { method: 'POST', headers: request.headers, body: await request.text() });
  }

  close(): void {
    this.agent.destroy();
  }

  private async send(url: string, call: Call): Promise<Response> {
    for (let tries = 0, failures = 0; ; tries++) {
      if (tries > 0) await sleep(RETRY_MS);
      this.signal.throwIfAborted();
      const port = [...this.ports][this.turn++ % this.ports.size];
      if (port === undefined) continue;
      const reply = await this.sendOnce(port, new URL(url), call).catch(() => undefined);
      if (!reply) this.retried.unanswered++;
      else if (reply.status === 503) this.retried.unavailable++;
      else if (reply.status >= 500 && ++failures < MOST_500S) this.retried.failed++;
      else return reply;
    }
  }

  /** Not `fetch`, which would take a good part of the processor from the shop. */
  private async sendOnce(
    port: number,
    { pathname, search }: URL,
    { method, headers, body }: Call,
  ): Promise<Response> {
    const target = { host: '127.0.0.1', port, path: pathname + search, agent: this.agent };
    const reply = await new Promise<http.IncomingMessage>((resolve, reject) => {
      http
        .request({ ...target, method, headers: Object.fromEntries(new Headers(headers)) }, resolve)
        .on('error', reject)
        .end(body);
    });
    return new Response(await text(reply), { status: reply.statusCode });
  }
}
