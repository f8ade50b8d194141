// This changes how every order is paid, so it has a shop of its own.
import { TEST_KEY, WEBHOOK_SECRET } from '../tests/support/fake-stripe';
import { checkoutOf, expect, expectUsable, test as base } from './support/back-office';
import { ownShop } from './support/own-shop';

const own = ownShop();
const test = base.extend({ shop: own.fixture });

test('the owner sets up Stripe and bank transfer, and a webhook alone confirms an order', async ({
  office,
  page,
  shop,
  staffApi,
}) => {
  const card = (name: string) => office.getByRole('region', { name });
  const press = (within: string, name: string) =>
    card(within).getByRole('button', { name, exact: true }).click();
  await office.goto('/admin/payments');
  await expect(card('Stripe')).toContainText(`${shop.baseUrl}/api/webhooks/stripe`);
  await expectUsable(office, 'payments-new');

  await press('Stripe', 'Enter keys');
  await office.getByLabel('Secret key').fill('sk_test_wrong');
  await office.getByLabel('Signing secret').fill(WEBHOOK_SECRET);
  await press('Stripe', 'Save keys');
  await expect(office.getByLabel('Secret key')).toHaveAccessibleDescription(/Stripe does not know this key/);
  await expectUsable(office, 'payments-keys', [390]);
  await office.getByLabel('Secret key').fill(` ${TEST_KEY} `);
  await press('Stripe', 'Save keys');
  await expect(card('Stripe').getByText('Test mode', { exact: true })).toBeVisible();
  await expect(card('Test payments').getByText('Off', { exact: true })).toBeVisible();
  expect(await (await office.request.get('/admin/payments')).text()).not.toContain(TEST_KEY);

  await office.getByLabel('Take bank transfers').check();
  await press('Bank transfer', 'Save');
  await expect(office.getByLabel('Instructions')).toHaveAccessibleDescription(/Say which account/);
  await office.getByLabel('Instructions').fill('Sample Shop\nAccount 12345678');
  await press('Bank transfer', 'Save');
  await expect(card('Bank transfer')).toContainText('Saved.');
  await office.getByLabel('Minutes to pay').fill('45');
  await press('Unpaid orders', 'Save');
  await expect(card('Unpaid orders')).toContainText('Saved.');
  await expectUsable(office, 'payments-set-up');

  const checkout = { ...(await checkoutOf(staffApi)), payment: { provider: 'stripe' } as const };
  const { orderId, redirectUrl } = await staffApi.checkout.placeOrder.mutate(checkout);
  await press('Stripe', 'Switch off');
  await expect(card('Stripe')).toContainText('New orders cannot use Stripe');
  // The shopper's browser never gets back to the shop.
  const paid = await page.request.post(redirectUrl!, { form: { choice: 'card' }, maxRedirects: 0 });
  expect(paid.status()).toBe(303);
  expect(await staffApi.orders.get.query({ orderId })).toMatchObject({ status: 'confirmed', isTest: true });

  await test.step('the order’s page follows a refund that Stripe finishes later', async () => {
    const { account } = own.stripe;
    const orderPage = await office.context().newPage();
    const payments = orderPage.getByRole('region', { name: 'Payments' });
    account.refundStatus = 'pending';
    await staffApi.orders.cancel.mutate({ orderId, reason: 'Ordered twice.' });
    await expect.poll(() => account.refunds).toHaveLength(1);
    await orderPage.goto(`/admin/orders/${orderId}`);
    await expect(payments).toContainText('RefundPending');
    await account.endRefund(account.refunds[0]!, 'succeeded');
    await expect(payments).toContainText('RefundSent');
    await orderPage.close();
  });

  await press('Test payments', 'Switch on');
  await press('Test payments', 'Switch test payments on');
  await expect(card('Test payments').getByText('On', { exact: true })).toBeVisible();
  expect(await staffApi.payments.methods.query()).toMatchObject([
    { provider: 'bank_transfer' },
    { provider: 'test', holdMinutes: 45 },
  ]);
});
