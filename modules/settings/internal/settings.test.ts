import { expect, test } from 'vitest';
import { GUEST } from '@modules/kernel';
import { bootAlone, MANAGER, OWNER } from '@modules/kernel/testing';
import { CurrencyChanged, GetSettings, UpdateSettings } from '..';
import { settings } from '../module';

test('a new shop trades in dollars, with prices before tax', async () => {
  const shop = await bootAlone(settings);
  expect(await shop.as(GUEST).get()).toMatchObject({ currency: 'USD', pricesIncludeTax: false });
});

test('a change leaves the other settings alone, even when changes cross', async () => {
  const shop = await bootAlone(settings);
  await Promise.all([
    shop.send(UpdateSettings, { name: 'Corner Shop' }),
    shop.send(UpdateSettings, { currency: 'gbp' }),
  ]);
  expect(await shop.ask(GetSettings, {})).toMatchObject({ name: 'Corner Shop', currency: 'GBP' });
  expect(await shop.published(CurrencyChanged)).toEqual([{ from: 'USD', to: 'GBP' }]);
});

test.each([
  { currency: 'DOLLAR' },
  { locale: 'not a locale' },
  { timeZone: 'Europe/Atlantis' },
  { timeZone: '+02:00' },
  { name: ' ' },
  { logoUrl: 'logo.png' },
  { name: 'Shop\r\nBcc: a@b.c' },
])('%j is refused', async (changes) => {
  const shop = await bootAlone(settings);
  await expect(shop.as(OWNER).update(changes)).rejects.toMatchObject({ code: 'BAD_REQUEST' });
});

test('only the owner changes settings', async () => {
  const shop = await bootAlone(settings);
  await expect(shop.as(MANAGER).update({ name: 'Mine' })).rejects.toMatchObject({ code: 'FORBIDDEN' });
});

test('a logo stays until it is taken away', async () => {
  const shop = await bootAlone(settings);
  await shop.as(OWNER).update({ logoUrl: '/pictures/logo.webp' });
  await shop.as(OWNER).update({ name: 'Corner Shop' });
  expect((await shop.as(GUEST).get()).logoUrl).toBe('/pictures/logo.webp');
  await shop.as(OWNER).update({ logoUrl: null });
  expect((await shop.as(GUEST).get()).logoUrl).toBeNull();
});

test('shoppers see the policies that have text, in a fixed order', async () => {
  const shop = await bootAlone(settings);
  await shop.as(OWNER).savePolicy({ slug: 'returns', text: 'Draft' });
  await shop.as(OWNER).savePolicy({ slug: 'returns', text: ' Within 30 days.\r\n\r\nUnused, please. ' });
  await shop.as(OWNER).savePolicy({ slug: 'terms', text: 'Be kind.' });
  expect(await shop.as(GUEST).policies()).toEqual([
    { slug: 'terms', title: 'Terms of sale' },
    { slug: 'returns', title: 'Returns policy' },
  ]);
  expect((await shop.as(GUEST).policy({ slug: 'returns' })).text).toBe('Within 30 days.\n\nUnused, please.');
});

test('a policy that is emptied, unwritten or unknown is not found', async () => {
  const shop = await bootAlone(settings);
  await shop.as(OWNER).savePolicy({ slug: 'terms', text: 'Be kind.' });
  await shop.as(OWNER).savePolicy({ slug: 'terms', text: ' \n' });
  expect(await shop.as(GUEST).policies()).toEqual([]);
  for (const slug of ['terms', 'privacy', 'cookies']) {
    await expect(shop.as(GUEST).policy({ slug })).rejects.toMatchObject({ cause: { reason: 'NOT_FOUND' } });
  }
});

test('only the owner writes policies', async () => {
  const shop = await bootAlone(settings);
  await expect(shop.as(MANAGER).savePolicy({ slug: 'terms', text: 'Mine' })).rejects.toMatchObject({
    code: 'FORBIDDEN',
  });
});
