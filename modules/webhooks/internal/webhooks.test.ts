import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ProductChanged } from '@modules/catalog';
import { AvailabilityChanged } from '@modules/inventory';
import { GetBacklog, InvalidInput, ListRetrying, refusalIn } from '@modules/kernel';
import { newId } from '@modules/kernel/server';
import { bootAlone, fake, MANAGER, OWNER } from '@modules/kernel/testing';
import { GetOrders, OrderCancelled, OrderPlaced } from '@modules/orders';
import { MAX_ENDPOINTS } from '..';
import { webhooks } from '../module';
import { sampleOrder } from '../../../tests/samples/values';
import { startReceiver } from '../../../tests/support/webhook-receiver';
import { PRIVATE } from './address';
import { AT_ONCE } from './turns';

const order = sampleOrder();

async function open(options = {}) {
  const env = { ALLOW_PRIVATE_ADDRESSES: 'on' };
  const shop = await bootAlone(webhooks, [fake(GetOrders, () => [order])], { env, ...options });
  const api = shop.as(OWNER);
  async function connect(answer?, events = ['product.changed']) {
    const receiver = await startReceiver(answer);
    onTestFinished(receiver.close);
    const { id: endpointId, secret } = await api.createEndpoint({ url: receiver.url, events });
    const log = async () => (await api.listDeliveries({ endpointId, limit: 100 })).items;
    return Object.assign(receiver, { endpointId, secret, log });
  }
  const publish = () => shop.publish(ProductChanged, { productId: newId() });
  const happen = () => publish().then(() => shop.settled());
  return { shop, api, connect, publish, happen };
}

const reasonOf = (call) => call.then(undefined, (error) => refusalIn(error).reason);

test('an endpoint gets the events that it chose, signed, with the public fields alone', async () => {
  const { shop, connect } = await open();
  const [sales, stock] = [
    await connect(204, ['order.cancelled']),
    await connect(200, ['stock.availability_changed']),
  ];
  const variantIds = Array.from({ length: 900 }, () => newId());
  await shop.publish(OrderCancelled, { orderId: order.id, cause: 'staff', reason: 'Ada rang', refundDue: 5 });
  await shop.publish(OrderPlaced, { orderId: order.id });
  await shop.publish(AvailabilityChanged, { variantIds });
  await shop.settled();

  const facts = { orderId: order.id, number: 1001, currency: 'GBP', total: 8900, isTest: false };
  expect(sales.got.map(({ verify }) => verify(sales.secret))).toEqual([
    {
      type: 'order.cancelled',
      timestamp: expect.any(String),
      data: { ...facts, cause: 'staff', refundDue: 5 },
    },
  ]);
  const [{ id, body }] = sales.got;
  expect(await sales.log()).toMatchObject([
    { id, body, status: 'delivered', nextAt: null, attempts: [{ status: 204 }] },
  ]);
  expect(stock.got).toHaveLength(3);
  expect(stock.got.flatMap(({ verify }) => verify(stock.secret).data.variantIds).sort()).toEqual(variantIds);
});

