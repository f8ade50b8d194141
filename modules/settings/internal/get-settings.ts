import type { Handler } from '@modules/kernel/server';
import type { GetSettings, Settings } from '..';

export const DEFAULTS: Settings = {
  name: 'Tillhouse',
  currency: 'USD',
  locale: 'en-US',
  timeZone: 'UTC',
  pricesIncludeTax: false,
  email: '',
  address: '',
  taxId: '',
  logoUrl: null,
};

export const getSettings: Handler<typeof GetSettings> = async (_, { sql }) => {
  const [settings] =
    await sql<Settings>`select name, currency, locale, time_zone, prices_include_tax, email, address, tax_id, logo_url from settings.shop`;
  return settings ?? DEFAULTS;
};
