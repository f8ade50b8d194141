import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CheckPlace } from '@modules/addresses';
import { Screening } from '@modules/checkout';
import { PersonalData } from '@modules/identity';
import { GUEST, invalidField, InvalidInput, refusalIn } from '@modules/kernel';
import { newId } from '@modules/kernel/server';
import { bootAlone, fake, FULFILMENT, MANAGER } from '@modules/kernel/testing';
import { fraud } from '../module';
import { ADDRESS } from '../../../tests/samples/values';

const checkPlace = fake(CheckPlace, ({ place }) => {
  if (place.postalCode === 'BA1') throw invalidField('postalCode', 'Enter a postcode like EC1Y 8SY.');
  return place;
});

async function open() {
  const shop = await bootAlone(fraud, [checkPlace], { work: false });
  const envelope = { id: newId(), correlationId: newId(), causationId: null, actor: GUEST };
  /** In a transaction, as checkout does it. Gives the reason for a hold. */
  const screen = ({ address = {}, ...changes } = {}) =>
    shop.bus.transaction({ name: 'checkout', timeoutMs: 60_000 }, async (unit) => {
      const [screener] = shop.bus.suppliers(Screening, { envelope, unit });
      const order = {
        orderId: newId(),
        email: 'ada@example.com',
        customerId: null,
        total: 1000,
        currency: 'USD',
      };
      return (await screener({ ...order, shippingAddress: { ...ADDRESS, ...address }, ...changes }))?.hold;
    });
  const age = (minutes) =>
    shop.sql`update fraud.tally set times = array(select at - make_interval(mins => ${minutes}) from unnest(times) as at)`;
  const tallies = async () => (await shop.sql`select from fraud.tally`).length;
  const [data] = shop.bus.suppliers(PersonalData, { envelope });
  return { shop, api: shop.as(MANAGER), screen, age, tallies, data };
}

const faultsOf = (call) =>
  call.then(
    () => ({}),
    (error) => InvalidInput.in(error).details.fields,
  );

test('no rule is on at first, and screening is one statement until orders are counted', async () => {
  const { api, screen, tallies } = await open();
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => spy.mockRestore());
  async function statements() {
    spy.mockClear();
    expect(await screen({ total: 99_999_999 })).toBeUndefined();
    return spy.mock.calls.filter(([query]) => /fraud"?\./.test(query.text)).length;
  }

  expect(await api.getRules()).toEqual({ amount: null, rate: null });
  expect(await statements()).toBe(1);
  await api.updateRules({ amount: { above: 99_999_999 } });
  await api.addBlock({ kind: 'country', value: 'AQ' });
  expect([await statements(), await tallies()]).toEqual([1, 0]);
  await api.updateRules({ rate: { orders: 1, minutes: 1, by: ['email', 'customer', 'address'] } });
  expect(await statements()).toBe(2);
});

test('a total above the limit is held, with every reason, until a manager turns the rule off', async () => {
  const { shop, api, screen } = await open();
  const rate = { orders: 100, minutes: 5, by: ['email'] };
  await api.updateRules({ amount: { above: 50_000 } });
  expect(await api.updateRules({ rate })).toEqual({ amount: { above: 50_000 }, rate });
  await api.addBlock({ kind: 'country', value: 'fr' });

  expect(await screen({ total: 50_000 })).toBeUndefined();
  expect(await screen({ total: 50_001, address: { country: 'FR' } })).toBe(
    'The country is on the block list. The total of $500.01 is above the limit of $500.00.',
  );

  const packer = shop.as(FULFILMENT);
  for (const call of Object.keys(fraud.router._def.procedures))
    expect(await packer[call]({}).catch(refusalIn), call).toMatchObject({ reason: 'FORBIDDEN' });
  const faults = await faultsOf(
    api.updateRules({ amount: { above: -1 }, rate: { orders: 0, minutes: 10_081, by: [] } }),
  );
  expect(Object.keys(faults)).toEqual(['amount.above', 'rate.orders', 'rate.minutes', 'rate.by']);

  expect(await api.updateRules({ amount: null })).toEqual({ amount: null, rate });
  expect(await screen({ total: 50_001 })).toBeUndefined();
});

