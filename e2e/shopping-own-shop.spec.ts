// These change what is shop-wide, so they have a shop of their own, which they set up step by step.
// It runs without its optional modules, to show that selling needs none of them.
import fs from 'node:fs';
import { mergeTests } from '@playwright/test';
import { MENU } from '@app/admin/_ui/sections';
import { connect } from '../cli/connect';
import { TEST_KEY, WEBHOOK_SECRET } from '../tests/support/fake-stripe';
import { test as withOffice } from './support/back-office';
import { inspect } from './support/inspect';
import { ownShop } from './support/own-shop';
import { expect, test as withShopper } from './support/shopper';

// Read, and not imported: Playwright would compile the whole server for it.
const OPTIONAL = fs.readdirSync('modules').filter((name) => {
  const wiring = `modules/${name}/module.ts`;
  return fs.existsSync(wiring) && fs.readFileSync(wiring, 'utf8').includes('optional: true');
});
const own = ownShop({ DEMO: '0', MODULES_OFF: OPTIONAL.join() });
const test = mergeTests(withShopper, withOffice).extend({ shop: own.fixture });

test.describe.configure({ mode: 'serial' });

test("a merchant's own shop shows nothing of the demo, and its own terms", async ({
  page,
  shopper,
  merchant,
}) => {
  await merchant.api.settings.update.mutate({ name: 'Bolt & Nut' });
  await page.goto('/');
  await expect(shopper.heading).toHaveText('Bolt & Nut opens soon');
  await inspect(page, 'empty-shop');

  await merchant.stock('Wing Nut');
  await expect.poll(async () => (await merchant.api.search.products.query({})).items).toHaveLength(1);
  await page.reload();
  await expect(shopper.heading).toHaveText('Welcome to Bolt & Nut');
  expect(await page.content()).not.toContain('/demo/');
  await inspect(page, 'own-shop');

  await merchant.api.settings.update.mutate({
    logoUrl: '/icon.svg',
    email: 'hello@example.com',
    address: 'Bolt & Nut Ltd\n4 Kiln Row, Leeds',
  });
  await merchant.api.settings.savePolicy.mutate({
    slug: 'returns',
    text: 'Within <b>30</b> days.\n\nUnused.',
  });
  await page.reload();
  await page.getByRole('link', { name: 'Returns policy' }).click();
  await expect(page.getByRole('article').getByRole('paragraph')).toHaveText([
    'Within <b>30</b> days.',
    'Unused.',
  ]);
  await expect(page.getByRole('banner').getByRole('img', { name: 'Bolt & Nut' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'hello@example.com' })).toBeVisible();
  await inspect(page, 'policy');
});

test('amounts are written as the currency and the locale have them', async ({ page, shopper, merchant }) => {
  await merchant.api.pricing.setTaxRate.mutate({ country: 'DE', percent: 19 });
  await shopper.hold('wing-nut');
  for (const [currency, locale, totals] of [
    ['JPY', 'ja-JP', /Total[¥￥]2,000/],
    ['KWD', 'en-GB', /TotalKWD\s2\.000/],
    ['EUR', 'de-DE', /Total20,00\s€Includes 3,19\s€ tax/],
  ] as const) {
    await merchant.api.settings.update.mutate({ currency, locale, pricesIncludeTax: true });
    await page.goto('/checkout');
    await expect(shopper.summary).toContainText(totals);
    await expect(page.getByRole('contentinfo')).toContainText(`Prices are in ${currency}. Tax is included.`);
    await expect(shopper.payButton).toBeEnabled();
    if (currency !== 'KWD') await inspect(page, currency);
  }
  await merchant.api.settings.update.mutate({ currency: 'USD', locale: 'en-US', pricesIncludeTax: false });
});

test('tax follows the region and the postcode, and half a postcode breaks nothing', async ({
  page,
  shopper,
  merchant,
}) => {
  await merchant.api.pricing.setTaxRate.mutate({ country: 'US', region: 'NY', percent: 10 });
  await shopper.checkOut('wing-nut');
  await page.getByLabel('State', { exact: true }).selectOption('New York');
  await expect(shopper.payButton).toHaveText('Pay $22.00');

  await Promise.all([
    page.waitForResponse((response) => response.status() === 400),
    page.getByLabel('ZIP code').fill('105'),
  ]);
  await page.getByLabel('State', { exact: true }).selectOption('');
  await expect(shopper.payButton).toHaveText('Pay $20.00');
  await expect(shopper.alert).toBeHidden();
  await page.getByLabel('ZIP code').fill('10580');
  await expect(shopper.summary).toContainText('Tax$2.00Total$22.00');
});

test('modules that are off leave no panel, menu entry or page', async ({ page, shopper, office }) => {
  await page.goto('/products/wing-nut');
  await expect(shopper.heading).toHaveText('Wing Nut');
  await shopper.checkOut('wing-nut');
  await shopper.pay();
  await expect(shopper.summary).not.toContainText('review');
  const reviewPage = page.url().replace('?', '/review?');

  await office.goto('/admin/home');
  await expect(office.getByRole('list', { name: 'Today' })).toContainText('To ship 1');
  const gone = MENU.flatMap(({ sections }) =>
    sections.filter(({ module }) => module).map(({ href }) => href),
  );
  expect(gone).toEqual(expect.arrayContaining(['/admin/fraud', '/admin/reviews']));
  for (const href of [...gone, '/products/wing-nut/reviews', reviewPage]) {
    await expect(office.locator(`a[href="${href}"]`)).toHaveCount(0);
    expect((await office.request.get(href)).status(), href).toBe(404);
  }
});

