import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import { useWatch, type UseFormReturn } from 'react-hook-form';
import type { Quote } from '@modules/checkout';
import { EMAIL_FORM, refusalIn } from '@modules/kernel';
import { PaymentMethodUnavailable, type PaymentChoice } from '@modules/payments';
import { leaveToPay } from '../_parts/payment-page';
import { wasDeclined } from '../orders/declined';
import { showFieldErrors, type Details } from './details';
import { keepDraft } from './draft';
import { DECLINED, setbackOf, type Setback } from './setback';
import { usePlaceOrder } from './use-place-order';
import { useQuote, type LiveQuote } from './use-quote';

interface Terms {
  cartId: string;
  opening: Quote | undefined;
  payment: PaymentChoice | undefined;
}

interface Checkout extends LiveQuote {
  shippingMethodId: string | undefined;
  chooseShipping: (id: string) => void;
  pay: (details: Details) => Promise<void>;
  paying: boolean;
  setback: Setback | undefined;
}

/** What happens on the checkout page, from the first quote to leaving for the order. */
export function useCheckout(form: UseFormReturn<Details>, { cartId, opening, payment }: Terms): Checkout {
  const router = useRouter();
  const placeOrder = usePlaceOrder();
  const [paying, setPaying] = useState(false);
  const [last, setLast] = useState<{ setback: Setback | undefined; terms: string }>();
  const [chosenId, chooseShipping] = useState<string>();
  // State is too slow for a double click, whose second half can come before the next render.
  const underWay = useRef(false);

  const [email, promotionCode, country, region, postalCode] = useWatch({
    control: form.control,
    name: [
      'email',
      'promotionCode',
      'shippingAddress.country',
      'shippingAddress.region',
      'shippingAddress.postalCode',
    ],
  });
  const basket = {
    ...{ cartId, promotionCode, shippingMethodId: chosenId },
    shippingAddress: { country, region, postalCode },
    email: finished(email),
  };
  const live = useQuote(basket, opening, paying);

  // A setback is about the order as it was then, and goes when the shopper changes that.
  const terms = JSON.stringify([promotionCode, chosenId, country]);
  const setback = last?.terms === terms ? last.setback : undefined;
  const setSetback = (next: Setback | undefined) => setLast({ setback: next, terms });

  async function pay(details: Details) {
    if (underWay.current) return;
    const { quote, code } = live;
    if (!quote) {
      setSetback(refusalIn(live.error) && setbackOf(live.error));
      await live.refetch();
      return;
    }
    underWay.current = true;
    setPaying(true);
    setSetback(undefined);
    try {
      // This is the quote that was on the button when it was pressed.
      const seen = {
        shippingMethodId: quote.shippingMethod?.id,
        promotionCode: code,
        expectedTotal: quote.total,
      };
      const { orderId, path, redirectUrl, order } = await placeOrder({
        ...details,
        ...seen,
        cartId,
        payment,
      });
      keepDraft({ orderId });
      if (redirectUrl) {
        leaveToPay(redirectUrl, path);
        return;
      }
      if (!order || !wasDeclined(order)) {
        router.replace(path);
        // The header's count belongs to the layout, which a navigation keeps.
        router.refresh();
        return;
      }
      await live.refetch();
      setSetback(DECLINED);
    } catch (error) {
      if (PaymentMethodUnavailable.in(error)) router.refresh();
      if (refusalIn(error)) await live.refetch();
      if (!showFieldErrors(error, form)) setSetback(setbackOf(error));
    }
    underWay.current = false;
    setPaying(false);
  }

  const shippingMethodId = (live.outdated ? chosenId : undefined) ?? live.quote?.shippingMethod?.id;
  return { ...live, shippingMethodId, chooseShipping, pay, paying, setback };
}

/** A half-typed address is left out of the quote. */
function finished(typed = ''): string | undefined {
  const email = typed.trim().toLowerCase();
  return EMAIL_FORM.test(email) ? email : undefined;
}