test('with no endpoint, a batch costs one statement of its own and a publisher none', async () => {
  const { shop } = await open({ work: false });
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  const own = () =>
    spy.mock.calls.filter(([statement]) => /\bwebhooks"?\./.test(statement.text ?? '')).length;
  for (let count = 0; count < 5; count++) await shop.publish(OrderPlaced, { orderId: order.id });
  expect(own()).toBe(0);
  await shop.catchUp('webhooks');
  expect(own()).toBe(1);
});

test('an outage gets ten attempts over 75 hours under one id, is no backlog, and can be replayed', async () => {
  const { shop, api, connect, happen } = await open();
  const receiver = await connect(503);
  const { endpointId } = receiver;
  await happen();
  const waits = [];
  for (let [delivery] = await receiver.log(); delivery.nextAt; [delivery] = await receiver.log()) {
    waits.push(Date.parse(delivery.nextAt) - Date.parse(delivery.attempts[0].at));
    expect(await shop.failedChecks()).toEqual([]);
    expect(await shop.ask(ListRetrying, {})).toEqual([]);
    await shop.fastForward();
  }
  expect(Math.floor(waits.reduce((sum, wait) => sum + wait) / 3_600_000)).toBe(75);
  expect(receiver.got).toHaveLength(10);
  expect(await api.getEndpoint({ endpointId })).toMatchObject({ pending: 0, failed: 1, state: 'enabled' });
  expect(await shop.ask(GetBacklog, {})).toEqual({ backlog: 0, parked: 0 });

  receiver.answer = 200;
  expect(await api.replayFailed({ endpointId })).toEqual({ count: 1 });
  await shop.settled();
  await api.replayDelivery({ deliveryId: receiver.got[0].id });
  await shop.settled();
  expect(await receiver.log()).toMatchObject([{ status: 'delivered', attempts: { length: 12 } }]);
  expect(new Set(receiver.got.map(({ id, body }) => id + body)).size).toBe(1);
});

test('a new event does not wait for the retry of an old one, nor hasten it', async () => {
  const { shop, connect, happen } = await open();
  const receiver = await connect(500);
  await happen();
  await shop.fastForward();
  receiver.answer = 200;
  await happen();
  expect(await receiver.log()).toMatchObject([{ status: 'delivered' }, { status: 'pending' }]);
  await shop.fastForward();
  expect(await receiver.log()).toMatchObject([{ attempts: { length: 1 } }, { status: 'delivered' }]);
});

test('410 disables the endpoint, and enabling it sends what was pending', async () => {
  const { shop, api, connect, happen } = await open();
  const receiver = await connect(410);
  const { endpointId } = receiver;
  await happen();
  await happen();
  await shop.fastForward();
  expect(receiver.got).toHaveLength(1);
  expect(await api.getEndpoint({ endpointId })).toMatchObject({ state: 'gone', pending: 1 });
  expect(await reasonOf(api.replayDelivery({ deliveryId: receiver.got[0].id }))).toBe('INVALID_STATE');

  receiver.answer = 500;
  await api.updateEndpoint({ endpointId, enabled: true });
  await shop.settled();
  await api.updateEndpoint({ endpointId, enabled: false });
  await shop.fastForward();
  expect(receiver.got).toHaveLength(2);

  receiver.answer = 200;
  await api.updateEndpoint({ endpointId, enabled: true });
  await shop.settled();
  expect(await receiver.log()).toMatchObject([{ status: 'delivered' }]);
});

test('what fails at the old address while it is being corrected goes to the new one at once', async () => {
  const { shop, api, connect, publish } = await open();
  const right = await startReceiver();
  onTestFinished(right.close);
  const wrong = await connect(async (response) => {
    await api.updateEndpoint({ endpointId: wrong.endpointId, url: right.url });
    response.writeHead(500).end();
  });
  await publish();
  await shop.settled();
  expect(right.got.map(({ id }) => id)).toEqual([wrong.got[0].id]);
  expect(await wrong.log()).toMatchObject([{ status: 'delivered' }]);
});

test('old and new secrets both sign until the overlap ends', async () => {
  const { shop, api, connect, happen } = await open();
  const { endpointId, secret, got } = await connect();
  const secrets = [secret];
  const rotate = async (overlapHours?) =>
    secrets.push((await api.rotateSecret({ endpointId, overlapHours })).secret);
  async function signers() {
    await happen();
    const verdicts = await Promise.allSettled(secrets.map(async (one) => got.at(-1).verify(one)));
    return verdicts.flatMap(({ status }, index) => (status === 'fulfilled' ? [index] : []));
  }
  await rotate();
  await rotate();
  expect(await signers()).toEqual([0, 1, 2]);
  await shop.sql`update webhooks.endpoint set retiring = jsonb_set(retiring, '{1,until}', to_jsonb(${Date.now()}::bigint))`;
  expect(await signers()).toEqual([1, 2]);
  await rotate(0);
  expect(await signers()).toEqual([3]);
  expect(await api.getSecret({ endpointId })).toEqual({ secret: secrets[3] });
  expect(JSON.stringify(await api.listEndpoints())).not.toContain('whsec_');
});

test('every other endpoint may be silent, and the last still gets each event once', async () => {
  const { api, connect, publish } = await open();
  const silent = await connect(() => undefined);
  for (let count = 2; count < MAX_ENDPOINTS; count++)
    await api.createEndpoint({ url: `${silent.url}/${count}`, events: ['product.changed'] });
  const quick = await connect();
  await Promise.all(Array.from({ length: 30 }, publish));
  await expect.poll(() => new Set(quick.got.map(({ id }) => id)).size).toBe(30);
  await expect.poll(() => silent.got.length).toBeGreaterThanOrEqual(MAX_ENDPOINTS - 1);

  expect(quick.got).toHaveLength(30);
  expect(silent.got.length).toBeLessThanOrEqual((MAX_ENDPOINTS - 1) * AT_ONCE);
  expect((await silent.log()).flatMap(({ attempts }) => attempts)).toEqual([]);
  expect(await reasonOf(connect())).toBe('INVALID_STATE');
});

test('a delivery that was sent but never recorded is sent again by the next process, under its id', async () => {
  const { shop, connect, happen } = await open();
  const receiver = await connect();
  await shop.sql`alter table webhooks.delivery add constraint broken check (status = 'pending')`;
  await happen();
  expect(await receiver.log()).toMatchObject([{ status: 'pending', attempts: [] }]);
  await shop.close();

  const { shop: next } = await open({ databaseUrl: shop.options.databaseUrl, work: false });
  await next.sql`alter table webhooks.delivery drop constraint broken`;
  await next.work();
  await next.fastForward();
  expect(await next.sql`select id, status from webhooks.delivery`).toEqual([
    { id: receiver.got[0].id, status: 'delivered' },
  ]);
  expect(receiver.got.at(1).id).toBe(receiver.got[0].id);
});

test('once private addresses are no longer allowed, nothing is saved or sent to one', async () => {
  const { shop, connect } = await open({ work: false });
  const { url, endpointId, got, log } = await connect();
  const strict = await open({ databaseUrl: shop.options.databaseUrl, env: {} });
  await strict.happen();
  expect(await log()).toMatchObject([{ status: 'pending', attempts: [{ error: PRIVATE }] }]);
  expect(await strict.api.sendTest({ endpointId })).toMatchObject({ error: PRIVATE });
  await expect(strict.api.createEndpoint({ url: `${url}/2`, events: ['order.held'] })).rejects.toThrow(
    PRIVATE,
  );
  await expect(strict.api.updateEndpoint({ endpointId, url: `${url}/2` })).rejects.toThrow(PRIVATE);
  expect(got).toEqual([]);
});

test('a test is logged and not retried, and the log is pruned of all but what is owed', async () => {
  const { shop, api, connect, happen } = await open();
  const receiver = await connect(410);
  const { endpointId, secret, got, log } = receiver;
  expect(await api.sendTest({ endpointId })).toMatchObject({ status: 410, error: 'It answered 410 Gone.' });
  expect(got[0].verify(secret)).toMatchObject({ type: 'webhook.test', data: { endpointId } });
  expect(await api.getEndpoint({ endpointId })).toMatchObject({ state: 'enabled', pending: 0, failed: 0 });
  receiver.answer = 500;
  await happen();

  const after = async (days) => {
    await shop.sql`update webhooks.delivery set created_at = now() - make_interval(days => ${days})`;
    await shop.keepUp();
    return (await log()).map(({ status }) => status);
  };
  expect(await after(29)).toEqual(['pending', 'failed']);
  expect(await after(31)).toEqual(['pending']);
  await api.updateEndpoint({ endpointId, enabled: false });
  expect(await after(31)).toEqual([]);

  await api.deleteEndpoint({ endpointId });
  await shop.fastForward();
  expect(await reasonOf(api.sendTest({ endpointId }))).toBe('NOT_FOUND');
  expect(await shop.failedChecks()).toEqual([]);
});

test('bad choices are refused at their field, and only the owner may call', async () => {
  const { shop, api, connect } = await open({ work: false });
  const { url } = await connect();
  const faults = (changes) =>
    api
      .createEndpoint({ url: `${url}/2`, events: ['order.placed'], ...changes })
      .catch((error) => Object.keys(InvalidInput.in(error).details.fields));
  const named = url.replace('//', '//name:password@');
  for (const bad of ['', 'hook', url.replace('http', 'ftp'), named, `${url}#again`, url + 'é'.repeat(900)])
    expect(await faults({ url: bad }), bad).toEqual(['url']);
  expect(await faults({ events: [] })).toEqual(['events']);
  expect(await faults({ events: ['orders.OrderPlaced'] })).toEqual(['events.0']);
  for (const name of Object.keys(webhooks.router._def.procedures))
    expect(await reasonOf(shop.as(MANAGER)[name]({})), name).toBe('FORBIDDEN');
});