test('the banner goes with test payments, and a shop with no way to pay says so', async ({
  page,
  shopper,
  merchant,
}) => {
  const banner = page.getByText('Test payments are on.');
  await shopper.checkOut('wing-nut');
  await expect(banner).toBeVisible();
  await merchant.api.payments.updateSetup.mutate({ testEnabled: false });
  await shopper.payButton.click();
  await expect(page.getByText('This shop is not taking payments yet.')).toBeVisible();
  await expect(shopper.payButton).toBeDisabled();
  await expect(banner).toBeHidden();
});

test('whoever comes back from Stripe unpaid can cancel, or pay another way', async ({
  page,
  shopper,
  merchant,
}) => {
  await merchant.api.payments.saveStripeKeys.mutate({ secretKey: TEST_KEY, webhookSecret: WEBHOOK_SECRET });
  const back = page.getByRole('button', { name: 'Go back' });
  await merchant.api.payments.updateSetup.mutate({
    bankEnabled: true,
    bankInstructions: 'Bolt & Nut Ltd\nIBAN GB00 TEST 0000',
  });
  await shopper.checkOut('wing-nut');
  await shopper.payButton.click();
  await expect(back).toBeVisible();
  await page.goBack();
  await expect(shopper.heading).toHaveText('Your order is not paid yet');
  await inspect(page, 'unpaid');
  await page.getByRole('button', { name: 'Cancel order' }).click();
  await page.getByRole('button', { name: 'Cancel this order' }).click();
  await page.getByRole('link', { name: 'Back to your cart' }).click();
  await page.getByRole('link', { name: 'Check out' }).click();

  await shopper.payButton.click();
  await back.click();
  await shopper.choose('Bank transfer');
  await shopper.payButton.click();
  await expect(shopper.heading).toHaveText('Waiting for your bank transfer');
  const [, order] = await merchant.ordersOf(shopper.email);
  await expect(page.getByRole('region', { name: 'Payment' })).toContainText(
    new RegExp(`Amount\\$20.00Reference${order!.number}Pay to.*IBAN GB00 TEST 0000It must reach us by`, 's'),
  );
  await inspect(page, 'transfer');
  await merchant.api.payments.markPaid.mutate({ orderId: order!.id });
  await expect(shopper.heading).toHaveText('Thank you for your order');
  expect(own.stripe.account.charges()).toEqual([]);
});

test('a delayed payment that fails is paid again, and the return alone confirms it', async ({
  page,
  shopper,
}) => {
  await shopper.checkOut('wing-nut');
  await shopper.payButton.click();
  await page.getByRole('button', { name: 'Pay by bank debit' }).click();
  await expect(shopper.heading).toHaveText('Your payment is being processed');
  await expect(shopper.payButton).toBeHidden();

  await own.stripe.account.clear(own.stripe.account.sessions.at(-1)!.id, 'failed');
  await expect(shopper.heading).toHaveText('Your payment did not go through');
  await inspect(page, 'payment-failed');
  own.stripe.notices.hold();
  await shopper.payButton.click();
  await page.getByRole('button', { name: 'Pay by card' }).click();
  await expect(shopper.heading).toHaveText('Thank you for your order');
  expect(own.stripe.account.charges()).toEqual([2000]);
});

test('a total too small for a card is explained, and a free download needs no payment', async ({
  page,
  shopper,
  merchant,
}) => {
  const variants = [{ price: 30, requiresShipping: false }];
  const { slug } = await merchant.api.catalog.createProduct.mutate({ title: 'Thread Chart', variants });
  await merchant.api.pricing.createPromotion.mutate({ code: 'GIFT', percentOff: 100 });
  await shopper.checkOut(slug);
  await expect(page.getByRole('heading', { name: 'Billing address' })).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('Shipping');
  await shopper.payButton.click();
  await expect(shopper.alert).toContainText('minimum of $0.50');

  await shopper.apply('gift');
  await expect(page.getByText('There is nothing to pay.')).toBeVisible();
  await expect(shopper.alert).toBeHidden();
  await inspect(page, 'nothing-to-pay');
  await page.getByRole('button', { name: 'Place order' }).click();
  await expect(shopper.timeline).toContainText('Confirmed, with nothing to pay');
});

test('an order that is not paid in time expires, and its cart comes back', async ({ page, shopper }) => {
  await shopper.checkOut('wing-nut');
  await shopper.choose('Bank transfer');
  await shopper.payButton.click();
  await expect(shopper.heading).toHaveText('Waiting for your bank transfer');

  const database = await connect(own.databaseUrl);
  await database
    .query(
      'select from graphile_worker.reschedule_jobs(array(select id from graphile_worker.jobs), run_at => now())',
    )
    .finally(() => database.end());
  await expect(shopper.heading).toHaveText('This order has expired');
  await expect(page.getByRole('region', { name: 'Payment' })).toBeHidden();
  await expect(shopper.cartLink).toHaveAccessibleName('Cart, 1 item');
});
