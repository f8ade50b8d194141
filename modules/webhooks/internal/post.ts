import { createHmac } from 'node:crypto';
import http from 'node:http';
import https from 'node:https';
import { useAgent as guardedAgent } from 'request-filtering-agent';
import type { Attempt } from '..';
import { lookup, PRIVATE } from './address';
import { keyIn } from './secrets';

export interface Letter {
  id: string;
  body: string;
}

interface Receiver {
  url: string;
  secrets: string[];
  mayBePrivate: boolean;
  patienceMs?: number;
}

export function bodyOf(type: string, at: Date, data: object): string {
  return JSON.stringify({ type, timestamp: at.toISOString(), data });
}

/** Makes one attempt by the Standard Webhooks rules. Whatever goes wrong is in its result. */
export async function post(letter: Letter, receiver: Receiver): Promise<Attempt> {
  const { secrets, patienceMs = 15_000 } = receiver;
  const at = new Date();
  const started = performance.now();
  const signal = AbortSignal.timeout(patienceMs);
  const outcome = await statusOf(letter.body, headersOf(letter, secrets, at), receiver, signal).then(
    (status) => ({ status, error: faultIn(status) }),
    (error: unknown) => ({
      status: null,
      error: signal.aborted ? `No answer came within ${patienceMs / 1000} seconds.` : causeOf(error as Error),
    }),
  );
  return { at: at.toISOString(), ms: Math.round(performance.now() - started), ...outcome };
}

function headersOf({ id, body }: Letter, secrets: string[], at: Date): http.OutgoingHttpHeaders {
  const timestamp = Math.floor(at.getTime() / 1000);
  const sign = (secret: string) =>
    `v1,${createHmac('sha256', keyIn(secret)).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
  return {
    'content-type': 'application/json',
    'user-agent': 'Tillhouse',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': secrets.map(sign).join(' '),
  };
}

/** Hangs up once it has the status: a reply's body may be endless, or repeat what the log must not keep. */
function statusOf(
  body: string,
  headers: http.OutgoingHttpHeaders,
  { url, mayBePrivate }: Receiver,
  signal: AbortSignal,
): Promise<number> {
  return new Promise((resolve, reject) => {
    // The agent judges the very address that it connects to, whatever the name resolved to before.
    const agent = guardedAgent(url, { allowPrivateIPAddress: mayBePrivate });
    (url.startsWith('https:') ? https : http)
      .request(url, { method: 'POST', headers, agent, lookup, signal }, (response) => {
        resolve(response.statusCode ?? 0);
        response.destroy();
      })
      .on('error', reject)
      // An answer of 101 ends the request with neither a response nor an error.
      .on('close', () => {
        reject(new Error('Closed'));
      })
      .end(body);
  });
}

function faultIn(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  const answer = `It answered ${[status, http.STATUS_CODES[status]].join(' ').trim()}.`;
  return status >= 300 && status < 400 ? `${answer} Redirects are not followed.` : answer;
}

function causeOf({ message, code }: NodeJS.ErrnoException): string {
  // The agent marks its refusal by these words alone.
  if (message.includes('is not allowed. Because')) return PRIVATE;
  if (code === 'ECONNREFUSED') return 'Nothing listens at this address.';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'Its host name could not be found.';
  if (code && /CERT|SSL|TLS|SIGNATURE|EPROTO/.test(code))
    return `No secure connection could be made (${code}).`;
  return `The connection ended without an answer${code ? ` (${code})` : ''}.`;
}
