import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { Bodies } from './bodies';
import type { Limits } from './limits';
import { BUSY, rebuff, tooLarge, type Rebuff } from './rebuff';

/** Health checks are let in however busy the shop is. */
export const PROBE = /^\/api\/health(\/live|\/ready)?(?:\?|$)/;

/** How long the work for a client that has left still counts. Next never says that it is done with some. */
const ABANDONED_MS = 30_000;

/** Keeps out what is malformed, too large or too much, before it costs anything. */
export class Door {
  private calls = 0;
  private readonly pipelined = new WeakMap<Socket, number>();
  private readonly bodies: Bodies;

  constructor(private readonly limits: Limits) {
    this.bodies = new Bodies(limits);
  }

  /** Either answers the request, or runs `respond` once the whole of it has come. */
  async admit(request: IncomingMessage, response: ServerResponse, respond: () => unknown): Promise<void> {
    const calls = callsIn(request);
    let why = this.faultOf(request, calls) ?? this.crowding(calls);
    if (!why && hasBody(request)) why = await this.bodies.receive(request);
    if (!response.socket) await this.turnOf(request, response);
    why ??= this.crowding(calls);
    if (why || request.socket.destroyed) {
      this.bodies.release(request);
      if (why && !request.socket.destroyed) rebuff(response, why);
      return;
    }

    const leave = this.seat(request, calls);
    let done = false;
    let abandoned: NodeJS.Timeout | undefined;
    response.once('close', () => {
      if (done || response.writableEnded) leave();
      else abandoned = setTimeout(leave, ABANDONED_MS).unref();
    });
    try {
      await respond();
    } finally {
      done = true;
      clearTimeout(abandoned);
      if (abandoned ?? response.getHeader('content-type') === 'text/event-stream') leave();
    }
  }

  /** A pipelined request waits for those before it, since until then its response would not hear of a disconnection. */
  private async turnOf(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { socket } = request;
    const queue = (change: number) => this.pipelined.set(socket, (this.pipelined.get(socket) ?? 0) + change);
    if (this.pipelined.get(socket) === this.limits.pipelined) socket.destroy();
    if (socket.destroyed) return;
    queue(1);
    await new Promise((resolve) => {
      response.once('socket', resolve);
      request.once('close', resolve);
    });
    queue(-1);
  }

  private faultOf({ method }: IncomingMessage, calls: number): Rebuff | undefined {
    const { batchCalls } = this.limits;
    if (method === 'TRACE')
      return { status: 405, reason: 'METHOD_NOT_SUPPORTED', message: 'Use GET or POST.' };
    if (Number.isNaN(calls))
      return { status: 400, reason: 'BAD_REQUEST', message: 'This address is garbled. Check the link.' };
    return calls > batchCalls ? tooLarge(`Send at most ${batchCalls} calls in a batch.`) : undefined;
  }

  private crowding(calls: number): Rebuff | undefined {
    return this.calls + calls > this.limits.calls ? BUSY : undefined;
  }

  /** Returns the way to give up the place, which may be used more than once. */
  private seat(request: IncomingMessage, calls: number): () => void {
    let taken = calls;
    this.calls += taken;
    return () => {
      this.calls -= taken;
      taken = 0;
      this.bodies.release(request);
    };
  }
}

/** None for a health check, and NaN for an address that cannot be read. */
function callsIn({ url = '' }: IncomingMessage): number {
  if (PROBE.test(url)) return 0;
  try {
    const path = decodeURIComponent(url.replace(/\?.*/, ''));
    return path.startsWith('/api/trpc/') ? path.split(',').length : 1;
  } catch {
    return NaN;
  }
}

function hasBody({ headers }: IncomingMessage): boolean {
  return Number(headers['content-length']) > 0 || headers['transfer-encoding'] !== undefined;
}
