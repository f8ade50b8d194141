import { ShippingUnavailable, type GetQuote, type Quote } from '@modules/checkout';
import { InvalidInput, RateLimited, type Input } from '@modules/kernel';
import { PromotionUnavailable } from '@modules/pricing';

export type Basket = Input<typeof GetQuote>;

export interface Priced {
  quote: Quote;
  /** The code that the quote was made with. */
  code?: string;
  /** Why it was made without the one that was given. */
  codeRefusal?: string;
}

/** Prices what can be priced: a half-typed postcode, a refused code or a method that no longer applies is left out. */
export async function bestQuote(basket: Basket, ask: (basket: Basket) => Promise<Quote>): Promise<Priced> {
  try {
    return { quote: await ask(basket), code: basket.promotionCode };
  } catch (error) {
    const fields = InvalidInput.in(error)?.details.fields ?? {};
    for (const field of ['postalCode', 'region'] as const) {
      if (basket.shippingAddress[field] && fields[`shippingAddress.${field}`])
        return bestQuote(
          { ...basket, shippingAddress: { ...basket.shippingAddress, [field]: undefined } },
          ask,
        );
    }
    const codeRefusal =
      (PromotionUnavailable.in(error) ?? RateLimited.in(error))?.message ?? fields.promotionCode;
    if (basket.promotionCode && codeRefusal)
      return { ...(await bestQuote({ ...basket, promotionCode: undefined }, ask)), codeRefusal };
    if (basket.shippingMethodId && ShippingUnavailable.in(error))
      return bestQuote({ ...basket, shippingMethodId: undefined }, ask);
    throw error;
  }
}
