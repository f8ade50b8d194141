import { z } from 'zod';
import { COUNTRIES } from './countries';
import { line } from './fields';

const CHOOSE_COUNTRY = 'Choose a country, by its two-letter ISO code such as US or GB.';

export const Country = z
  .string({ error: CHOOSE_COUNTRY })
  .trim()
  .toUpperCase()
  .refine((code) => COUNTRIES.includes(code), CHOOSE_COUNTRY);

export const Address = z.object(
  {
    name: line(200, 'Enter the name of the recipient.'),
    line1: line(200, 'Enter the street address.'),
    line2: line(200).optional(),
    city: line(100, 'Enter the town or city.'),
    region: line(100).optional(),
    postalCode: line(20).optional(),
    country: Country,
  },
  { error: 'Give an address with a name, line1, city and country.' },
);
export type Address = z.output<typeof Address>;
