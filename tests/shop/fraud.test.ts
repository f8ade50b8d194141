import { expect, test } from 'vitest';
import { openMarket, orderOf, times } from '../support/market';

test('of racing checkouts only the allowed number are charged, and neither a refusal nor a repeat counts', async () => {
  const market = await openMarket();
  const [mug, soldOut] = [await market.sell(1000, 50), await market.sell(1000, 0, 'Jug')];
  await market.staff.fraud.updateRules({ rate: { orders: 3, minutes: 60, by: ['email', 'address'] } });
  expect((await market.place(orderOf([[soldOut, 1]], 1000))).reason).toBe('OUT_OF_STOCK');
  const repeated = orderOf([[mug, 1]], 1000);
  await times(3, () => market.place(repeated));

  const replies = await times(12, () => market.place(orderOf([[mug, 1]], 1000)));
  expect(replies.map(({ data }) => data.status).sort()).toEqual([
    ...Array(10).fill('on_hold'),
    'placed',
    'placed',
  ]);
  await market.expectCleanBooks();
  expect(await market.charges()).toEqual([1000, 1000, 1000]);

  // The list takes a postal code as checkout does, where Latvia's have a prefix.
  await market.staff.fraud.addBlock({ kind: 'postal_code', country: 'LV', value: '1050' });
  const shippingAddress = {
    name: 'Eve',
    line1: '1 Sample Street',
    city: 'Riga',
    postalCode: 'lv 1050',
    country: 'LV',
  };
  const { data } = await market.place(
    orderOf([[mug, 1]], 1000, { email: 'eve@example.com', shippingAddress }),
  );
  expect(await market.staff.checkout.getHold(data)).toEqual({
    reason: 'The postal code is on the block list.',
  });
});
