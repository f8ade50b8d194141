import { startReceiver } from '../tests/support/webhook-receiver';
import { test as base, expect, expectUsable } from './support/back-office';
import { photograph } from './support/inspect';
import { ownShop } from './support/own-shop';

const test = base.extend({ shop: ownShop({ DEMO: '0', ALLOW_PRIVATE_ADDRESSES: 'on' }).fixture });

let receiver;
test.beforeEach(async () => (receiver = await startReceiver()));
test.afterEach(() => receiver.close());

test('the owner connects a program, rotates its secret, and replays what it missed', async ({
  office,
  staffApi,
}) => {
  const button = (name: string) => office.getByRole('button', { name, exact: true });
  const main = office.getByRole('main');
  await office.goto('/admin/webhooks');
  await photograph(office, 'webhooks-empty');

  await button('Add an endpoint').click();
  await office.getByLabel('Address').fill(receiver.url);
  await office.getByLabel('What it is for').fill('Warehouse');
  await button('Add').click();
  await expect(office.getByText('Choose at least one event.')).toBeVisible();
  await photograph(office, 'webhooks-add');
  await office.getByLabel('product.changed').check();
  await button('Add').click();

  await button('Show').click();
  const shown = main.getByText(/^whsec_/);
  const first = await shown.innerText();
  await button('Rotate').click();
  await button('Make a new secret').click();
  await expect(main).toContainText('The earlier secret signs too');
  await button('Send a test').click();
  await expect(main).toContainText('The test was delivered');
  await expect(shown).not.toHaveText(first);
  for (const secret of [first, await shown.innerText()])
    expect(receiver.got[0].verify(secret)).toMatchObject({ type: 'webhook.test' });

  receiver.answer = 410;
  await staffApi.catalog.createProduct.mutate({ title: 'Mug', variants: [{ price: 1200 }] });
  await expect.poll(() => staffApi.webhooks.listEndpoints.query()).toMatchObject([{ state: 'gone' }]);
  await office.reload();
  await expect(main).toContainText('the shop disabled it');
  await button('Show').click();
  await expectUsable(office, 'webhooks-endpoint');

  receiver.answer = 200;
  await button('Enable').click();
  await expect(button('Disable')).toBeVisible();
  await expect.poll(() => staffApi.webhooks.listEndpoints.query()).toMatchObject([{ pending: 0 }]);
  await office.getByRole('link', { name: 'product.changed' }).click();
  await button('Replay').click();
  await expect(office.getByRole('row', { name: 'Delivered' })).toHaveCount(2);
  expect(receiver.got.slice(1).map(({ id }) => id)).toEqual(Array(3).fill(office.url().split('/').at(-1)));
  await expectUsable(office, 'webhooks-delivery', [390]);

  await office.goto('/admin/webhooks');
  await photograph(office, 'webhooks-list');
  await office.getByRole('link', { name: 'Warehouse' }).click();
  await button('Delete').click();
  await button('Delete endpoint').click();
  await expect(main).toContainText('No endpoints yet');
});
