import { randomUUID } from 'node:crypto';
import { parse } from 'csv-parse/sync';
import { expect, test } from './support/shopper';

/** A formula, markup, both quotes, an entity and the signs that LIKE and `replace` read. */
const awkward = (field: string) => `=${field}</script><i id="made">'&amp;%$&\\`;

test('awkward text stays text in pages, JSON-LD, mail and CSV', async ({ page, office, staffApi: api }) => {
  const [title, sku, option, value, name, line1, carrier, note] =
    'title sku option value name line1 carrier note'.split(' ').map(awkward);
  const description = `${awkward('description')}\n\nA second paragraph.`;
  async function expectText(root, texts: string[]) {
    for (const text of texts) await expect(root.locator('body')).toContainText(text, { useInnerText: true });
    await expect(root.locator('#made')).toHaveCount(0);
  }
  async function expectPage(visitor, address: string, texts: string[]) {
    await visitor.goto(address);
    await expectText(visitor, texts);
  }
  const rowsOf = async (file: string) =>
    parse(await (await office.request.get(`/api/exports/${file}`)).text(), { columns: true, bom: true });

  const product = await api.catalog.createProduct.mutate({
    title,
    description,
    variants: [
      { price: 1200, sku, options: { [option]: value } },
      { price: 1200, options: { [option]: 'Plain' } },
    ],
  });
  await expectPage(page, `/products/${product.slug}`, [title, option, value, awkward('description')]);
  expect(await page.title()).toContain(title);
  const linkedData = await page.locator('script[type="application/ld+json"]').textContent();
  expect(JSON.parse(linkedData!)).toMatchObject({ name: title, description, offers: [{ sku }, {}] });

  const basket = {
    items: [{ variantId: product.variants[0]!.id, quantity: 1 }],
    shippingAddress: { name, line1, city: 'Leeds', postalCode: 'LS1 4AP', country: 'GB' },
  };
  const { orderId, accessToken, number } = await api.checkout.placeOrder.mutate({
    ...basket,
    email: "=o'brien@example.com",
    expectedTotal: (await api.checkout.quote.query(basket)).total,
    idempotencyKey: randomUUID(),
    payment: { provider: 'test', outcome: 'approve' },
  });
  await api.catalog.setProductStatus.mutate({ productId: product.id, status: 'archived' });
  await expect.poll(async () => (await api.orders.get.query({ orderId })).status).toBe('confirmed');
  await api.shipping.ship.mutate({ orderId, idempotencyKey: randomUUID(), carrier });
  await api.orders.addNote.mutate({ orderId, idempotencyKey: randomUUID(), text: note });

  await expectPage(page, `/orders/${orderId}?token=${accessToken}`, [title, value, name, line1, carrier]);
  await expectPage(office, `/admin/orders/${orderId}`, [title, name, line1, carrier, note]);
  await expectPage(office, `/admin/orders/${orderId}/invoice`, [title, name, line1]);
  await expectPage(office, `/admin/orders?q=${encodeURIComponent(name)}`, [name]);

  const confirmation = async () =>
    (await api.notifications.listMail.query({})).items.find(({ subject }) =>
      subject.endsWith(`Order ${number} is confirmed`),
    );
  await expect.poll(confirmation).toBeDefined();
  const mail = await api.notifications.getMail.query({ id: (await confirmation())!.id });
  for (const text of [title, name, line1]) expect(mail.text).toContain(text);
  await office.goto(`/admin/mail/${mail.id}`);
  await expectText(office.frameLocator('iframe'), [title, name, line1]);

  // The apostrophe tells a spreadsheet that this is no formula.
  expect(await rowsOf('products.csv')).toContainEqual(
    expect.objectContaining({
      Title: `'${title}`,
      'Variant SKU': `'${sku}`,
      'Option1 Name': `'${option}`,
      'Option1 Value': `'${value}`,
    }),
  );
  expect(await rowsOf('orders.csv')).toContainEqual(
    expect.objectContaining({ Name: `'${name}`, 'E-mail': "'=o'brien@example.com" }),
  );
});
