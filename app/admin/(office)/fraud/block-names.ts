import type { Block, BlockKind } from '@modules/fraud';
import { countryName } from '@modules/kernel';

export const KINDS: Record<BlockKind, string> = {
  email: 'E-mail address',
  domain: 'E-mail domain',
  country: 'Country',
  postal_code: 'Postal code',
};

export function inWords({ kind, value }: Block): string {
  if (value === null) return 'An erased customer';
  if (kind === 'postal_code') return `${value.slice(3)}, ${countryName(value.slice(0, 2))}`;
  return kind === 'country' ? countryName(value) : value;
}
