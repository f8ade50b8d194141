'use client';

import { startTransition, useOptimistic, type ReactNode } from 'react';
import { Amount } from '@app/_ui/amount';
import { Link } from '@app/_ui/link';
import { Badge, Notice } from '@app/_ui/notice';
import { Picture } from '@app/_ui/picture';
import { setQuantity } from './actions';
import { QuantityStepper } from './quantity-stepper';
import type { Line, Snag } from './snag';
import { useCartChange } from './use-cart-change';

const ACTION = 'hover:text-ink min-h-10 text-sm underline underline-offset-4';

export function CartLine({ line, snag }: { line: Line; snag: Snag | undefined }): ReactNode {
  const { variantId, title, slug, onSale } = line;
  const [outcome, send, pending] = useCartChange(setQuantity);
  const [quantity, showQuantity] = useOptimistic(line.quantity);

  function change(wanted: number) {
    startTransition(() => {
      showQuantity(wanted);
      send({ variantId, quantity: wanted });
    });
  }

  // The button is about to go, and would take the keyboard's place on the page with it.
  function changeAndLeave(wanted: number) {
    document.querySelector('main')?.focus({ preventScroll: true });
    change(wanted);
  }

  return (
    <li
      aria-busy={pending}
      className={`flex items-start gap-4 py-6 sm:gap-6 ${quantity === 0 ? 'opacity-50' : ''}`}
    >
      <Picture url={line.pictureUrl} className="w-20 rounded-xl sm:w-28" />
      <div className="min-w-0 flex-1">
        <div className="flex justify-between gap-4 font-medium">
          <h2 className="min-w-0">
            {onSale ? (
              <Link
                href={`/products/${encodeURIComponent(slug)}?variant=${variantId}`}
                className="underline-offset-4 hover:underline"
              >
                {title}
              </Link>
            ) : (
              title
            )}
          </h2>
          {onSale && <Amount value={line.total} />}
        </div>
        <p className="text-muted mt-1 flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
          {onSale && (
            <span>
              <Amount value={line.price} /> each
            </span>
          )}
          {snag && <Badge tone="bad">{snag.text}</Badge>}
        </p>
        <div className="mt-3 flex flex-wrap items-center gap-x-5">
          {snag?.available !== 0 && <QuantityStepper title={title} quantity={quantity} onChange={change} />}
          {snag && snag.available > 0 && (
            <button
              type="button"
              onClick={() => changeAndLeave(snag.available)}
              className={`${ACTION} font-medium`}
            >
              Change to {snag.available}
            </button>
          )}
          <button
            type="button"
            aria-label={`Remove ${title}`}
            onClick={() => changeAndLeave(0)}
            className={`${ACTION} text-muted`}
          >
            Remove
          </button>
        </div>
        {outcome?.problem && (
          <Notice tone="bad" className="mt-3">
            {outcome.problem}
          </Notice>
        )}
      </div>
    </li>
  );
}
