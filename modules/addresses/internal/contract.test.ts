import { expect, test } from 'vitest';
import { GUEST } from '@modules/kernel';
import { bootAlone } from '@modules/kernel/testing';
import { CheckPlace } from '..';
import { addresses } from '../module';

test("anyone gets a country's form, and a place is tidied or refused under its caller's name for it", async () => {
  const shop = await bootAlone(addresses, [], { work: false });
  const form = await shop.as(GUEST).form({ country: 'US' });
  expect(form.region.choices).toContainEqual({ code: 'CA', name: 'California' });

  const check = (postalCode) =>
    shop.ask(CheckPlace, { place: { country: 'GB', postalCode }, complete: true, path: 'billing.' });
  expect(await check('sw1a1aa')).toMatchObject({ country: 'GB', postalCode: 'SW1A 1AA' });
  await expect(check('12')).rejects.toMatchObject({
    reason: 'INVALID_INPUT',
    details: { fields: { 'billing.postalCode': expect.any(String) } },
  });
});
