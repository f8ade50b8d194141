'use client';

import type { ReactNode } from 'react';
import { FormProvider } from 'react-hook-form';
import { useHydrated } from '@app/_client/hydrated';
import type { TypedAddress } from '@app/_ui/address-fields';
import { Amount } from '@app/_ui/amount';
import { Button } from '@app/_ui/button';
import { Notice } from '@app/_ui/notice';
import type { AddressForm } from '@modules/addresses';
import type { Cart } from '@modules/cart';
import { ShippingUnavailable, type Quote } from '@modules/checkout';
import type { Method } from '@modules/payments';
import { usePaying, WaysToPay } from '../_parts/ways-to-pay';
import { AddressSteps, type Regular } from './address-steps';
import { loadChecks, useDetailsForm } from './details';
import { OrderSummary } from './order-summary';
import { SetbackNotice, setbackOf } from './setback';
import { ShippingStep } from './shipping-step';
import { Step } from './step';
import { useCheckout } from './use-checkout';

interface Props {
  cart: Cart;
  methods: Method[];
  regular: Regular | undefined;
  /** The address that the page opens with, its country's form, and its quote. */
  home: TypedAddress;
  homeForm: AddressForm;
  homeQuote: Quote | undefined;
  /** Goes under the button. */
  children: ReactNode;
}

export function CheckoutForm({
  cart,
  methods,
  regular,
  home,
  homeForm,
  homeQuote,
  children,
}: Props): ReactNode {
  const hydrated = useHydrated();
  const form = useDetailsForm(regular?.email, home);
  const ways = usePaying(methods);
  const checkout = useCheckout(form, { cartId: cart.id, opening: homeQuote, payment: ways.choice });
  const { quote, error, paying } = checkout;
  const setback = checkout.setback ?? (error ? setbackOf(error) : undefined);
  const needsShipping = (quote ?? cart).lines.some(({ requiresShipping }) => requiresShipping);
  const isFree = quote?.total === 0;
  const provider = isFree ? undefined : ways.choice?.provider;

  return (
    <FormProvider {...form}>
      <form
        noValidate
        onFocus={() => void loadChecks()}
        onSubmit={(event) => void form.handleSubmit(checkout.pay)(event)}
        className="mt-8 grid items-start gap-x-16 gap-y-10 lg:grid-cols-[1fr_25rem]"
      >
        <div className="min-w-0 space-y-10">
          <AddressSteps
            {...{ home, homeForm, regular, needsShipping }}
            unreachable={ShippingUnavailable.in(error)?.message}
          />
          {needsShipping && (
            <ShippingStep
              rates={quote?.shippingMethods ?? []}
              chosenId={checkout.shippingMethodId}
              onChoose={checkout.chooseShipping}
            />
          )}
          <Step title="Payment">
            {isFree ? <Notice tone="good">There is nothing to pay.</Notice> : <WaysToPay {...ways} />}
          </Step>
        </div>
        <OrderSummary cart={cart} live={checkout}>
          {setback && <SetbackNotice setback={setback} takeFocus={setback === checkout.setback} />}
          <Button
            type="submit"
            size="large"
            disabled={!hydrated || !(isFree || provider)}
            busy={paying || checkout.outdated || form.formState.isSubmitting}
            className="w-full"
          >
            {isFree ? (
              'Place order'
            ) : (
              <span>
                Pay {quote && <Amount value={quote.total} currency={quote.currency} />}
                {provider === 'bank_transfer' && ' by bank transfer'}
              </span>
            )}
          </Button>
          <p role="status" className="text-muted mt-3 text-center text-sm">
            {paying && (provider === 'test' ? 'Waiting for your payment…' : 'Placing your order…')}
            {!paying && `You can cancel until your order ${needsShipping ? 'ships' : 'is sent'}.`}
          </p>
          {children}
        </OrderSummary>
      </form>
    </FormProvider>
  );
}
