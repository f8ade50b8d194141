import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Shop } from '@modules/kernel/server';
import type { Handler } from './http';
import { LIMITS } from './limits';
import { rebuff, type Rebuff } from './rebuff';

const CALL = /^\/api\/trpc\/[^/?]+(?:\?|$)/;
const METHODS = ['GET', 'HEAD', 'OPTIONS', 'POST'];

/** A smaller reply takes longer to compress than to send. */
const COMPRESS_FROM_BYTES = 4_096;
const gzip = promisify(zlib.gzip);

const TOO_MANY_STREAMS: Rebuff = {
  status: 429,
  reason: 'TOO_MANY_REQUESTS',
  message: 'Too many live streams are open. Try again in a moment.',
};

/** Serves the procedures without Next, which would add a millisecond to a call and much memory to a stream. */
export function withApi(
  shop: Pick<Shop, 'api'>,
  baseUrl: string,
  next: Handler,
  maxStreams = LIMITS.streams,
): Handler {
  const { origin } = new URL(baseUrl);
  let streams = 0;

  return async (request, response) => {
    const { url = '', method = '' } = request;
    if (!CALL.test(url)) return next(request, response);
    response.setHeader('x-content-type-options', 'nosniff');
    if (method === 'OPTIONS' || !METHODS.includes(method))
      return response.writeHead(method === 'OPTIONS' ? 204 : 405, { allow: METHODS.join(', ') }).end();

    const reply = await shop.api(toRequest(request, origin));
    const isLive = reply.headers.get('content-type') === 'text/event-stream';
    if (response.closed || (isLive && streams >= maxStreams)) {
      if (!response.closed) rebuff(response, TOO_MANY_STREAMS);
      return reply.body?.cancel();
    }

    copyHead(reply, response);
    if (!reply.body) return response.end();
    if (!isLive) return (reply.headers.has('transfer-encoding') ? pour : sendWhole)(reply.body, response);

    // Not awaited: once it is open, it counts as a stream and no longer as a call.
    streams += 1;
    response.once('close', () => (streams -= 1));
    pour(reply.body, response).catch(() => response.destroy());
    return undefined;
  };
}

/** The door has already received the whole body. */
function toRequest(request: IncomingMessage, origin: string): Request {
  const { url = '', method, headers } = request;
  // Without a size, newer Nodes give only the first chunk.
  const body =
    method === 'POST' ? (request.read(request.readableLength) as Buffer<ArrayBuffer> | null) : null;
  return new Request(origin + url, { method, headers: headers as Record<string, string>, body });
}

function copyHead({ status, headers }: Response, response: ServerResponse): void {
  response.statusCode = status;
  for (const [name, value] of headers) {
    if (name === 'vary' || name === 'set-cookie') response.appendHeader(name, value);
    else if (name !== 'connection') response.setHeader(name, value);
  }
}

async function sendWhole(body: ReadableStream<Uint8Array>, response: ServerResponse): Promise<void> {
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  for (let read = await reader.read(); !read.done; read = await reader.read()) chunks.push(read.value);
  const whole = Buffer.concat(chunks);

  const isLarge = whole.length >= COMPRESS_FROM_BYTES;
  if (isLarge) response.appendHeader('vary', 'accept-encoding');
  if (
    isLarge &&
    /\bgzip\b(?!\s*;\s*q=0(?![.\d]*[1-9]))/i.test(response.req.headers['accept-encoding'] ?? '')
  ) {
    response.setHeader('content-encoding', 'gzip');
    response.end(await gzip(whole, { level: zlib.constants.Z_BEST_SPEED }));
  } else response.end(whole);
}

/** Writes no faster than the client reads. A client that leaves cancels the body, which aborts its subscription. */
async function pour(body: ReadableStream<Uint8Array>, response: ServerResponse): Promise<void> {
  const reader = body.getReader();
  let resume = (): void => undefined;
  response.on('drain', () => {
    resume();
  });
  response.once('close', () => {
    resume();
    reader.cancel().catch(() => undefined);
  });
  for (let read = await reader.read(); !read.done && !response.closed; read = await reader.read()) {
    if (!response.write(read.value)) await new Promise<void>((resolve) => (resume = resolve));
  }
  response.end();
}
