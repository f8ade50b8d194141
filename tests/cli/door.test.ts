import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { buffer, json, text } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { withApi } from '../../cli/api';
import { serve } from '../../cli/http';
import { JsonGauge } from '../../cli/json-gauge';
import { freePort } from '../../cli/launcher/port.mjs';
import { LIMITS } from '../../cli/limits';
import { openMarket, orderOf, tally, times } from '../support/market';

const JSON_TYPE = { 'content-type': 'application/json' };

async function open(handle, limits = {}) {
  const port = await freePort();
  const server = await serve({ host: '127.0.0.1', port }, handle, { ...LIMITS, ...limits });
  onTestFinished(() => server.drain(0));
  return `http://127.0.0.1:${port}`;
}

/** A server that answers with the length of the body, and keeps requests to `/wait` until they are let go. */
async function openScales(limits?) {
  const waiting: (() => void)[] = [];
  const url = await open(async (request, response) => {
    const { length } = await buffer(request);
    if (request.url!.endsWith('wait')) await new Promise<void>((resolve) => waiting.push(resolve));
    response.end(String(length));
  }, limits);
  const post = (body, path = '', headers = {}) =>
    fetch(url + path, { method: 'POST', body, headers, duplex: 'half' });
  return { url, post, waiting, letGo: () => waiting.splice(0).forEach((resume) => resume()) };
}

const reasonOf = async (reply) => [reply.status, (await reply.json()).error.data.reason];

/** Sends the start of a body, and no more. */
function stall(url, bytes) {
  const request = http.request(url, { method: 'POST', agent: false }).on('error', () => undefined);
  request.write(Buffer.alloc(bytes));
  return { request, status: new Promise((resolve) => request.on('response', (r) => resolve(r.statusCode))) };
}

