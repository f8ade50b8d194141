// The driver shares its cores with the shop, so it uses node:http, which costs far less than fetch.
import http from 'node:http';

export type Headers = Record<string, string>;

export interface Answer {
  readonly text: string;
  readonly headers: http.IncomingHttpHeaders;
}

// Idle sockets are dropped before a server would close them under a new request.
const agent = new http.Agent({ keepAlive: true, timeout: 4000 });

/** A GET, or a POST of JSON if there is a body. Any status but 200 is an error, so a refusal is never timed as work. */
export function request(url: string, headers: Headers = {}, body?: unknown): Promise<Answer> {
  const options =
    body === undefined
      ? { agent, headers }
      : { agent, method: 'POST', headers: { ...headers, 'content-type': 'application/json' } };
  return new Promise((resolve, reject) => {
    const sent = http.request(url, options, (response) => {
      let text = '';
      response.setEncoding('utf8').on('error', reject);
      response.on('data', (chunk: string) => (text += chunk));
      response.on('end', () => {
        if (response.statusCode === 200) resolve({ text, headers: response.headers });
        else reject(new Error(`${url} gave ${String(response.statusCode)}: ${text.slice(0, 300)}`));
      });
    });
    sent.on('error', reject).end(JSON.stringify(body));
  });
}

/** Reads a page, which must show `expected`: one that fails while it streams still has the status 200. */
export async function visit(url: string, expected: string, headers?: Headers): Promise<void> {
  const { text } = await request(url, headers);
  if (!text.includes(expected)) throw new Error(`${url} does not show "${expected}".`);
}

export function procedureUrl(baseUrl: string, name: string, input?: unknown): string {
  const search = input === undefined ? '' : `?input=${encodeURIComponent(JSON.stringify(input))}`;
  return `${baseUrl}/api/trpc/${name}${search}`;
}

export async function query<T>(baseUrl: string, name: string, input: unknown): Promise<T> {
  return dataIn(await request(procedureUrl(baseUrl, name, input))) as T;
}

export async function mutate<T>(
  baseUrl: string,
  name: string,
  input: unknown,
  headers?: Headers,
): Promise<T> {
  return dataIn(await request(procedureUrl(baseUrl, name), headers, input)) as T;
}

function dataIn({ text }: Answer): unknown {
  return (JSON.parse(text) as { result: { data: unknown } }).result.data;
}
