import { once } from 'node:events';
import net from 'node:net';
import { expect, test } from 'vitest';
import { type Handler, serve } from '../../cli/http';
import { freePort } from '../../cli/launcher/port.mjs';

async function open(handle: Handler) {
  const port = await freePort();
  return { port, url: `http://127.0.0.1:${port}`, ...(await serve({ host: '127.0.0.1', port }, handle)) };
}

test('draining answers several hundred requests under way, takes no more, and drops idle sockets', async () => {
  const waiting: (() => void)[] = [];
  const { url, port, drain } = await open(async (_request, response) => {
    await new Promise<void>((resolve) => waiting.push(resolve));
    response.end('paid');
  });
  const idleClosed = once(net.connect(port, '127.0.0.1').resume(), 'close');
  const replies = Array.from({ length: 300 }, () => fetch(url).then((reply) => reply.text()));
  await expect.poll(() => waiting.length).toBe(300);

  const drained = drain(600_000);
  await expect(fetch(url)).rejects.toThrow();
  waiting.forEach((answer) => answer());

  expect(new Set(await Promise.all(replies))).toEqual(new Set(['paid']));
  await Promise.all([drained, idleClosed]);
});

test('a reply that never ends is cut off at the limit', async () => {
  const { url, drain } = await open(async (_request, response) => void response.write('and so on'));
  const reply = await fetch(url);
  await drain(50);
  await expect(reply.text()).rejects.toThrow();
});
