import dns from 'node:dns';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startReceiver } from '../../../tests/support/webhook-receiver';
import { checkAddress, PRIVATE } from './address';
import { post } from './post';
import { newSecret } from './secrets';

const secret = newSecret();
const send = (url, terms = {}) =>
  post({ id: 'one', body: '{"text":"é"}' }, { url, secrets: [secret], mayBePrivate: true, ...terms });

async function listen(answer?) {
  const receiver = await startReceiver(answer);
  onTestFinished(receiver.close);
  return receiver;
}

/** No name server is asked. */
const resolveToLoopback = () =>
  vi.spyOn(dns.promises, 'lookup').mockResolvedValue([{ address: '127.0.0.1', family: 4 }] as never);

test('the standard library accepts a delivery with its secret, and with no other', async () => {
  const { url, got } = await listen(200);
  expect(await send(url)).toMatchObject({ status: 200, error: null });
  expect(got[0].verify(secret)).toEqual({ text: 'é' });
  expect(() => got[0].verify(newSecret())).toThrow(/signature/);
});

test('loopback is refused however it is written, on saving and on sending', async () => {
  const { port, got } = await listen();
  resolveToLoopback();
  for (const host of [
    '127.0.0.1',
    '127.1',
    '2130706433',
    '0x7f.1',
    '[::ffff:127.0.0.1]',
    '[::1]',
    'localhost',
  ]) {
    for (const url of [`http://${host}:${port}/`, `https://${host}:${port}/`]) {
      expect(() => checkAddress(url, false), url).toThrow(PRIVATE);
      expect(await send(checkAddress(url, true), { mayBePrivate: false }), url).toMatchObject({
        error: PRIVATE,
      });
    }
  }
  expect(got).toEqual([]);
});

test('a name that resolves to a private address is refused, and requests at one time share a look-up', async () => {
  const { port, got } = await listen();
  const lookup = resolveToLoopback();
  const url = checkAddress(`http://receiver.test:${port}/`, false);
  expect(await send(url, { mayBePrivate: false })).toMatchObject({ status: null, error: PRIVATE });
  expect(got).toEqual([]);

  expect(await Promise.all([send(url), send(url)])).toMatchObject([{ status: 204 }, { status: 204 }]);
  expect(lookup).toHaveBeenCalledTimes(2);
});

test.each([301, 302, 307, 308])('a redirect by %i is a failure, and is not followed', async (status) => {
  const inner = await listen();
  const outer = await listen((response) => response.writeHead(status, { location: inner.url }).end());
  expect(await send(outer.url)).toMatchObject({ status, error: expect.stringContaining('not followed') });
  expect(inner.got).toEqual([]);
});

test('an endless reply is cut off, and its status counts', async () => {
  let cut = false;
  const { url } = await listen((response) => {
    const pour = () => response.write(Buffer.alloc(1 << 20));
    response.on('drain', pour).on('close', () => (cut = true));
    pour();
  });
  expect(await send(url)).toMatchObject({ status: 200, error: null });
  await expect.poll(() => cut).toBe(true);
});

test.each([
  ['hangs up', (response) => response.destroy(), /without an answer/],
  ['speaks no HTTP', (response) => response.socket.end('hello\r\n\r\n'), /without an answer/],
  ['sends huge headers', (response) => response.writeHead(200, { a: 'a'.repeat(1e5) }).end(), /OVERFLOW/],
  [
    'switches protocols',
    (response) => response.writeHead(101, { connection: 'upgrade', upgrade: 'websocket' }).end(),
    /without an answer|101/,
  ],
])('a receiver that %s has failed', async (_, answer, error) => {
  expect((await send((await listen(answer)).url)).error).toMatch(error);
});

test('a silent receiver, one without TLS and one that is down are each named', async () => {
  const { url, close } = await listen(() => undefined);
  expect((await send(url, { patienceMs: 50 })).error).toBe('No answer came within 0.05 seconds.');
  expect((await send(url.replace('http', 'https'))).error).toMatch(/No secure connection/);
  close();
  expect((await send(url)).error).toBe('Nothing listens at this address.');
});