test('the block list matches however a thing is written, and nothing else', async () => {
  const { api, screen } = await open();
  const email = (email) => ({ email });
  const place = (country, postalCode) => ({ address: { country, postalCode } });
  for (const [entry, stored, held, passed] of [
    [
      { kind: 'email', value: ' Eve @Example.COM\u200b' },
      'eve@example.com',
      email('eve+2@example.com'),
      email('e.ve@example.com'),
    ],
    [
      { kind: 'email', value: 'E.ve+x@googlemail.com' },
      'eve@gmail.com',
      email('ev.e@gmail.com'),
      email('steve@gmail.com'),
    ],
    [
      { kind: 'domain', value: '@Spam.Example' },
      'spam.example',
      email('a@mx.spam.example'),
      email('a@nospam.example'),
    ],
    [
      { kind: 'domain', value: 'xn--bcher-kva.example' },
      'bücher.example',
      email('a@bücher.example'),
      email('a@bucher.example'),
    ],
    [{ kind: 'country', value: 'aq' }, 'AQ', place('AQ'), place('AR')],
    [
      { kind: 'postal_code', country: 'gb', value: 'ls14ap' },
      'GB LS14AP',
      place('GB', 'LS1 4AP'),
      place('GB', 'LS1 4AB'),
    ],
    [
      { kind: 'postal_code', country: 'US', value: '１０１１５' },
      'US 10115',
      place('US', '10115-0001'),
      place('DE', '10115'),
    ],
  ]) {
    const block = await api.addBlock(entry);
    expect(block.value).toBe(stored);
    expect(await screen(held), stored).toMatch(/^The [^.]+ is on the block list\.$/);
    expect(await screen(passed), stored).toBeUndefined();
    await api.removeBlock({ blockId: block.id });
    expect(await screen(held), stored).toBeUndefined();
  }

  for (const [entry, field] of [
    [{ kind: 'email', value: 'example.com' }, 'value'],
    [{ kind: 'domain', value: 'eve@example.com' }, 'value'],
    [{ kind: 'domain', value: 'https://example.com' }, 'value'],
    [{ kind: 'country', value: 'UK' }, 'value'],
    [{ kind: 'postal_code', value: '10115' }, 'country'],
    [{ kind: 'postal_code', country: 'GB', value: 'BA1' }, 'value'],
  ])
    expect(Object.keys(await faultsOf(api.addBlock(entry))), entry.value).toEqual([field]);

  await Promise.all(
    ['a.example', 'A.example', ' a.EXAMPLE'].map((value) => api.addBlock({ kind: 'domain', value })),
  );
  await api.addBlock({ kind: 'domain', value: 'b.example' });
  const first = await api.listBlocks({ limit: 1 });
  expect(first.items).toMatchObject([{ value: 'b.example' }]);
  expect(await api.listBlocks({ cursor: first.nextCursor })).toMatchObject({
    items: [{ value: 'a.example' }],
    nextCursor: null,
  });
});

test('orders are counted by each chosen trait, and forgotten when the window has passed', async () => {
  const { shop, api, screen, age, tallies } = await open();
  const stranger = (n, changes) =>
    screen({ email: `${n}@example.com`, address: { line1: `${n} Mill Lane` }, ...changes });
  await api.updateRules({ rate: { orders: 1, minutes: 60, by: ['email', 'customer', 'address'] } });
  expect(await screen({ customerId: 'ada' })).toBeUndefined();
  expect([await stranger(1), await stranger(2)]).toEqual([undefined, undefined]);

  await age(59);
  await shop.keepUp();
  expect(await stranger(3, { email: 'ada+3@example.com' })).toBe(
    'More than 1 order in 60 minutes had this e-mail address.',
  );
  expect(await stranger(4, { customerId: 'ada' })).toMatch(/had this customer account\.$/);
  expect(await stranger(5, { address: { name: 'Eve', line1: '1, HIGH', line2: 'street' } })).toMatch(
    /had this delivery address\.$/,
  );

  await age(61);
  expect(await screen()).toBeUndefined();
  await shop.keepUp();
  expect(await tallies()).toBe(2);

  await api.updateRules({ rate: { orders: 1, minutes: 60, by: ['customer'] } });
  expect(await screen()).toBeUndefined();
  await api.updateRules({ rate: null });
  await shop.keepUp();
  expect(await tallies()).toBe(0);
});

test('of orders that race, exactly the allowed number pass', async () => {
  const { api, screen } = await open();
  await api.updateRules({ rate: { orders: 3, minutes: 60, by: ['email', 'address'] } });
  const reasons = await Promise.all(Array.from({ length: 30 }, () => screen()));
  expect(reasons.filter(Boolean)).toEqual(
    Array(27).fill('More than 3 orders in 60 minutes had this e-mail address and delivery address.'),
  );
});

test('an erased customer leaves nothing to read, and stays blocked', async () => {
  const { api, screen, tallies, data } = await open();
  const subject = { customerId: 'ada', email: 'ada@example.com', orderIds: [newId()] };
  await api.updateRules({ rate: { orders: 5, minutes: 60, by: ['email', 'customer', 'address'] } });
  const { addedAt } = await api.addBlock({ kind: 'email', value: subject.email });
  await screen({ customerId: 'ada', orderId: subject.orderIds[0] });
  await screen({ email: 'bob@example.com', address: { line1: '2 Mill Lane' } });

  expect(await data.export(subject)).toEqual({
    blockedSince: new Date(addedAt),
    countedOrderIds: subject.orderIds,
  });
  expect(await data.export({ customerId: 'eve', email: null, orderIds: [] })).toEqual({
    blockedSince: null,
    countedOrderIds: [],
  });

  await data.erase(subject);
  expect(await tallies()).toBe(2);
  expect((await api.listBlocks()).items).toMatchObject([{ kind: 'email', value: null }]);
  expect(await screen()).toBe('The e-mail address is on the block list.');
});
