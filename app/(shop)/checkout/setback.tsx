import { useEffect, useRef, type ReactNode } from 'react';
import { Amount } from '@app/_ui/amount';
import { Link } from '@app/_ui/link';
import { Notice } from '@app/_ui/notice';
import { VariantUnavailable } from '@modules/catalog';
import { TotalChanged } from '@modules/checkout';
import { OutOfStock } from '@modules/inventory';
import { refusalIn } from '@modules/kernel';
import { AmountNotPayable, PaymentMethodUnavailable } from '@modules/payments';
import { PromotionUnavailable } from '@modules/pricing';

/** Why the shopper is still here after pressing Pay, and what to do. */
export interface Setback {
  title: string;
  text: ReactNode;
  fixInCart?: boolean;
}

export const DECLINED: Setback = {
  title: 'Your payment was declined',
  text: 'You have not been charged, and your cart is as you left it. Try again, or pay another way.',
};

export function setbackOf(error: unknown): Setback {
  const refusal = refusalIn(error);
  if (!refusal) {
    return {
      title: 'We did not hear back from the shop',
      text: 'Check your connection and press Pay again. You will not be charged twice.',
    };
  }
  const changed = TotalChanged.in(error);
  if (changed) {
    return {
      title: 'The total has changed',
      text: (
        <>
          It is now <Amount value={changed.details.total} />. You have not been charged. Check your order,
          then press Pay again.
        </>
      ),
    };
  }
  if (OutOfStock.in(error) ?? VariantUnavailable.in(error)) {
    return { title: 'Not everything is available', text: refusal.message, fixInCart: true };
  }
  if (PromotionUnavailable.in(error)) {
    return {
      title: 'The promotion no longer applies',
      text: `${refusal.message} You have not been charged.`,
    };
  }
  if (AmountNotPayable.in(error) ?? PaymentMethodUnavailable.in(error)) {
    return { title: 'This order cannot be paid that way', text: refusal.message };
  }
  return { title: 'This order cannot be placed', text: refusal.message };
}

export function SetbackNotice({ setback, takeFocus }: { setback: Setback; takeFocus: boolean }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (takeFocus) box.current?.focus();
  }, [setback, takeFocus]);

  return (
    <div ref={box} tabIndex={-1} className="mb-4 scroll-mb-24 outline-none">
      <Notice tone="bad">
        <p className="font-semibold">{setback.title}</p>
        <p className="mt-1">{setback.text}</p>
        {setback.fixInCart && (
          <Link href="/cart" className="mt-2 inline-block font-semibold underline underline-offset-4">
            Review your cart
          </Link>
        )}
      </Notice>
    </div>
  );
}
