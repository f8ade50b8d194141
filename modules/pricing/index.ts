import { z } from 'zod';
import { Place } from '@modules/addresses';
import { TaxClass } from '@modules/catalog';
import {
  command,
  Country,
  Id,
  Instant,
  InvalidInput,
  line,
  Money,
  NotFound,
  Nothing,
  pageOf,
  PageRequest,
  query,
  ZonedInstant,
} from '@modules/kernel';
import { tidyCode } from './code';
import { CodeTaken, PromotionUnavailable } from './refusals';

export * from './code';
export * from './refusals';

const PERCENT = 'Enter a percentage from 0 to 100, with at most four decimals.';
const Percent = z
  .number({ error: PERCENT })
  .min(0, PERCENT)
  .max(100, PERCENT)
  .refine((percent) => Number(percent.toFixed(4)) === percent, PERCENT);

const TaxRateKey = z.object({
  country: Country,
  region: line(100).default(''),
  taxClass: TaxClass.default('standard'),
});

/** `onShipping` counts on a standard rate alone. */
export const TaxRate = TaxRateKey.extend({ percent: Percent, onShipping: z.boolean().default(true) });
export type TaxRate = z.output<typeof TaxRate>;

export const SetTaxRate = command('pricing.SetTaxRate', {
  input: TaxRate,
  output: TaxRate,
  refusals: [InvalidInput],
});
export const RemoveTaxRate = command('pricing.RemoveTaxRate', { input: TaxRateKey });
export const ListTaxRates = query('pricing.ListTaxRates', { input: Nothing, output: z.array(TaxRate) });

const Tax = z.object({ percent: z.number(), tax: Money });

/** The tax on each amount, in their order: inside it if prices include tax, else on top. */
export const CalculateTax = query('pricing.CalculateTax', {
  input: z.object({
    place: Place,
    pricesIncludeTax: z.boolean(),
    lines: z.array(z.object({ amount: Money, taxClass: z.string() })),
    shipping: Money,
  }),
  output: z.object({ lines: z.array(Tax), shipping: Tax }),
});

export const Code = z.string().max(100, 'Use at most 100 characters.').overwrite(tidyCode);

const Limit = z.int({ error: 'Enter a whole number.' }).min(1, 'Allow at least one use.').max(1e9);

const Terms = z.object({
  name: line(100).optional(),
  /** Without one, it applies by itself. */
  code: Code.min(1, 'Enter a code, or leave it out for an automatic promotion.').nullable().default(null),
  percentOff: Percent.positive('Take off more than nothing.').nullable().default(null),
  amountOff: Money.positive('Take off more than nothing.').nullable().default(null),
  freeShipping: z.boolean().default(false),
  startsAt: ZonedInstant.nullable().default(null),
  endsAt: ZonedInstant.nullable().default(null),
  /** Of all the goods, before any discount. */
  minimumSpend: Money.default(0),
  /** With neither, it applies to everything. */
  productIds: z.array(Id).max(1000).default([]),
  collectionIds: z.array(Id).max(1000).default([]),
  usageLimit: Limit.nullable().default(null),
  perCustomerLimit: Limit.nullable().default(null),
  active: z.boolean().default(true),
});

export const Promotion = Terms.extend({
  id: Id,
  name: z.string(),
  startsAt: Instant.nullable(),
  endsAt: Instant.nullable(),
  used: z.int(),
});
export type Promotion = z.output<typeof Promotion>;

/** It gives one of a percentage, an amount and free shipping. */
export const CreatePromotion = command('pricing.CreatePromotion', {
  input: Terms,
  output: Promotion,
  refusals: [CodeTaken, InvalidInput],
});

/** Replaces all its terms. Its uses so far still count. */
export const UpdatePromotion = command('pricing.UpdatePromotion', {
  input: Terms.extend({ id: Id }),
  output: Promotion,
  refusals: [CodeTaken, InvalidInput, NotFound],
});

export const GetPromotion = query('pricing.GetPromotion', {
  input: z.object({ id: Id }),
  output: Promotion,
  refusals: [NotFound],
});

/** Newest first. */
export const ListPromotions = query('pricing.ListPromotions', {
  input: PageRequest,
  output: pageOf(Promotion),
});

const Shopper = z.object({ email: z.string().optional(), customerId: z.string().nullable() });

/** Finds what a basket gets off, and holds nothing. A code that does not apply is refused with the cause. */
export const ApplyPromotions = query('pricing.ApplyPromotions', {
  input: Shopper.extend({
    code: Code.optional(),
    lines: z.array(z.object({ productId: Id, collectionIds: z.array(Id), total: Money })),
  }),
  output: z.object({
    /** For each line, in their order. */
    discounts: z.array(Money),
    promotions: z.array(Promotion.pick({ id: true, name: true, code: true, freeShipping: true })),
  }),
  refusals: [PromotionUnavailable],
});

/** Takes one use of each promotion for the order, within their limits, or none. */
export const RedeemPromotions = command('pricing.RedeemPromotions', {
  input: Shopper.extend({ orderId: Id, email: z.string(), promotionIds: z.array(Id) }),
  refusals: [PromotionUnavailable],
});

/** Gives back the order's uses. */
export const ReleasePromotions = command('pricing.ReleasePromotions', { input: z.object({ orderId: Id }) });