describe('the door', () => {
  test('refuses a garbled address and TRACE', async () => {
    const { url } = await openScales();
    expect((await fetch(`${url}/api/trpc/%E0`)).status).toBe(400);
    expect((await fetch(`${url}/products/caf%C3%A9?text=100%`)).status).toBe(200);
    const [reply] = await once(http.request(url, { method: 'TRACE' }).end(), 'response');
    expect(reply.statusCode).toBe(405);
  });

  test('refuses a body over the limit, whether or not it states its length', async () => {
    const { post } = await openScales();
    const largest = new Blob([Buffer.alloc(LIMITS.bodyBytes)]);
    const tooLarge = new Blob([largest, 'x']);

    expect(await (await post(largest)).json()).toBe(LIMITS.bodyBytes);
    expect(await (await post(largest.stream())).json()).toBe(LIMITS.bodyBytes);
    expect(await reasonOf(await post(tooLarge))).toEqual([413, 'PAYLOAD_TOO_LARGE']);
    expect(await reasonOf(await post(tooLarge.stream()))).toEqual([413, 'PAYLOAD_TOO_LARGE']);
  });

  const list = (length, item = 0) => Array(length).fill(item);
  test.each([
    ['depth', (more) => '['.repeat(LIMITS.depth + more) + ']'.repeat(LIMITS.depth + more)],
    ['listItems', (more) => JSON.stringify(list(LIMITS.listItems + more))],
    ['values', (more) => JSON.stringify([...list(LIMITS.values / 1000, list(999)), ...list(more)])],
  ])('takes JSON up to the limit on %s, and no further', async (_, bodyOf) => {
    const { post } = await openScales();
    expect((await post(bodyOf(0), '', JSON_TYPE)).status).toBe(200);
    expect(await reasonOf(await post(bodyOf(1), '', JSON_TYPE))).toEqual([413, 'PAYLOAD_TOO_LARGE']);
  });

  test('measures any JSON as a parser would, wherever it is cut', () => {
    const measure = (value) => {
      if (typeof value !== 'object' || !value) return { depth: 0, widest: 0, values: 0 };
      const parts = Object.values(value).map(measure);
      const own = Math.max(1, parts.length);
      return {
        depth: 1 + Math.max(0, ...parts.map(({ depth }) => depth)),
        widest: Math.max(own, ...parts.map(({ widest }) => widest)),
        values: parts.reduce((sum, { values }) => sum + values, own),
      };
    };
    const anyJson = fc.json({ stringUnit: fc.constantFrom(...'"\\,[]{}é\n'), depthSize: 'medium' });
    const property = fc.property(anyJson, fc.integer({ min: 1, max: 9 }), (text, step) => {
      const [gauge, bytes] = [new JsonGauge(), Buffer.from(text)];
      for (let at = 0; at < bytes.length; at += step) gauge.read(bytes.subarray(at, at + step));
      expect(gauge).toMatchObject(measure(JSON.parse(text)));
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  test('refuses too long a batch, however its commas are written', async () => {
    const { url } = await openScales();
    const batch = (calls, comma) => fetch(`${url}/api/trpc/${list(calls, 'a.b').join(comma)}?batch=1`);
    expect((await batch(LIMITS.batchCalls, ',')).status).toBe(200);
    expect(await reasonOf(await batch(LIMITS.batchCalls + 1, '%2C'))).toEqual([413, 'PAYLOAD_TOO_LARGE']);
  });

  test('answers overload with 503 and Retry-After, lets health checks in, and recovers', async () => {
    const { url, waiting, letGo } = await openScales({ calls: 4 });
    const underWay = [fetch(`${url}/wait`), fetch(`${url}/api/trpc/a,b,wait`)];
    await expect.poll(() => waiting.length).toBe(2);

    const refused = await fetch(url);
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
    expect((await fetch(`${url}/api/health`)).status).toBe(200);

    letGo();
    expect(tally(await Promise.all(underWay))).toEqual({ 200: 2 });
    expect((await fetch(`${url}/api/trpc/a,b,c,d`)).status).toBe(200);
  });

  test('counts the work for a client that has left, until it is done', async () => {
    const [closed, finish] = [[], []];
    const handle = (request, response) => {
      if (request.url === '/') return response.end();
      response.once('close', () => closed.push(request));
      return new Promise((resolve) => finish.push(resolve));
    };
    const url = await open(handle, { calls: 1 });
    const request = http.get(`${url}/long`).on('error', () => undefined);
    await expect.poll(() => finish.length).toBe(1);
    request.destroy();
    await expect.poll(() => closed.length).toBe(1);

    expect((await fetch(url)).status).toBe(503);
    finish[0]();
    expect((await fetch(url)).status).toBe(200);
  });

  test('answers pipelined requests in turn, and keeps no place for those that are abandoned', async () => {
    const { url, letGo } = await openScales({ calls: 2, pipelined: 3 });
    const send = (...paths) => {
      const socket = net.connect(Number(new URL(url).port), '127.0.0.1').on('error', () => undefined);
      const head = (path) =>
        `GET ${path} HTTP/1.1\r\nHost: shop\r\n${path === '/last' ? 'Connection: close\r\n' : ''}\r\n`;
      socket.write(paths.map(head).join(''));
      return socket;
    };
    expect((await text(send('/', '/%E0', '/', '/last'))).match(/(?<=HTTP.1.1 )\d+/g)).toEqual([
      '200',
      '400',
      '200',
      '200',
    ]);

    await new Promise((resolve) => send('/wait', '/', '/', '/', '/').resume().on('close', resolve));
    letGo();
    await expect.poll(async () => (await fetch(`${url}/api/trpc/a,b`)).status).toBe(200);
  });

  const ROOM = { roomBytes: 300_000, largeRoomBytes: 200_000, largeBytes: 60_000 };

  test('keeps room for small bodies when large ones have filled theirs, and gets it all back', async () => {
    const { post, waiting, letGo } = await openScales(ROOM);
    const first = post(Buffer.alloc(180_000), '/wait');
    await expect.poll(() => waiting.length).toBe(1);

    expect((await post(Buffer.alloc(100_000))).status).toBe(503);
    expect((await post(Buffer.alloc(50_000))).status).toBe(200);

    letGo();
    await first;
    expect((await post(Buffer.alloc(190_000))).status).toBe(200);
  });

  test('gives a slow sender no place among the calls, and its room back when it leaves', async () => {
    const { url, post } = await openScales({ ...ROOM, calls: 1 });
    const large = async () => (await post(Buffer.alloc(100_000))).status;
    const { request } = stall(url, 150_000);
    await once(request, 'drain');
    await fetch(url);
    await expect.poll(large).toBe(503);
    expect((await fetch(url)).status).toBe(200);

    request.destroy();
    await expect.poll(large).toBe(200);
  });

  test('drops a slow sender when its room is needed', async () => {
    const { url, post } = await openScales({ ...ROOM, slowMs: 0, silenceMs: 600_000 });
    const { request, status } = stall(url, 150_000);
    await once(request, 'drain');
    await fetch(url);
    expect((await post(Buffer.alloc(100_000))).status).toBe(200);
    expect(await status).toBe(408);
  });

  test('drops a sender that falls silent', async () => {
    const { url } = await openScales({ silenceMs: 20 });
    expect(await stall(url, 10).status).toBe(408);
  });
});

describe('the API', () => {
  async function openApi(limits = {}) {
    const market = await openMarket();
    const pages = (_, response) => response.end('a page');
    const url = await open(withApi(market.shop, 'http://shop.test', pages, limits.streams), limits);
    const post = (path, input) =>
      fetch(`${url}/api/trpc/${path}`, { method: 'POST', headers: JSON_TYPE, body: JSON.stringify(input) });
    return { ...market, url, post };
  }

  test('answers calls and batches, compresses large replies, and leaves the rest to the pages', async () => {
    const { url, post, staff } = await openApi();
    const description = 'Thrown by hand. '.repeat(500).trim();
    const { slug } = await staff.catalog.createProduct({
      title: 'Mug',
      description,
      variants: [{ price: 5 }],
    });

    const large = await post('catalog.getProduct', { slug });
    expect(large.headers.get('content-encoding')).toBe('gzip');
    expect(large.headers.get('cache-control')).toBe('no-store');
    expect((await large.json()).result.data.description).toBe(description);
    const [plain] = await once(
      http.get(`${url}/api/trpc/catalog.getProduct?input={"slug":"mug"}`),
      'response',
    );
    expect((await json(plain)).result.data.description).toBe(description);

    const batch = `${url}/api/trpc/settings.get,orders.list?batch=1`;
    expect((await fetch(batch)).status).toBe(207);
    const streamed = await fetch(batch, { headers: { 'trpc-accept': 'application/jsonl' } });
    expect(await streamed.text()).toMatch(/UNAUTHENTICATED/);
    expect(await reasonOf(await post('orders.list'))).toEqual([401, 'UNAUTHENTICATED']);
    expect((await fetch(batch, { method: 'PUT' })).status).toBe(405);
    expect(await (await fetch(`${url}/api/trpc`)).text()).toBe('a page');

    expect(tally(await times(300, () => post('catalog.getProduct', { slug })))).toEqual({ 200: 300 });
  });

  test('counts open streams apart from calls, refuses one too many, and ends those that are left', async () => {
    const { url, shop, sell, buy } = await openApi({ streams: 3, calls: 1 });
    const { orderId, accessToken } = await buy(orderOf([[await sell(500), 1]], 500));
    const track = () =>
      fetch(`${url}/api/trpc/orders.track?input=${JSON.stringify({ orderId, accessToken })}`);
    const watchers = () => [...shop.topics.listeners].find(([topic]) => topic.includes(orderId))?.[1].size;

    const readers = [];
    while (readers.length < 3) {
      const reader = (await track()).body.pipeThrough(new TextDecoderStream()).getReader();
      while (!(await reader.read()).value.includes('confirmed'));
      readers.push(reader);
    }
    const refused = await track();
    expect([...(await reasonOf(refused)), refused.headers.get('retry-after')]).toEqual([
      429,
      'TOO_MANY_REQUESTS',
      '1',
    ]);
    await expect.poll(watchers).toBe(3);

    await Promise.all(readers.map((reader) => reader.cancel()));
    await expect.poll(watchers).toBeUndefined();
    expect((await track()).status).toBe(200);
  });
});
