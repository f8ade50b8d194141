import { onTestFinished } from 'vitest';

/** Follows an order on one stream, which is never reopened. The list grows with each status that it hears. */
export async function track(baseUrl: string, { orderId, accessToken }) {
  const input = encodeURIComponent(JSON.stringify({ orderId, accessToken }));
  const leaving = new AbortController();
  onTestFinished(() => leaving.abort());
  const { body } = await fetch(`${baseUrl}/api/trpc/orders.track?input=${input}`, { signal: leaving.signal });
  const statuses: string[] = [];
  const listen = async () => {
    let rest = '';
    for await (const text of body.pipeThrough(new TextDecoderStream())) {
      const events = (rest + text).split('\n\n');
      rest = events.pop();
      for (const event of events.map((lines) => lines.trim()))
        if (event.startsWith('data: ')) statuses.push(JSON.parse(event.slice(6)).status);
    }
  };
  listen().catch(() => undefined);
  return statuses;
}
