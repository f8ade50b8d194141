import type { ServerResponse } from 'node:http';

/** An answer that is given before the shop hears of a request. */
export interface Rebuff {
  readonly status: number;
  readonly reason: string;
  readonly message: string;
}

const LINGER_MS = 5_000;

export const BUSY: Rebuff = {
  status: 503,
  reason: 'SERVICE_UNAVAILABLE',
  message: 'The shop is very busy. Try again in a moment.',
};

export function tooLarge(message: string): Rebuff {
  return { status: 413, reason: 'PAYLOAD_TOO_LARGE', message };
}

/** Answers in the shape of the API's errors, in which only a 4xx has a reason. */
export function rebuff(response: ServerResponse, { status, reason, message }: Rebuff): void {
  const data = { httpStatus: status, ...(status < 500 ? { reason } : { code: reason }) };
  const body = JSON.stringify({ error: { message, code: status < 500 ? -32600 : -32603, data } });
  if (status === 429 || status === 503) response.setHeader('retry-after', '1');
  response.writeHead(status, {
    'content-type': 'application/json',
    'content-length': Buffer.byteLength(body),
    'cache-control': 'no-store',
  });
  response.write(body);
  endAfterRequest(response);
}

/** Closing on a client that is still sending would lose it the answer, so the rest is thrown away for a while. */
function endAfterRequest(response: ServerResponse): void {
  const { req: request } = response;
  if (request.readableEnded) {
    response.end();
    return;
  }
  const timer = setTimeout(() => response.destroy(), LINGER_MS);
  response.once('close', () => {
    clearTimeout(timer);
  });
  request.once('end', () => response.end()).resume();
}
