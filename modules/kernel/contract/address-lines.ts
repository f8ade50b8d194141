import type { Address } from './address';
import { countryName } from './countries';

/** The address as it is written on a parcel. */
export function addressLines(address: Address, locale = 'en-US'): string[] {
  const place = [address.city, address.region, address.postalCode].filter(Boolean).join(' ');
  return [
    address.name,
    address.line1,
    address.line2 ?? '',
    place,
    countryName(address.country, locale),
  ].filter(Boolean);
}
