import type { Screening } from '@modules/checkout';
import { formatMoney } from '@modules/kernel';
import type { Supplier } from '@modules/kernel/server';
import { paceOf, TRAIT_NAMES, type BlockKind, type RateRule, type Rules, type Trait } from '..';
import { blockKeysOf } from './block-list';
import { countOrder } from './order-rate';

// A reason stays with its order after the customer is erased, so it names no address.
const BLOCKED: Record<BlockKind, string> = {
  email: 'The e-mail address is on the block list.',
  domain: 'The e-mail address’s domain is on the block list.',
  country: 'The country is on the block list.',
  postal_code: 'The postal code is on the block list.',
};

/** One statement, and a second while the rate rule is on. */
export const screening: Supplier<'fraud', typeof Screening> = (ctx) => async (order) => {
  const { amount, rate, blocked } = await ctx.sql.one<Rules & { blocked: BlockKind[] }>`
    select (select amount from fraud.rules), (select rate from fraud.rules),
      array(select distinct kind::text from fraud.block where key = any (${blockKeysOf(order)}::text[]) order by 1) as blocked`;

  const reasons = blocked.map((kind) => BLOCKED[kind]);
  if (amount && order.total > amount.above) {
    const [total, limit] = [
      formatMoney(order.total, order.currency),
      formatMoney(amount.above, order.currency),
    ];
    reasons.push(`The total of ${total} is above the limit of ${limit}.`);
  }
  if (rate) {
    const traits = await countOrder(order, rate, ctx);
    if (traits.length > 0) reasons.push(tooMany(rate, traits));
  }
  return reasons.length > 0 ? { hold: reasons.join(' ') } : undefined;
};

function tooMany(rate: RateRule, traits: Trait[]): string {
  const shared = new Intl.ListFormat('en-GB').format(traits.map((trait) => TRAIT_NAMES[trait]));
  return `More than ${paceOf(rate)} had this ${shared}.`;
}
