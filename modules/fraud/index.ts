import { z } from 'zod';
import {
  command,
  Country,
  Id,
  Instant,
  InvalidInput,
  line,
  Money,
  Nothing,
  pageOf,
  PageRequest,
  query,
} from '@modules/kernel';

/** The most orders that the rate rule can allow in its window. */
export const MAX_ORDERS = 100;

const ORDERS = `Enter a number of orders from 1 to ${MAX_ORDERS}.`;
const MINUTES = 'Enter 1 to 10080 minutes, which is a week.';

/** What makes two orders one shopper's. */
export const Trait = z.enum(['email', 'customer', 'address'], {
  error: 'Count by email, customer or address.',
});
export type Trait = z.output<typeof Trait>;

export const TRAIT_NAMES: Record<Trait, string> = {
  email: 'e-mail address',
  customer: 'customer account',
  address: 'delivery address',
};

/** Holds each order after the first `orders` that share a trait within `minutes`. */
export const RateRule = z.object({
  orders: z.int({ error: ORDERS }).min(1, ORDERS).max(MAX_ORDERS, ORDERS),
  minutes: z.int({ error: MINUTES }).min(1, MINUTES).max(10_080, MINUTES),
  by: z.array(Trait).min(1, 'Choose at least one thing to count by.').max(100),
});
export type RateRule = z.output<typeof RateRule>;

/** "3 orders in 60 minutes" */
export function paceOf({ orders, minutes }: RateRule): string {
  return `${orders} ${orders === 1 ? 'order' : 'orders'} in ${minutes} ${minutes === 1 ? 'minute' : 'minutes'}`;
}

/** A rule that is null is off. */
export const Rules = z.object({ amount: z.object({ above: Money }).nullable(), rate: RateRule.nullable() });
export type Rules = z.output<typeof Rules>;

export const BlockKind = z.enum(['email', 'domain', 'country', 'postal_code'], {
  error: 'The kind is email, domain, country or postal_code.',
});
export type BlockKind = z.output<typeof BlockKind>;

export const Block = z.object({
  id: Id,
  kind: BlockKind,
  /** Normalised, and a postal code follows its country. Null once its customer is erased. */
  value: z.string().nullable(),
  addedAt: Instant,
});
export type Block = z.output<typeof Block>;

export const GetRules = query('fraud.GetRules', { input: Nothing, output: Rules });

/** Changes the rules that are given, and leaves the rest. */
export const UpdateRules = command('fraud.UpdateRules', { input: Rules.partial(), output: Rules });

/** Holds matching orders from now on. Adding an entry again changes nothing. */
export const AddBlock = command('fraud.AddBlock', {
  input: z.object({
    kind: BlockKind,
    value: line(254, 'Enter what to block.'),
    /** A postal code needs it, because countries share codes. */
    country: Country.optional(),
  }),
  output: Block,
  refusals: [InvalidInput],
});

/** Removing it again changes nothing. */
export const RemoveBlock = command('fraud.RemoveBlock', { input: z.object({ blockId: Id }) });

/** Newest first. */
export const ListBlocks = query('fraud.ListBlocks', { input: PageRequest, output: pageOf(Block) });
