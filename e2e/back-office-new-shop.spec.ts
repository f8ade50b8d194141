// These need a shop that has no owner yet, and that they may damage, so they have one of their own.
import { connect } from '../cli/connect';
import { checkoutOf, expect, expectUsable, OWNER, settledOrder, test as base } from './support/back-office';
import { ownShop } from './support/own-shop';

const own = ownShop();
const test = base.extend({ shop: own.fixture });

async function sql(statement: string) {
  const client = await connect(own.databaseUrl);
  await client.query(statement).finally(() => client.end());
}

test('the one-time link creates the owner, signs them in, and does not work twice', async ({
  page,
  shop,
}) => {
  const refused = page.getByRole('heading', { name: 'This link does not work' });
  await page.goto('/admin/setup?token=wrong');
  await expect(refused).toBeVisible();
  await expectUsable(page, 'wrong-link');

  await page.goto(shop.ownerLink);
  await page.getByLabel('Your name').fill(OWNER.name);
  await page.getByLabel('E-mail').fill(OWNER.email);
  await page.getByLabel('Password').fill('short');
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page.getByLabel('Password')).toHaveAccessibleDescription('Use at least 10 characters.');
  await expectUsable(page, 'setup');
  await page.getByLabel('Password').fill(OWNER.password);
  await page.getByRole('button', { name: 'Create account' }).click();

  await expect(page).toHaveURL('/admin/home');
  await page.getByRole('link', { name: 'Orders', exact: true }).click();
  await expect(page.getByText('No orders yet')).toBeVisible();
  await expectUsable(page, 'no-orders');
  await page.getByRole('link', { name: 'Mail' }).click();
  await expect(page.getByText('No mail yet')).toBeVisible();
  await expectUsable(page, 'no-mail');

  await page.goto(shop.ownerLink);
  await expect(refused).toBeVisible();
});

test('fulfilment staff can ship, but are not offered money, mail or the system', async ({
  page,
  staffApi,
}) => {
  const order = await settledOrder(staffApi);
  const { key } = await staffApi.identity.createKey.mutate({ role: 'fulfilment', name: 'Packing table' });
  await page.setExtraHTTPHeaders({ authorization: `Bearer ${key}` });
  await page.goto(`/admin/orders/${order.id}`);
  await expect(page.getByRole('main').getByRole('button')).toHaveText(['Ship order', 'Add note']);
  await expect(page.getByRole('navigation').getByRole('link')).toHaveText([
    'Orders',
    'Returns',
    'Stock',
    'View the shop',
  ]);
  await page.goto('/admin/mail');
  await expect(page.getByRole('main')).toContainText('It needs the role of manager or above');
  await expectUsable(page, 'role-too-low');
});

for (const [decision, confirmation, outcome, payment] of [
  ['Release', 'Release and charge', 'Confirmed', 'Paid'],
  ['Reject', 'Reject the order', 'Cancelled', 'Nothing has been charged'],
] as const) {
  test(`a held order shows why, and “${decision}” leaves it ${outcome.toLowerCase()}`, async ({
    office,
    staffApi,
  }) => {
    await staffApi.fraud.updateRules.mutate({ amount: { above: 5000 }, rate: null });
    const { orderId } = await staffApi.checkout.placeOrder.mutate(await checkoutOf(staffApi));
    await staffApi.fraud.updateRules.mutate({ amount: null, rate: null });
    await office.goto(`/admin/orders/${orderId}`);
    await expect(office.getByText(/Held before payment\..*\$60\.00.*\$50\.00/)).toBeVisible();
    await office.getByRole('button', { name: decision }).click();
    await expectUsable(office, 'hold');
    await office.getByRole('button', { name: confirmation }).click();
    await expect(office.getByRole('status', { name: 'Order status' })).toContainText(outcome);
    await expect(office.getByRole('region', { name: 'Payments' })).toContainText(payment);
  });
}

test('a parked job shows its error and fails the audit until it is retried', async ({ office }) => {
  // A command whose ticket is spent does nothing, so this retry succeeds.
  await sql(`
    begin;
    select graphile_worker.add_job('orders.HoldOrder', json_build_object('id', gen_random_uuid()));
    select graphile_worker.permanently_fail_jobs(
      array(select id from graphile_worker.jobs where task_identifier = 'orders.HoldOrder'), 'The disk was full.');
    commit`);
  await office.goto('/admin/system');
  await expect(office.getByRole('region', { name: 'Parked jobs' })).toContainText('The disk was full.');
  await office.getByRole('button', { name: 'Run the audit' }).click();
  await expect(office.getByText('The audit found 1 problem.')).toBeVisible();
  await expectUsable(office, 'parked');

  await office.getByRole('button', { name: 'Retry' }).click();
  await expect(office.getByText('Nothing is parked')).toBeVisible();
  await office.getByRole('button', { name: 'Run the audit' }).click();
  await expect(office.getByText('The books agree.')).toBeVisible();
  await expectUsable(office, 'system');
});

test('a page that fails says so without its SQL, and can be tried again', async ({ office }) => {
  await sql('alter table notifications.mail rename to mislaid');
  await office.goto('/admin/mail');
  await expect(office.getByRole('heading', { name: 'This page could not be shown' })).toBeVisible();
  expect(await office.content()).not.toContain('notifications.mail');
  await expectUsable(office, 'fault');

  await sql('alter table notifications.mislaid rename to mail');
  await office.getByRole('button', { name: 'Try again' }).click();
  await expect(office.getByRole('heading', { name: 'Mail' })).toBeVisible();
});
