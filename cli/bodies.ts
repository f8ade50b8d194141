import type { IncomingMessage } from 'node:http';
import { JsonGauge } from './json-gauge';
import type { Limits } from './limits';
import { BUSY, tooLarge, type Rebuff } from './rebuff';

/** What a chunk costs beside its bytes, and a JSON value once it is parsed. */
const CHUNK_BYTES = 300;
const VALUE_BYTES = 50;

const TOO_SLOW: Rebuff = {
  status: 408,
  reason: 'TIMEOUT',
  message: 'This took too long to arrive. Check your connection and send it again.',
};

interface Arrival {
  readonly since: number;
  readonly refuse: (why: Rebuff) => void;
}

/** Receives bodies within one allowance of memory. Each is charged for what has come, never for what it announces. */
export class Bodies {
  private held = 0;
  private readonly charges = new WeakMap<IncomingMessage, number>();
  /** Oldest first. */
  private readonly arriving = new Set<Arrival>();

  constructor(private readonly limits: Limits) {}

  /**
   * Waits until the whole body is in the request's own buffer, where a handler reads it as usual, or says why it
   * never will be. It counts at `push`, as a listener would take the bytes from the handler.
   */
  receive(request: IncomingMessage): Promise<Rebuff | undefined> {
    const stated = this.excessOf(Number(request.headers['content-length']));
    if (stated) return Promise.resolve(stated);

    return new Promise((resolve) => {
      const json = /json/i.test(request.headers['content-type'] ?? '') ? new JsonGauge() : undefined;
      const push = request.push.bind(request);
      let size = 0;
      let chunks = 0;

      const settle = (why?: Rebuff) => {
        if (!this.arriving.delete(arrival)) return;
        clearTimeout(silence);
        request.push = push;
        if (why) this.release(request);
        resolve(why);
      };
      const arrival = { since: performance.now(), refuse: settle };
      const silence = setTimeout(settle, this.limits.silenceMs, TOO_SLOW);
      this.arriving.add(arrival);
      request.once('close', () => {
        settle(TOO_SLOW);
      });

      request.push = (chunk: Buffer | null) => {
        push(chunk);
        if (chunk) {
          silence.refresh();
          size += chunk.length;
          chunks += 1;
          json?.read(chunk);
          // JSON is held three times over: as bytes, as text and parsed.
          const cost = chunks * CHUNK_BYTES + (json ? 3 * size + json.values * VALUE_BYTES : size);
          const why = this.excessOf(size, json) ?? this.charge(request, cost);
          if (why) settle(why);
        } else settle();
        return true;
      };
    });
  }

  release(request: IncomingMessage): void {
    this.held -= this.charges.get(request) ?? 0;
    this.charges.delete(request);
  }

  private excessOf(size: number, json?: JsonGauge): Rebuff | undefined {
    const { bodyBytes, depth, listItems, values } = this.limits;
    if (size > bodyBytes) return tooLarge(`Send at most ${bodyBytes / 1_000_000} MB at a time.`);
    if (!json) return undefined;
    if (json.depth > depth) return tooLarge(`Nest JSON at most ${depth} deep.`);
    if (json.widest > listItems) return tooLarge(`Send at most ${listItems} items in a list or an object.`);
    return json.values > values ? tooLarge(`Send at most ${values} values at a time.`) : undefined;
  }

  private charge(request: IncomingMessage, cost: number): Rebuff | undefined {
    const { largeBytes, largeRoomBytes, roomBytes, slowMs } = this.limits;
    const room = cost > largeBytes ? largeRoomBytes : roomBytes;
    this.held += cost - (this.charges.get(request) ?? 0);
    this.charges.set(request, cost);
    for (const { since, refuse } of this.arriving) {
      if (this.held <= room || performance.now() - since < slowMs) break;
      refuse(TOO_SLOW);
    }
    return this.held > room ? BUSY : undefined;
  }
}
