import { expect, onTestFinished, test } from 'vitest';
import { clientOf } from '../support/http-client';
import { scratchShop } from '../support/shop-process';
import { moveOut } from '../support/split';
import { placeOrder } from './calls';

test('orders are taken while search and notifications are down in their own process, which then catches up', async () => {
  const out = await moveOut(['search', 'notifications']);
  const shop = await scratchShop({ DEMO: '0', ...out.settings });
  onTestFinished(() => shop.discard());
  const { baseUrl } = await shop.start();
  const key = await shop.createKey();
  const staff = clientOf(baseUrl, key);
  await (await out.serve(shop)).kill('SIGKILL');

  const { orderId } = await placeOrder(shop, key);
  await expect.poll(() => staff('orders.get', { orderId })).toMatchObject({ status: 'confirmed' });
  await expect(staff('search.products')).rejects.toMatchObject({ status: 503 });
  for (const path of ['/products/mug', '/cart', '/admin/orders']) {
    const page = await fetch(baseUrl + path, { headers: { authorization: `Bearer ${key}` } });
    expect([path, page.status]).toEqual([path, 200]);
  }
  expect((await staff('system.status')).backlog).toBeGreaterThan(0);

  await out.serve(shop);
  await expect.poll(() => staff('system.status')).toEqual({ backlog: 0, parked: 0 });
  expect((await staff('search.products', { text: 'mug' })).items).toMatchObject([{ title: 'Mug' }]);
  expect((await staff('notifications.listMail')).items).toMatchObject([{ to: 'jo@example.com' }]);

  let modules;
  const report = (name) => modules.find(({ module }) => module === name);
  // Calls are counted in memory, and written every two seconds.
  await expect
    .poll(async () => {
      ({ modules } = JSON.parse((await shop.run(['modules', '--json'])).stdout));
      return report('inventory').callers;
    })
    .toContainEqual(expect.objectContaining({ caller: 'checkout' }));
  expect(report('search')).toMatchObject({ canLeave: true, sharedTransactions: [] });
  expect(report('inventory').canLeave).toBe(false);
  expect(report('inventory').sharedTransactions).toContainEqual({
    caller: 'checkout',
    message: 'inventory.ReserveStock',
  });
  const { calls, joined } = report('inventory').callers.find(({ caller }) => caller === 'checkout');
  expect(joined).toBeGreaterThan(0);
  expect(calls).toBeGreaterThanOrEqual(joined);

  const refused = await shop.run(['start'], { MODULES_REMOTE: 'inventory=http://127.0.0.1:1' });
  expect(refused.code).toBe(1);
  expect(refused.stderr).toContain("share their callers' transactions");
});
