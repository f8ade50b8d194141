import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { formatMoney } from '@modules/kernel';
import { expect, expectUsable, loseFirstReply, settledOrder, test } from './support/back-office';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const status = (page: Page) => page.getByRole('status', { name: 'Order status' });
const card = (page: Page, name: string) => page.getByRole('region', { name });

test('the shopper’s page follows while staff ship in two parcels and deliver', async ({
  office,
  page,
  staffApi,
}) => {
  const order = await settledOrder(staffApi);
  await page.goto(`/orders/${order.id}?token=${order.accessToken}`);
  let reloads = 0;
  page.on('load', () => reloads++);
  const tracking = page.getByRole('list', { name: 'Timeline' });

  await office.goto('/admin/orders');
  await office.getByRole('link', { name: `Order ${order.number}` }).click();
  await expect(card(office, 'Customer')).toContainText('Sample <b>Shopper</b>');
  await expectUsable(office, 'confirmed');

  await button(office, 'Ship order').click();
  await office.getByLabel('Espresso Cup').fill('4');
  await office.getByLabel('Milk Jug').fill('0');
  await office.getByLabel('Carrier').fill('Parcel Post');
  await office.getByLabel('Tracking number').fill('PP123456789');
  await button(office, 'Ship parcel').click();
  await expect(office.getByRole('dialog').getByRole('alert')).toHaveText(
    'Tick the box to go on with a test order.',
  );
  await office.getByLabel('I am only testing').check();
  await button(office, 'Ship parcel').click();
  await expect(office.getByRole('dialog').getByRole('alert')).toHaveText(
    'Espresso Cup has 3 left to ship, not 4.',
  );
  await expectUsable(office, 'ship');
  await office.getByLabel('Espresso Cup').fill('1');
  await button(office, 'Ship parcel').dblclick();
  await expect(status(office)).toContainText('Partly shipped');
  await expect(tracking).toContainText('PP123456789');
  await expect(card(office, 'Shipments')).toContainText('3 left to ship');

  await button(office, 'Mark delivered').click();
  await expect(card(office, 'Shipments')).toContainText('Arrived');
  await button(office, 'Ship the rest').click();
  await office.getByLabel('I am only testing').check();
  await button(office, 'Ship parcel').click();
  await expect(tracking.getByText('Shipped', { exact: true })).toBeVisible();
  await expect(status(office)).toContainText('Shipped');
  await expectUsable(office, 'shipped');

  await button(office, 'Mark delivered').click();
  await expect(status(office)).toContainText('Delivered');
  await expect(tracking.getByText('Delivered', { exact: true })).toBeVisible();
  expect(reloads).toBe(0);
  expect(await staffApi.shipping.listShipments.query({ orderId: order.id })).toHaveLength(2);
});

test('a parcel whose reply was lost is not shipped again by a second try', async ({ office, staffApi }) => {
  const order = await settledOrder(staffApi);
  await office.goto(`/admin/orders/${order.id}`);
  await loseFirstReply(office, 'shipping.ship');

  await button(office, 'Ship order').click();
  await office.getByLabel('Espresso Cup').fill('1');
  await office.getByLabel('I am only testing').check();
  await button(office, 'Ship parcel').click();
  await expect(office.getByRole('dialog')).toContainText('could not be reached');
  await expect(office.getByText('2 left to ship')).toBeAttached();
  await button(office, 'Ship parcel').click();

  await expect(office.getByRole('dialog')).toBeHidden();
  expect(await staffApi.shipping.listShipments.query({ orderId: order.id })).toHaveLength(1);
});

