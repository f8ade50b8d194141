import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openMarket, orderOf, times } from '../support/market';

const keyed = (input) => ({ idempotencyKey: randomUUID(), ...input });
const refusal = (reason) => ({ cause: { reason } });

test('a delivery of 5 sent three times at once adds 5, and the ledger says who and why', async () => {
  const { staff, sell, stockOf, expectCleanBooks } = await openMarket();
  const variantId = await sell(1000, 10);
  const delivery = keyed({ variantId, change: 5, reason: 'received', note: 'Box 7' });
  await times(3, () => staff.inventory.adjustStock(delivery));
  await times(4, () => staff.inventory.adjustStock(keyed({ variantId, change: -1, reason: 'damaged' })));
  expect(await stockOf(variantId)).toMatchObject({ onHand: 11 });
  const ledger = await staff.inventory.getLedger({ variantId });
  expect(await staff.inventory.getLedger({ variantId, before: ledger[3].id })).toMatchObject([
    { kind: 'adjusted', onHandChange: 5, reason: 'received', note: 'Box 7', staffName: 'Owner' },
    { kind: 'counted', onHandChange: 10 },
  ]);
  await expect(
    staff.inventory.adjustStock(keyed({ variantId, change: 1e9, reason: 'found' })),
  ).rejects.toThrow('a billion');
  await expect(
    staff.inventory.adjustStock(keyed({ variantId: await sell(1), change: 1, reason: 'found' })),
  ).rejects.toThrow('Count it first');
  await expectCleanBooks();
});

test('a count made before a shipment does not undo it, nor does a count sent again after one', async () => {
  const market = await openMarket();
  const { inventory } = market.staff;
  const variantId = await market.sell(1000, 10);
  const shipTwo = async () => market.ship(await market.buyAsQuoted([[variantId, 2]]));
  await shipTwo();
  await expect(
    inventory.countStock(keyed({ counts: [{ variantId, onHand: 12, expectedOnHand: 10 }] })),
  ).rejects.toMatchObject({
    cause: { reason: 'STOCK_MOVED', details: { stock: [{ onHand: 8 }] } },
  });
  const count = keyed({ counts: [{ variantId, onHand: 10, expectedOnHand: 8 }] });
  await inventory.countStock(count);
  await shipTwo();
  await inventory.countStock(count);
  expect(await market.stockOf(variantId)).toMatchObject({ onHand: 8 });
  await market.expectCleanBooks();
});

test('a sold-out variant sells again with back orders, or once it is no longer tracked', async () => {
  const market = await openMarket();
  const variantId = await market.sell(1000, 1);
  const change = (count) => market.staff.inventory.countStock(keyed({ counts: [{ variantId, ...count }] }));
  await change({ backorders: true });
  const order = await market.buyAsQuoted([[variantId, 3]]);
  await change({ backorders: false });
  expect(await market.place(orderOf([[variantId, 1]], 1000))).toMatchObject({ reason: 'OUT_OF_STOCK' });
  await change({ onHand: null });
  await market.buyAsQuoted([[variantId, 1]]);
  await market.ship(order);
  expect(await market.stockOf(variantId)).toMatchObject({ tracked: false, onHand: 0, reserved: 1 });
  await market.expectCleanBooks();
});

test('the stock list is by title, and the low list has what is tracked with 5 or fewer available', async () => {
  const market = await openMarket();
  const { catalog, inventory } = market.staff;
  await market.buyAsQuoted([[await market.sell(100, 7, 'Jug'), 2]]);
  await market.sell(100, 6, 'bowl');
  await market.sell(100, undefined, 'Voucher');
  const sized = ['S', 'L'].map((Size) => ({ price: 1, options: { Size }, sku: `AP-${Size}`, onHand: 0 }));
  await inventory.saveStockedProduct(keyed({ title: 'Apron', variants: sized }));
  const { productId } = await market.stockOf(await market.sell(100, 0, 'Old'));
  await catalog.setProductStatus({ productId, status: 'archived' });

  const titles = ({ items }) => items.map(({ title }) => title);
  const first = await inventory.listStock({ limit: 1 });
  expect([first, await inventory.listStock({ cursor: first.nextCursor })].map(titles)).toEqual([
    ['Apron (S)'],
    ['Apron (L)', 'bowl', 'Jug', 'Voucher'],
  ]);
  expect(titles(await inventory.listLowStock())).toEqual(['Apron (S)', 'Apron (L)', 'Jug']);
  expect(titles(await inventory.listLowStock({ text: 'APRON ap-l' }))).toEqual(['Apron (L)']);
});

