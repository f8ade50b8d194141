import { randomUUID } from 'node:crypto';
import { mergeTests } from '@playwright/test';
import { ADDRESS } from '../tests/samples/values';
import { expectUsable, test as withOffice } from './support/back-office';
import { photograph } from './support/inspect';
import { expect, test as withShopper } from './support/shopper';

const test = mergeTests(withShopper, withOffice);

test('a buyer writes a review, staff publish it, and the product shows its rating', async ({
  page,
  shopper,
  merchant,
  office,
}) => {
  const { api } = merchant;
  const { productId, variantId, slug } = await merchant.stock('Butter Dish');
  const basket = { items: [{ variantId, quantity: 1 }], shippingAddress: ADDRESS };
  const { total } = await api.checkout.quote.query(basket);
  await Promise.all(
    [5, 5, 5, 4, 2].map(async (rating, buyer) => {
      const order = await api.checkout.placeOrder.mutate({
        ...basket,
        email: `buyer${buyer}@example.com`,
        expectedTotal: total,
        idempotencyKey: randomUUID(),
        payment: { provider: 'test', outcome: 'approve' },
      });
      await expect.poll(async () => (await api.orders.get.query(order)).status).toBe('confirmed');
      await api.reviews.publish.mutate(await api.reviews.write.mutate({ ...order, productId, rating }));
    }),
  );

  await shopper.checkOut(slug);
  await shopper.pay();
  await photograph(page, 'invitation');
  await page.getByRole('link', { name: 'Write a review' }).click();
  await shopper.choose('4 stars');
  await page.getByLabel('Your review').fill('Holds a <b>whole</b> block.\nThe lid fits well.');
  await page.getByLabel('Name to show').fill(shopper.email);
  await page.getByRole('button', { name: 'Send review' }).click();
  await expect(page.getByText('Leave out e-mail addresses')).toBeVisible();
  await expect(page.getByLabel('Name to show')).toBeFocused();
  await expectUsable(page, 'review-form');
  await page.getByLabel('Name to show').fill('Ada');
  await page.getByRole('button', { name: 'Send review' }).click();
  await expect(page.getByText('We will read your review before it appears.')).toBeVisible();
  await photograph(page, 'review-sent');

  await office.goto('/admin/home');
  await office.getByRole('link', { name: 'A review is waiting' }).click();
  await expect(office.getByRole('list', { name: 'Reviews' })).toContainText('Butter Dish');
  await expectUsable(office, 'review-queue');
  await office.getByRole('button', { name: 'Publish' }).click();
  await expect(office.getByText('No reviews are waiting')).toBeVisible();

  await page.goto(`/products/${slug}`);
  await expect(page.getByRole('link', { name: '4.2 out of 5 stars 6 reviews' })).toBeVisible();
  const reviews = page.getByRole('list', { name: 'Reviews' }).getByRole('listitem');
  await expect(reviews).toHaveCount(5);
  await expect(reviews.first()).toContainText(/Holds a <b>whole<\/b> block\..*Ada.*Test order/s);
  expect(await page.content()).not.toContain(shopper.email);
  await expectUsable(page, 'reviewed-product');
  await page.getByRole('link', { name: 'Read all 6 reviews' }).click();
  await expect(reviews).toHaveCount(6);
  await photograph(page, 'all-reviews');
  await api.catalog.setProductStatus.mutate({ productId, status: 'archived' });
});
