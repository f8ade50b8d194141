import { z } from 'zod';
import { EMAIL_FORM } from './email-form';

export const Id = z.guid({ error: 'This is not a valid id.' }).toLowerCase();

/** An offset can move a date into the year 0 or 10000, which the database refuses. */
const isStorable = (time: string) => /^(?!0000)\d{4}-/.test(new Date(Date.parse(time) || 0).toISOString());
const YEARS = 'Enter a date in the years 1 to 9999.';

export const Instant = z.iso.datetime().refine(isStorable, YEARS);

/** As `Instant`, but in any time zone. */
export const ZonedInstant = z.iso.datetime({ offset: true }).refine(isStorable, YEARS);

export const Nothing = z.object({});

export const Email = z
  .string({ error: 'Enter an e-mail address.' })
  .trim()
  .toLowerCase()
  .max(254, 'Use at most 254 characters.')
  .regex(EMAIL_FORM, 'Enter an e-mail address like name@example.com.');

/** A whole number of the currency's minor units: cents, pence, yen. */
export const Money = z
  .int({ error: 'Enter the amount as a whole number of minor units, such as 1250 for 12.50.' })
  .min(0, 'The amount cannot be negative.');

export const Currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => Intl.supportedValuesOf('currency').includes(code), 'Use an ISO 4217 code, such as USD.');

const KEY_LENGTH = 'Send a key of 16 to 255 characters, such as a UUID.';
export const IdempotencyKey = z.string({ error: KEY_LENGTH }).min(16, KEY_LENGTH).max(255, KEY_LENGTH);

const QUANTITY = 'Enter a whole number from 1 to 1,000,000.';
export const Quantity = z.int({ error: QUANTITY }).min(1, QUANTITY).max(1_000_000, QUANTITY);

/** The most lines in a basket, and so in any message about one. */
export const MAX_LINES = 5_000;

/** Text of several lines, trimmed. It is required if `whenEmpty` says what to do about an empty one. */
export function paragraphs(maxLength: number, whenEmpty?: string): z.ZodString {
  const text = z.string({ error: whenEmpty }).trim().max(maxLength, `Use at most ${maxLength} characters.`);
  return whenEmpty ? text.min(1, whenEmpty) : text;
}

/** Text of one line, which makes it safe in a mail header. */
export function line(maxLength: number, whenEmpty?: string): z.ZodString {
  return paragraphs(maxLength, whenEmpty).regex(/^\P{Cc}*$/u, 'Use one line of plain text.');
}
