// One spelling for each thing that orders are compared by, so that writing it another way changes nothing.
import { createHash } from 'node:crypto';
import { domainToUnicode } from 'node:url';
import type { Address } from '@modules/kernel';
import type { BlockKind, Trait } from '..';

/** What is stored and matched, in place of the value. */
export function keyOf(kind: BlockKind | Trait, value: string): string {
  return createHash('sha256').update(`${kind} ${value}`).digest('base64url');
}

export function compact(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, '');
}

/** Of an address, or of a domain alone. */
export function domainOf(email: string): string {
  const domain = compact(email.slice(email.lastIndexOf('@') + 1));
  return domain.includes('xn--') ? domainToUnicode(domain) || domain : domain;
}

/** Without a `+tag`, and without the dots that Gmail ignores. */
export function mailboxOf(email: string): string {
  const name = compact(email.slice(0, email.lastIndexOf('@'))).replace(/(?<=.)\+.*/, '');
  const domain = domainOf(email);
  return ['gmail.com', 'googlemail.com'].includes(domain)
    ? `${name.replaceAll('.', '')}@gmail.com`
    : `${name}@${domain}`;
}

/** With its country. A ZIP+4 code is its first five digits. */
export function postalCodeOf(country: string, postalCode: string): string {
  const code = lettersOf(postalCode).toUpperCase();
  return `${country} ${country === 'US' ? code.slice(0, 5) : code}`;
}

/** Without the recipient, whose name is the easiest part to vary. */
export function doorOf({ line1, line2 = '', city, postalCode, country }: Address): string {
  const place = postalCode ? postalCodeOf(country, postalCode) : `${country} ${lettersOf(city)}`;
  return `${place} ${lettersOf(line1 + line2)}`;
}

function lettersOf(text: string): string {
  return compact(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}