test('a product and its stock are saved once and together, or not at all', async () => {
  const { staff, stockOf } = await openMarket();
  const mug = keyed({ title: 'Mug', variants: [{ price: 1000, onHand: 4 }] });
  await times(3, () => staff.inventory.saveStockedProduct(mug));
  const [product, ...copies] = (await staff.catalog.listProducts()).items;
  expect(copies).toEqual([]);
  const [{ id }] = product.variants;
  const stale = {
    title: 'Cup',
    editing: { productId: product.id, version: 1 },
    variants: [{ id, price: 1, onHand: 9, expectedOnHand: 5 }],
  };
  await expect(staff.inventory.saveStockedProduct(keyed(stale))).rejects.toMatchObject(
    refusal('STOCK_MOVED'),
  );
  expect(await stockOf(id)).toMatchObject({ title: 'Mug', onHand: 4 });
});

test('saving 2 variants or 200, with their stock, takes the same number of statements', async () => {
  const { shop, staff } = await openMarket({ work: false });
  // Observers write on a timer, which must not add to the count.
  await shop.bus.observers.stop();
  const statements = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => statements.mockRestore());
  const counts = [];
  for (const length of [2, 200]) {
    const sized = (from) =>
      Array.from({ length }, (_, n) => ({ price: 1, options: { Size: `${from + n}` } }));
    const { id, variants } = await staff.catalog.createProduct({ title: 'Shoe', variants: sized(0) });
    const next = [...variants.slice(length / 2), ...sized(length)].map((variant) => ({
      ...variant,
      onHand: 3,
    }));
    statements.mockClear();
    await staff.inventory.saveStockedProduct(
      keyed({ title: 'Boot', editing: { productId: id, version: 1 }, variants: next }),
    );
    counts.push(statements.mock.calls.length);
  }
  expect(counts[0]).toBeGreaterThan(5);
  expect(counts[1]).toBe(counts[0]);
});

test.each(['its variant is removed', 'its product is deleted'])(
  'an order still ships and is refunded with restock, and a cart says what is gone, after %s',
  async (what) => {
    const market = await openMarket();
    const { staff, guest } = market;
    const variantId = await market.sell(1000, 10);
    const order = await market.buyAsQuoted([[variantId, 3]]);
    const { id: cartId } = await guest.cart.add({ variantId, quantity: 1 });
    const { productId } = await market.stockOf(variantId);
    if (what.endsWith('deleted')) await staff.catalog.deleteProducts({ productIds: [productId] });
    else await staff.catalog.saveProduct({ productId, version: 1, title: 'Cup', variants: [{ price: 5 }] });

    expect(await guest.cart.get({ cartId })).toMatchObject({
      lines: [{ title: 'Mug', onSale: false }],
      subtotal: 0,
    });
    expect(await market.place(orderOf([[variantId, 1]], 1000))).toMatchObject({
      reason: 'VARIANT_UNAVAILABLE',
    });
    await expect(staff.inventory.setStock({ variantId, onHand: 1 })).rejects.toMatchObject(
      refusal('NOT_FOUND'),
    );
    await market.ship(order, [[order.lines[0], 2]]);
    expect(await market.refund(order, [[order.lines[0], 3]], { restock: true })).toBe(3000);
    expect(await market.stockOf(variantId)).toMatchObject({ removed: true, onHand: 10, reserved: 0 });
    await market.expectCleanBooks();
  },
);
