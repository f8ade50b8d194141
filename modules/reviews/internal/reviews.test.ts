import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GetArticles } from '@modules/catalog';
import { PersonalData } from '@modules/identity';
import { GUEST, refusalIn } from '@modules/kernel';
import { newId } from '@modules/kernel/server';
import { bootAlone, fake, FULFILMENT, MANAGER } from '@modules/kernel/testing';
import { GetOrders } from '@modules/orders';
import { ListMethods } from '@modules/payments';
import { reviews } from '../module';
import { sampleArticle, sampleLine, sampleOrder } from '../../../tests/samples/values';

const mug = sampleArticle({ title: 'Mug (Blue)' });
const redMug = sampleArticle({ title: 'Mug (Red)', productId: mug.productId });
const jug = sampleArticle({ title: 'Jug' });
const { productId } = mug;

const lineOf = ({ title, variantId }, changes = {}) => sampleLine(title, 2, 1000, { variantId, ...changes });
const reasonOf = (call) =>
  call.then(
    () => 'OK',
    (error) => refusalIn(error)?.reason ?? error,
  );

async function open() {
  const [orders, methods] = [[], []];
  const shop = await bootAlone(
    reviews,
    [
      fake(GetOrders, ({ orderIds }) => orders.filter(({ id }) => orderIds.includes(id))),
      fake(GetArticles, ({ variantIds }) =>
        [mug, redMug, jug].filter(({ variantId }) => variantIds.includes(variantId)),
      ),
      fake(ListMethods, () => methods),
    ],
    { work: false },
  );
  const [guest, staff] = [shop.as(GUEST), shop.as(MANAGER)];
  /** A paid order for a mug, from a new address. */
  const buy = (changes = {}) =>
    orders[
      orders.push(sampleOrder({ email: `${orders.length}@example.com`, lines: [lineOf(mug)], ...changes })) -
        1
    ];
  const accessTo = ({ id, accessToken }) => ({ orderId: id, accessToken });
  const write = (order, changes = {}, actor = GUEST) =>
    shop.as(actor).write({ ...accessTo(order), productId, rating: 5, ...changes });
  const publish = async (order, changes = {}) => staff.publish(await write(order, changes));
  const purchases = (order) => guest.purchases(accessTo(order));
  const shown = (page = {}) => guest.ofProduct({ productId, ...page });
  return { shop, guest, staff, methods, buy, write, publish, purchases, shown };
}

test('only the buyer of a product on a paid order may review it', async () => {
  const { staff, buy, write, purchases } = await open();
  const order = buy({ customerId: 'ada' });
  const noToken = { accessToken: undefined };
  for (const [changes, actor] of [
    [noToken, GUEST],
    [{ accessToken: 'another' }, GUEST],
    [noToken, { kind: 'customer', id: 'eve' }],
    [noToken, MANAGER],
    [{ orderId: newId() }, GUEST],
    [{ productId: jug.productId }, GUEST],
  ])
    expect(await reasonOf(write(order, changes, actor))).toBe('NOT_FOUND');
  expect(await reasonOf(purchases({ ...order, accessToken: '' }))).toBe('NOT_FOUND');

  for (const status of ['placed', 'on_hold', 'cancelled']) {
    expect(await reasonOf(write(buy({ status }))), status).toBe('INVALID_STATE');
    expect(await purchases(buy({ status })), status).toEqual([]);
  }
  expect(await reasonOf(write(buy({ lines: [lineOf(mug, { withdrawn: 2 }), lineOf(jug)] })))).toBe(
    'NOT_FOUND',
  );

  for (const changes of [
    { rating: 0 },
    { rating: 4.5 },
    { rating: 6 },
    { text: 'x'.repeat(2001) },
    { name: 'ada@example.com' },
    { text: 'Ask me at ada＠example.com.' },
  ])
    expect(await reasonOf(write(order, changes))).toBe('INVALID_INPUT');
  expect((await staff.list()).items).toEqual([]);

  expect(await reasonOf(write(order, noToken, { kind: 'customer', id: 'ada' }))).toBe('OK');
  expect(await reasonOf(write(buy({ status: 'delivered' }), { text: 'Two @ 9.50, from @shop.' }))).toBe('OK');
});

