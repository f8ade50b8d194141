import { z } from 'zod';
import { command, Currency, Email, event, line, NotFound, Nothing, paragraphs, query } from '@modules/kernel';
import { isTimeZone } from './days';

export * from './days';

export const Settings = z.object({
  name: z.string(),
  currency: z.string(),
  /** Says how amounts and dates are written. */
  locale: z.string(),
  /** An IANA name. It says where the shop's days begin. */
  timeZone: z.string(),
  pricesIncludeTax: z.boolean(),
  /** Where shoppers write to, and where staff are alerted. This and the next two may be empty. */
  email: z.string(),
  /** The seller's legal name and address, for invoices. */
  address: z.string(),
  taxId: z.string(),
  logoUrl: z.string().nullable(),
});
export type Settings = z.output<typeof Settings>;

const Locale = z.string().trim().max(255).refine(isLocale, 'Use a language tag, such as en-US or de-DE.');

const TimeZone = z.string().trim().refine(isTimeZone, 'Use an IANA time zone, such as Europe/Paris or UTC.');

const LogoUrl = line(2000).regex(
  /^(https?:\/\/|\/(?![/\\]))\S+$/,
  'Use an address that starts with https://, or a path on this shop.',
);

export const GetSettings = query('settings.GetSettings', { input: Nothing, output: Settings });

/** Changes the settings that are given, and leaves the rest. */
export const UpdateSettings = command('settings.UpdateSettings', {
  input: z
    .object({
      name: line(100, 'Enter the name of the shop.'),
      currency: Currency,
      locale: Locale,
      timeZone: TimeZone,
      pricesIncludeTax: z.boolean(),
      email: z.union([Email, z.literal('')], { error: 'Enter an e-mail address like name@example.com.' }),
      address: paragraphs(500),
      taxId: line(100),
      logoUrl: LogoUrl.nullable(),
    })
    .partial(),
  output: Settings,
});

/** A module that holds amounts in the old currency can refuse this. */
export const CurrencyChanged = event(
  'settings.CurrencyChanged',
  z.object({ from: z.string(), to: z.string() }),
);

export const PolicySlug = z.enum(['terms', 'privacy', 'returns', 'shipping']);
export type PolicySlug = z.output<typeof PolicySlug>;

export const POLICY_TITLES: Record<PolicySlug, string> = {
  terms: 'Terms of sale',
  privacy: 'Privacy policy',
  returns: 'Returns policy',
  shipping: 'Shipping policy',
};

/** The text is plain, with a blank line between paragraphs. */
export const Policy = z.object({ slug: PolicySlug, title: z.string(), text: z.string() });
export type Policy = z.output<typeof Policy>;

/** Those that have text. */
export const ListPolicies = query('settings.ListPolicies', {
  input: Nothing,
  output: z.array(Policy.omit({ text: true })),
});

/** Takes any slug, so that an unknown page and an unwritten one are both not found. */
export const GetPolicy = query('settings.GetPolicy', {
  input: z.object({ slug: line(200) }),
  output: Policy,
  refusals: [NotFound],
});

/** Saving no text takes the page down. */
export const SavePolicy = command('settings.SavePolicy', {
  input: z.object({ slug: PolicySlug, text: paragraphs(100_000) }),
  output: Policy,
});

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}
