import { refusal } from './refusal';

export const AmountTooLarge = refusal('AMOUNT_TOO_LARGE', 422);

// ISO 4217, and not Intl, whose idea of the decimals differs between runtimes.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'.split(' ');
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ');

export function decimalsOf(currency: string): 0 | 2 | 3 {
  if (NO_DECIMALS.includes(currency)) return 0;
  return THREE_DECIMALS.includes(currency) ? 3 : 2;
}

export function times(unitPrice: number, quantity: number): number {
  return exact(unitPrice * quantity);
}

export function sum(amounts: readonly number[]): number {
  return amounts.reduce((total, amount) => exact(total + amount), 0);
}

function exact(amount: number): number {
  if (Number.isSafeInteger(amount)) return amount;
  throw AmountTooLarge('The total is too large to charge. Split it into smaller orders.');
}

const formats = new Map<string, Intl.NumberFormat>();

export function formatMoney(amount: number, currency: string, locale = 'en-US'): string {
  const decimals = decimalsOf(currency);
  const key = `${locale} ${currency}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  formats.set(key, format);
  // Scaled as text, because dividing would round large amounts.
  return format.format(`${amount}e-${decimals}` as `${number}`);
}