test('a buyer has one review of a product, through retries, races and further orders', async () => {
  const { staff, buy, write, purchases } = await open();
  const order = buy({ customerId: 'ada', lines: [lineOf(jug), lineOf(mug), lineOf(redMug)] });
  const raced = await Promise.all([1, 2, 3, 4, 5].map((rating) => reasonOf(write(order, { rating }))));
  expect(raced.toSorted()).toEqual([...Array(4).fill('ALREADY_REVIEWED'), 'OK']);

  const rating = raced.indexOf('OK') + 1;
  await staff.reject(await write(order, { rating }));
  for (const again of [buy({ email: order.email }), buy({ customerId: 'ada' })]) {
    expect(await reasonOf(write(again, { rating }))).toBe('ALREADY_REVIEWED');
    expect(await purchases(again)).toMatchObject([{ review: { rating, status: 'rejected' } }]);
  }
  expect(await purchases(order)).toMatchObject([{ title: 'Jug', review: null }, { productId }]);
  expect(await reasonOf(write(order, { productId: jug.productId }))).toBe('OK');
});

test('a review shows only while a manager has it published', async () => {
  const { shop, guest, staff, buy, write, shown } = await open();
  const review = await write(buy(), { rating: 4, name: ' Ada ', text: '<b>Good</b>' });
  const cancelled = buy();
  const unpaid = await write(cancelled);
  cancelled.status = 'cancelled';

  const first = await staff.list({ limit: 1 });
  expect(first.items).toMatchObject([
    { id: review.reviewId, productTitle: 'Mug (Blue)', orderCancelled: false },
  ]);
  expect((await staff.list({ cursor: first.nextCursor })).items).toMatchObject([{ orderCancelled: true }]);
  expect(JSON.stringify(first)).not.toContain('@');
  for (const call of ['list', 'publish', 'reject']) {
    expect(await reasonOf(guest[call](review))).toBe('UNAUTHENTICATED');
    expect(await reasonOf(shop.as(FULFILMENT)[call](review))).toBe('FORBIDDEN');
  }
  expect(await reasonOf(staff.publish(unpaid))).toBe('INVALID_STATE');
  expect(await reasonOf(staff.publish({ reviewId: newId() }))).toBe('NOT_FOUND');
  expect(await shown()).toEqual({ rating: null, items: [], nextCursor: null });

  await staff.publish(review);
  expect((await shown()).items).toEqual([
    {
      id: review.reviewId,
      rating: 4,
      name: 'Ada',
      text: '<b>Good</b>',
      isTest: false,
      writtenAt: expect.any(String),
    },
  ]);
  await staff.reject(review);
  expect((await shown()).rating).toBeNull();
  expect((await staff.list({ status: 'rejected' })).items).toMatchObject([{ id: review.reviewId }]);
});

test('a rating is of every page, and costs one statement without reviews and two with them', async () => {
  const { guest, buy, publish, shown } = await open();
  for (const rating of [1, 5, 5]) await publish(buy(), { rating });
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => spy.mockRestore());
  const statements = () => spy.mock.calls.filter(([query]) => /reviews"?\./.test(query.text)).length;

  await guest.ofProduct({ productId: jug.productId });
  expect(statements()).toBe(1);
  spy.mockClear();
  const first = await shown({ limit: 2 });
  expect(statements()).toBe(2);

  const rating = { count: 3, average: 3.7, counts: [1, 0, 0, 0, 2] };
  expect(first).toMatchObject({ rating, items: [{ rating: 5 }, { rating: 5 }] });
  expect(await shown({ cursor: first.nextCursor })).toMatchObject({
    rating,
    items: [{ rating: 1 }],
    nextCursor: null,
  });
});

test('a review of a test order counts only while test payments are on, and leaves room for a real one', async () => {
  const { methods, buy, publish, shown } = await open();
  await publish(buy({ email: 'ada@example.com', isTest: true }), { rating: 1 });
  expect((await shown()).rating).toBeNull();
  await publish(buy({ email: 'ada@example.com' }));
  expect(await shown()).toMatchObject({ rating: { count: 1, average: 5 }, items: [{ isTest: false }] });

  methods.push({ provider: 'test', flow: 'direct', isTest: true, holdMinutes: 30 });
  expect(await shown()).toMatchObject({
    rating: { count: 2, average: 3 },
    items: [{ isTest: false }, { isTest: true }],
  });
});

test("a customer's reviews are exported, and erased from the rating", async () => {
  const { shop, buy, publish, shown } = await open();
  const order = buy();
  await publish(order, { rating: 1, name: 'Ada' });
  await publish(buy());
  const [data] = shop.bus.suppliers(PersonalData, { envelope: { actor: GUEST } });
  const subject = { customerId: 'ada', email: order.email, orderIds: [order.id] };

  expect(await data.export(subject)).toMatchObject([{ name: 'Ada', rating: 1, status: 'published' }]);
  await data.erase(subject);
  expect(await data.export(subject)).toEqual([]);
  expect((await shown()).rating).toMatchObject({ count: 1, average: 5 });
});
