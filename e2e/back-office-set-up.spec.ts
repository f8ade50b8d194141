// These change what every order pays, so they have a shop of their own. Each goes on from the one before.
import type { Locator, Page } from '@playwright/test';
import sharp from 'sharp';
import { checkoutOf, expect, expectUsable, test as base } from './support/back-office';
import { ownShop } from './support/own-shop';

const own = ownShop({});
const test = base.extend({ shop: own.fixture });

test.describe.configure({ mode: 'serial' });
test.use({ timezoneId: 'Asia/Kolkata' });

const press = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true }).click();
const card = (page: Page, name: string) => page.getByRole('region', { name });

async function submit(page: Page, name: string) {
  await press(page, name);
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('a new owner starts at the checklist, and gives the shop its details', async ({ office, staffApi }) => {
  await office.goto('/admin');
  await expect(card(office, 'Get ready to sell')).toContainText('0 of 8 done');
  await expect(office.getByRole('complementary')).toContainText('Test payments are on.');
  await expectUsable(office, 'home');

  await office.getByRole('link', { name: 'Enter your shop’s details' }).click();
  await office.getByLabel('Contact e-mail').fill('shop@example.com');
  await office.getByLabel('Seller’s name and address').fill('Corner Shop\n1 Sample Street');
  await press(office, 'Save the details');
  await expect(card(office, 'Details')).toContainText('Saved.');
  const buffer = await sharp({ create: { width: 120, height: 40, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  await office.locator('[type=file]').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await expect(office.getByAltText('The shop’s logo')).toBeVisible();

  await office.getByLabel('Currency').selectOption('JPY');
  await expect(card(office, 'Money')).toContainText('A price of $28.00 becomes ¥2,800');
  await office.getByLabel('Currency').selectOption('EUR');
  await office.getByLabel('Locale').selectOption({ label: 'Germany (German)' });
  await expect(card(office, 'Money')).toContainText('12.345,50 €');
  await expectUsable(office, 'settings');
  await press(office, 'Save money and dates');
  await expect(card(office, 'Money')).toContainText('Saved.');

  await office.getByRole('link', { name: 'Returns policy' }).click();
  await office.getByLabel('Text').fill('Within 30 days.');
  await press(office, 'Save the policy');
  await expect(office.getByText('Shoppers can read it now.')).toBeVisible();
  expect(await staffApi.settings.get.query()).toMatchObject({ currency: 'EUR', locale: 'de-DE' });
});

test('a region gets a tax rate, and a country a method by weight', async ({ office }) => {
  await office.goto('/admin/tax');
  await press(office, 'Add a rate');
  await office.getByLabel('Country').selectOption('US');
  await office.getByLabel('State').selectOption({ label: 'New York' });
  await office.getByLabel('Rate (%)').fill('8,875');
  await office.getByLabel('Charge it on shipping too').uncheck();
  await submit(office, 'Add the rate');
  await expect(office.getByRole('table')).toContainText('United States, New York');
  await expectUsable(office, 'tax');

  await office.goto('/admin/shipping');
  await press(office, 'Add a zone');
  await office.getByRole('textbox', { name: 'Name' }).fill('America');
  await press(office, 'Save the zone');
  await expect(office.getByRole('searchbox')).toHaveAccessibleDescription('Choose at least one country.');
  await office.getByRole('searchbox').fill('united');
  await office.getByRole('checkbox', { name: 'United States' }).check();
  await expectUsable(office, 'zone', [390]);
  await submit(office, 'Save the zone');
  await press(card(office, 'America'), 'Add a method');
  await office.getByLabel('Name').fill('Post');
  await office.getByLabel('By weight').check();
  await press(office, 'Add a band');
  await office.getByLabel('Up to (grams)').first().fill('5000');
  await office.getByLabel('Price (EUR)').first().fill('9');
  await office.getByLabel('Up to (grams)').last().fill('500');
  await office.getByLabel('Price (EUR)').last().fill('4,50');
  await office.getByLabel('Free from').fill('100');
  await expectUsable(office, 'method', [390]);
  await submit(office, 'Save the method');
  await expect(office.getByRole('group', { name: 'Post' })).toContainText('4,50 € up to 500 g');
  await expectUsable(office, 'shipping');
});

test('a shopper pays by the promotion, tax and shipping that staff typed', async ({ office, staffApi }) => {
  const { items } = await checkoutOf(staffApi);

  await office.goto('/admin/promotions');
  await office.getByRole('link', { name: 'New promotion' }).click();
  await office.getByLabel('Percentage (%)').fill('12,5');
  await office.getByRole('textbox', { name: 'Code' }).fill('jug day');
  await office.getByLabel('Chosen goods').check();
  await office.getByRole('searchbox', { name: 'Products' }).fill('milk');
  await office.getByRole('checkbox', { name: 'Milk Jug' }).last().check();
  await office.getByLabel('Ends').pressSequentially('0101');
  await press(office, 'Create the promotion');
  await expect(office.getByLabel('Ends')).toHaveAccessibleDescription(/Enter both a date and a time/);
  await office.getByLabel('Ends').fill('2099-01-01T05:30');
  await office.getByLabel('Uses in total').fill('10');
  await expectUsable(office, 'promotion');
  await press(office, 'Create the promotion');
  await expect(office.getByRole('row', { name: 'JUGDAY' })).toContainText('Running0 of 10 uses');
  await expectUsable(office, 'promotions');

  const shippingAddress = { country: 'US', region: 'NY' };
  const quote = () => staffApi.checkout.quote.query({ items, shippingAddress, promotionCode: 'JugDay' });
  expect(await quote()).toMatchObject({ discount: 300, shipping: 450, tax: 320 + 186 });
  const [made] = (await staffApi.pricing.listPromotions.query()).items;
  expect(made!.endsAt).toBe('2099-01-01T00:00:00.000Z');

  await office.getByRole('link', { name: 'JUGDAY' }).click();
  await expect(office.getByLabel('Ends')).toHaveValue('2099-01-01T05:30');
  await press(office, 'Switch off');
  await expect(office.getByRole('button', { name: 'Switch on' })).toBeVisible();
  await press(office, 'Save the promotion');
  await expect(office.getByRole('row', { name: 'JUGDAY' })).toContainText('Off');
  expect((await staffApi.pricing.listPromotions.query()).items).toEqual([{ ...made, active: false }]);
});

test('the checklist steps aside after the first real sale', async ({ office, staffApi }) => {
  await staffApi.payments.updateSetup.mutate({ testEnabled: false });
  await office.goto('/admin/home');
  await expect(office.getByRole('complementary')).toContainText('No way of paying is on.');
  await staffApi.payments.updateSetup.mutate({ bankEnabled: true, bankInstructions: 'Pay account 1234.' });
  await press(office, 'Remove the demo data');
  await submit(office, 'Remove it');
  await expect(office.getByRole('complementary')).toBeHidden();

  const payment = { provider: 'bank_transfer' } as const;
  const { orderId } = await staffApi.checkout.placeOrder.mutate({ ...(await checkoutOf(staffApi)), payment });
  await office.reload();
  await expect(card(office, 'Get ready to sell')).toContainText('7 of 8 done');
  await staffApi.payments.markPaid.mutate({ orderId });
  await expect.poll(async () => (await staffApi.orders.get.query({ orderId })).status).toBe('confirmed');
  await office.reload();
  await expect(office.getByRole('link', { name: 'To ship 1' })).toBeVisible();
  await expect(card(office, 'Get ready to sell')).toBeHidden();

  await office.goto('/admin/settings');
  await expect(office.getByLabel('Currency')).toBeDisabled();
});
