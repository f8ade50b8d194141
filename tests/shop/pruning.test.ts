import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { AddItem } from '@modules/cart';
import { CreateApiKey, InviteOwner, RevokeApiKey } from '@modules/identity';
import { GetBacklog } from '@modules/kernel';
import { signUp } from '../samples/people';
import { openMarket, orderOf } from '../support/market';

test('a repeat years later moves no money or goods, though harmless keys are forgotten', async () => {
  const { shop, staff, guest, sell, buy, charges, stockOf, expectCleanBooks } = await openMarket();
  const variantId = await sell(1000, 10);
  const placing = orderOf([[variantId, 3]], 3000);
  const { id: orderId, lines } = await buy(placing);
  const one = { orderId, idempotencyKey: randomUUID(), lines: [{ lineId: lines[0].id, quantity: 1 }] };
  const work = async () => [
    await guest.checkout.placeOrder(placing),
    await staff.shipping.ship(one),
    await staff.returns.refund(one),
    await staff.inventory.adjustStock({ ...one, variantId, change: 5, reason: 'received' }),
  ];
  const first = await work();
  await staff.orders.addNote({ ...one, text: 'Old' });
  await shop.settled();
  await shop.sql`update kernel.receipt set at = now() - interval '5 years'`;
  await shop.sql`update kernel.event set at = now() - interval '5 years'`;
  await staff.orders.addNote({ orderId, idempotencyKey: 'a-recent-key-of-a-note', text: 'New' });
  const state = async () => [
    await charges(),
    await stockOf(variantId),
    await shop.sql`select id from kernel.event order by id`,
  ];
  const before = await state();

  await shop.keepUp();
  expect(await shop.sql`select key from kernel.receipt where command = 'orders.AddNote'`).toEqual([
    { key: 'a-recent-key-of-a-note' },
  ]);
  expect(await work()).toEqual(first);
  expect(await state()).toEqual(before);
  await expectCleanBooks();
});

test('abandoned carts go, in batches, but not one that is recent, claimed or in a live account', async () => {
  const { shop, sell, guest } = await openMarket({ work: false });
  const variantId = await sell(1000);
  const cartOf = async (days, customerId = null) => {
    const { id } = await shop.send(AddItem, { variantId, quantity: 1 });
    await shop.sql`
      update cart.cart set updated_at = now() - make_interval(days => ${days}), customer_id = ${customerId} where id = ${id}`;
    return id;
  };
  const [recent, account, claimed] = [await cartOf(59), await cartOf(364, 'ada'), await cartOf(0)];
  await guest.checkout.placeOrder(orderOf(undefined, 1000, { cartId: claimed }));
  await shop.sql`update cart.cart set updated_at = now() - interval '2 years' where id = ${claimed}`;
  await cartOf(61);
  await cartOf(366, 'grace');
  await shop.sql`
    insert into cart.cart (id, updated_at) select gen_random_uuid(), '2000-01-01' from generate_series(1, 2500)`;

  await shop.keepUp();
  const left = await shop.sql`select id from cart.cart`;
  expect(left.map(({ id }) => id).sort()).toEqual([recent, account, claimed].sort());
});

test('sessions, links and keys go once they let nobody in', async () => {
  const { shop, guest } = await openMarket();
  const { session } = await signUp(shop, 'ada@example.com', 'Ada');
  const { customerId } = await signUp(shop, 'grace@example.com', 'Grace');
  await guest.identity.signUp({ email: 'late@example.com' });
  await guest.identity.signUp({ email: 'prompt@example.com' });
  await shop.send(InviteOwner, {});
  for (const name of ['live', 'revoked', 'expired']) {
    const { id } = await shop.send(CreateApiKey, { role: 'owner', name });
    if (name === 'revoked') await shop.send(RevokeApiKey, { keyId: id });
  }
  await shop.settled();
  await shop.sql`update identity.session set expires_at = '2000-01-01' where user_id = ${customerId}`;
  await shop.sql`update identity.link set expires_at = '2000-01-01' where email = 'late@example.com'`;
  await shop.sql`update identity.api_key set expires_at = '2000-01-01' where name = 'expired'`;
  await shop.sql`update identity.invitation set expires_at = '2000-01-01'`;

  await shop.keepUp();
  expect(await shop.sql`select from identity.session where user_id = ${customerId}`).toEqual([]);
  expect(await session().identity.me()).toMatchObject({ kind: 'customer' });
  expect(await shop.sql`select email from identity.link`).toEqual([{ email: 'prompt@example.com' }]);
  expect(await shop.sql`select name from identity.api_key`).toEqual([{ name: 'live' }]);
  expect(await shop.sql`select from identity.invitation`).toEqual([]);
});

test('parked work stays while it is undone, however old, and what can never run again goes', async () => {
  const { shop } = await openMarket({ work: false });
  const [owed, delivered, ticket] = [randomUUID(), randomUUID(), randomUUID()];
  await shop.sql`insert into kernel.delivery (subscriber, event_id, failed) values ('desk:pad.Said', ${owed}, true)`;
  await shop.sql`insert into kernel.ticket (id) values (${ticket}), (gen_random_uuid())`;
  for (const id of [owed, delivered])
    await shop.sql`select graphile_worker.add_job('desk:pad.Said', job_key => ${`desk:pad.Said ${id}`})`;
  await shop.sql`select graphile_worker.add_job('desk.Refund', ${JSON.stringify({ id: ticket })})`;
  await shop.sql`update graphile_worker._private_jobs set attempts = max_attempts, updated_at = '2000-01-01'`;

  await shop.keepUp();
  expect(await shop.sql`select key from graphile_worker.jobs order by id`).toEqual([
    { key: `desk:pad.Said ${owed}` },
    { key: null },
  ]);
  expect(await shop.ask(GetBacklog, {})).toMatchObject({ parked: 2 });
  expect(await shop.sql`select id from kernel.ticket`).toEqual([{ id: ticket }]);
});