test('cancelling, by keyboard, needs a reason and refunds what it said it would', async ({
  office,
  staffApi,
}) => {
  const order = await settledOrder(staffApi);
  const total = formatMoney(order.total, order.currency, (await staffApi.settings.get.query()).locale);
  await office.goto(`/admin/orders/${order.id}`);
  await expect(button(office, 'Cancel order')).toBeEnabled();

  await button(office, 'Cancel order').press('Enter');
  await expect(office.getByRole('dialog')).toContainText(`${total} will be refunded.`);
  await office.keyboard.press('Escape');
  await expect(button(office, 'Cancel order')).toBeFocused();
  await expect(office.getByLabel('Reason')).toHaveCount(0);
  await office.keyboard.press('Enter');
  await button(office, 'Cancel and refund').press('Enter');
  await expect(office.getByLabel('Reason')).toHaveAccessibleDescription('Give a reason.');
  await expect(office.getByLabel('Reason')).toBeFocused();
  await expectUsable(office, 'cancel');
  await office.keyboard.type('The jug is chipped.');
  for (const key of ['Tab', 'Tab', 'Enter']) await office.keyboard.press(key);

  await expect(status(office)).toContainText('Cancelled');
  await expect(office.getByRole('heading', { level: 1 })).toBeFocused();
  await expect(card(office, 'Payments')).toContainText(`RefundSent-${total}`);
  await expect(card(office, 'Timeline')).toContainText('The jug is chipped.');
  expect(await staffApi.orders.get.query({ orderId: order.id })).toMatchObject({ refunded: order.total });
  await expectUsable(office, 'cancelled');
});

test('an open order shows what others do to it', async ({ office, staffApi }) => {
  const order = await settledOrder(staffApi);
  await office.goto(`/admin/orders/${order.id}`);
  await staffApi.shipping.ship.mutate({ orderId: order.id, idempotencyKey: randomUUID(), carrier: 'Van' });
  await expect(card(office, 'Shipments')).toContainText('Parcel 1 · Van');
  await expect(button(office, 'Cancel order')).toBeHidden();
});

test('the list keeps its filter from page to page, and marks test orders', async ({ office, staffApi }) => {
  const declined = [];
  while (declined.length < 26) declined.push(await settledOrder(staffApi, 'decline'));
  const paid = await settledOrder(staffApi);
  const row = ({ number }: { number: number }) => office.getByRole('row', { name: `Order ${number} ` });

  await office.goto('/admin/orders');
  await expect(row(paid).getByText('Test', { exact: true })).toBeVisible();
  await expectUsable(office, 'orders');
  await office.getByRole('link', { name: 'Cancelled' }).click();
  await expect(row(paid)).toBeHidden();
  await expect(row(declined[0]!)).toBeHidden();
  await office.getByRole('link', { name: 'Next page' }).click();
  await expect(office).toHaveURL(/status=cancelled&cursor=/);
  await expect(row(declined[0]!)).toBeVisible();
  await expect(row(declined[1]!)).toBeHidden();

  await office.getByLabel('Number, name or e-mail').fill(`#${declined[1]!.number}`);
  await office.getByLabel('From').fill('2020-01-01');
  await button(office, 'Search').click();
  await expect(office).toHaveURL(/status=cancelled&q=%23\d+&from=2020-01-01&zone=/);
  await expect(office.getByRole('link', { name: /^Order \d/ })).toHaveText([`Order ${declined[1]!.number}`]);
  await office.getByLabel('Test or real').selectOption('real');
  await button(office, 'Search').click();
  await expect(office.getByText('No orders match')).toBeVisible();
});

test('an address that names nothing is a 404', async ({ office }) => {
  for (const path of [
    `orders/${randomUUID()}`,
    'orders/nonsense',
    'orders?cursor=nonsense',
    `mail/${randomUUID()}`,
  ]) {
    expect((await office.goto(`/admin/${path}`))?.status()).toBe(404);
    await expect(office.getByRole('heading', { name: 'There is nothing here' })).toBeVisible();
  }
  await expectUsable(office, 'not-found');
});

test('a page that is slow to come shows that it is loading', async ({ office }) => {
  await office.goto('/admin/orders');
  await expect(button(office, 'Sign out')).toBeEnabled();
  let letGo;
  const held = new Promise((resolve) => (letGo = resolve));
  await office.route('**/admin/system?*', (route) => held.then(() => route.continue()));
  await office.getByRole('link', { name: 'System' }).click();
  await expect(office.getByRole('progressbar')).toBeVisible();
  await expectUsable(office, 'loading');
  letGo();
  await expect(office.getByRole('heading', { name: 'System' })).toBeVisible();
  await expect(office.getByRole('progressbar')).toBeHidden();
});
