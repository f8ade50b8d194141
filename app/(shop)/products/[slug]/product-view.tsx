'use client';

import { useState, type ReactNode } from 'react';
import type { Product } from '@modules/catalog';
import { Price } from '../../_parts/price';
import { TaxNote } from '../../_parts/tax-note';
import { AddToCart } from './add-to-cart';
import { Gallery } from './gallery';
import { closest, questionsFor, type Offer } from './offers';
import { VariantPicker } from './variant-picker';

interface Props extends Pick<Product, 'title' | 'options' | 'pictures'> {
  offers: Offer[];
  initial: Offer;
  /** Goes under the title. */
  summary: ReactNode;
  /** Goes under the button. */
  children: ReactNode;
}

export function ProductView({
  title,
  options,
  pictures,
  offers,
  initial,
  summary,
  children,
}: Props): ReactNode {
  const [chosenId, setChosenId] = useState(initial.id);
  const [shown, setShown] = useState(initial.pictureUrl ?? pictures[0]?.url);
  const current = offers.find(({ id }) => id === chosenId) ?? initial;

  function choose({ id, pictureUrl }: Offer) {
    setChosenId(id);
    setShown(pictureUrl ?? pictures[0]?.url);
    history.replaceState(null, '', `?variant=${id}`);
  }

  // Whoever looks at the navy apron means to buy the navy apron.
  function show(url: string) {
    const pictured = closest(
      current,
      offers.filter(({ pictureUrl }) => pictureUrl === url),
    );
    if (pictured) choose(pictured);
    else setShown(url);
  }

  return (
    <div className="grid gap-x-10 gap-y-7 md:grid-cols-2 lg:gap-x-20">
      <Gallery title={title} pictures={pictures} shown={shown} onShow={show} />
      <div className="min-w-0 lg:max-w-md lg:pt-6">
        <h1 className="page-title">{title}</h1>
        {summary}
        <div aria-live="polite" aria-atomic>
          <p className="mt-3 text-xl">
            <Price price={current.price} compareAtPrice={current.compareAtPrice} />
          </p>
          <p className="text-muted mt-1 text-sm">
            <TaxNote />
          </p>
          <StockNote offer={current} />
        </div>
        <div className="mt-8 space-y-7">
          {questionsFor(options, offers, current).map((question) => (
            <VariantPicker key={question.name} question={question} current={current} onChoose={choose} />
          ))}
          <AddToCart key={current.id} offer={current} />
        </div>
        {children}
      </div>
    </div>
  );
}

function StockNote({ offer: { inStock, left } }: { offer: Offer }) {
  const [text, colour] = !inStock
    ? ['Sold out', 'text-clay']
    : left === null
      ? ['In stock', 'text-pine']
      : [`Only ${left} left`, 'text-amber'];
  return (
    <p className={`mt-3 flex items-center gap-2 text-sm font-medium ${colour}`}>
      <span className="size-2 rounded-full bg-current" />
      {text}
    </p>
  );
}
