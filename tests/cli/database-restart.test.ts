import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { openScratchPostgres } from '../../cli/postgres';
import { clientOf } from '../support/http-client';
import { orderOf, paying } from '../support/market';
import { query } from '../support/postgres';
import { scratchShop } from '../support/shop-process';
import { track } from '../support/tracking';

test('while its database is away the shop is alive but not ready, and afterwards it carries on', async () => {
  const postgres = await openScratchPostgres();
  onTestFinished(() => postgres.release());
  const shop = await scratchShop({ DATABASE_URL: postgres.url, DEMO: '0' });
  onTestFinished(() => shop.discard());
  const [{ baseUrl }, key] = await Promise.all([shop.start(), shop.createKey()]);
  const staff = clientOf(baseUrl, key);
  const statusOf = async (path) => (await fetch(`${baseUrl}/api/health${path}`)).status;
  const health = () => Promise.all(['/live', '/ready', ''].map(statusOf));

  const { slug, variants } = await staff('catalog.createProduct', {
    title: 'Mug',
    variants: [{ price: 900 }],
  });
  const order = orderOf([[variants[0].id, 1]], 900, paying('slow'));
  const [{ pid }] = await query(
    postgres.url,
    `select split_part(pg_read_file('postmaster.pid'), E'\\n', 1)::int as pid`,
  );
  const placed = await staff('checkout.placeOrder', order);
  const heard = await track(baseUrl, placed);
  await expect.poll(() => heard).not.toEqual([]);
  expect(await health()).toEqual([200, 200, 200]);

  // PostgreSQL's immediate shutdown, which is a crash.
  process.kill(pid, 'SIGQUIT');
  await expect.poll(health).toEqual([200, 503, 503]);
  const read = await fetch(`${baseUrl}/api/trpc/catalog.getProduct?input=${JSON.stringify({ slug })}`);
  expect([read.status, read.headers.get('retry-after')]).toEqual([503, '1']);
  await expect(clientOf(baseUrl)('checkout.placeOrder', order)).rejects.toMatchObject({ status: 503 });
  expect(
    (await fetch(`${baseUrl}/api/pictures`, { method: 'POST', headers: { authorization: `Bearer ${key}` } }))
      .status,
  ).toBe(503);
  await expect(staff('orders.list')).rejects.toMatchObject({ status: 503 });

  await expect.poll(() => postgres.revive()).toBe(true);
  await expect.poll(health).toEqual([200, 200, 200]);
  await expect.poll(() => heard.at(-1)).toBe('confirmed');
  expect(await staff('checkout.placeOrder', order)).toMatchObject({ orderId: placed.orderId });
  await staff('shipping.ship', { orderId: placed.orderId, idempotencyKey: randomUUID() });
  await expect.poll(() => heard.at(-1)).toBe('shipped');
  expect(await staff('system.audit')).toEqual({ ok: true, violations: [] });
});
