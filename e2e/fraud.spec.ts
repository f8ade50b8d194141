import { checkoutOf, expect, expectUsable, test } from './support/back-office';
import { photograph } from './support/inspect';

// The shop is shared.
test.afterEach(({ staffApi }) => staffApi.fraud.updateRules.mutate({ amount: null, rate: null }));

test('a merchant turns rules on, learns why an order is held, and releases it', async ({
  office,
  staffApi,
}) => {
  const button = (name: string, region?: string) =>
    (region ? office.getByRole('region', { name: region }) : office).getByRole('button', {
      name,
      exact: true,
    });
  const main = office.getByRole('main');
  await office.goto('/admin/fraud');
  await photograph(office, 'fraud-off');

  await button('Turn on', 'Large orders').click();
  await office.getByLabel('Hold orders above').fill('50');
  await button('Save').click();
  await expect(main).toContainText('Orders above $50.00 are held.');
  await button('Turn on', 'Many orders').click();
  await office.getByLabel('Orders to let through').fill('0');
  await button('Save').click();
  await expect(office.getByText('Enter a number of orders from 1 to 100.')).toBeVisible();
  await photograph(office, 'fraud-rate');
  await office.getByLabel('Orders to let through').fill('2');
  await office.getByLabel('customer account').uncheck();
  await button('Save').click();
  await expect(main).toContainText(
    'After 2 orders in 60 minutes with the same e-mail address or delivery address',
  );
  await button('Add an entry').click();
  await office.getByRole('radio', { name: 'E-mail domain' }).check();
  await office.getByRole('textbox', { name: 'E-mail domain' }).fill('@Spam.Example');
  await photograph(office, 'fraud-add');
  await button('Add').click();
  await expect(button('Remove spam.example')).toBeVisible();

  const checkout = await checkoutOf(staffApi);
  const order = await staffApi.checkout.placeOrder.mutate({ ...checkout, email: 'eve@spam.example' });
  await staffApi.catalog.deleteProducts.mutate({
    productIds: checkout.items.map(({ productId }) => productId),
  });
  await office.reload();
  await expect(office.getByRole('row', { name: `Order ${order.number}` })).toContainText(
    /domain is on the block list\. The total of \$\S+ is above the limit of \$50\.00\./,
  );
  await expectUsable(office, 'fraud');
  await button('Remove spam.example').click();
  await expect(main).toContainText('Nothing is on the list');
  await button('Turn off', 'Large orders').click();
  await expect(button('Turn on', 'Large orders')).toBeVisible();

  await office.getByRole('link', { name: `Order ${order.number}` }).click();
  await button('Release').click();
  await button('Release and charge').click();
  await expect.poll(async () => (await staffApi.orders.get.query(order)).status).toBe('confirmed');
});
