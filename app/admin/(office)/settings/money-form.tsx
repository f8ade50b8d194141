'use client';

import { useState, type ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { useShop } from '@app/_client/shop';
import { SelectField } from '@app/_ui/field';
import { Notice } from '@app/_ui/notice';
import { Form } from '@app/admin/_ui/form';
import type { Pickable } from '@app/admin/_ui/picker';
import { formatMoney } from '@modules/kernel';

interface Props {
  currencies: Pickable[];
  locales: Pickable[];
  timeZones: Pickable[];
  hasOrders: boolean;
}

const SAMPLE_DAY = new Date('2030-12-31T12:00:00Z');

const optionsOf = (choices: Pickable[]) =>
  choices.map(({ id, label }) => (
    <option key={id} value={id}>
      {label}
    </option>
  ));

export function MoneyForm({ currencies, locales, timeZones, hasOrders }: Props): ReactNode {
  const api = useTRPCClient();
  const shop = useShop();
  const [chosen, setCurrency] = useState(shop.currency);
  const [locale, setLocale] = useState(shop.locale);
  const [timeZone, setTimeZone] = useState(shop.timeZone);
  const currency = hasOrders ? shop.currency : chosen;
  return (
    <Form
      submit="Save money and dates"
      done={
        currency === shop.currency && locale === shop.locale && timeZone === shop.timeZone
          ? 'Saved.'
          : undefined
      }
      action={() => api.settings.update.mutate({ currency, locale, timeZone })}
    >
      {(errors) => (
        <>
          <SelectField
            label="Currency"
            name="currency"
            value={currency}
            disabled={hasOrders}
            onChange={({ target }) => setCurrency(target.value)}
            hint={
              hasOrders
                ? `The shop has orders in ${currency}, so its currency can no longer change.`
                : 'Choose it first: any order fixes it for good, even a test order.'
            }
            error={errors.currency}
          >
            {optionsOf(currencies)}
          </SelectField>
          {currency !== shop.currency && (
            <Notice tone="warning">
              Nothing is converted. A price of {formatMoney(2800, shop.currency, locale)} becomes{' '}
              {formatMoney(2800, currency, locale)}. Check your prices, shipping rates and promotions
              afterwards.
            </Notice>
          )}
          <SelectField
            label="Locale"
            name="locale"
            value={locale}
            onChange={({ target }) => setLocale(target.value)}
            hint="How amounts and dates are written. The shop’s own words stay in English."
            error={errors.locale}
          >
            {optionsOf(locales)}
          </SelectField>
          {/* The browser's locale data may be of another year than the server's. */}
          <p aria-live="polite" className="bg-sand flex flex-wrap gap-x-5 rounded-lg px-4 py-3 text-sm">
            <span className="text-muted">Preview</span>
            <bdi suppressHydrationWarning>{formatMoney(1_234_550, currency, locale)}</bdi>
            <bdi suppressHydrationWarning>
              {SAMPLE_DAY.toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' })}
            </bdi>
          </p>
          <SelectField
            label="Time zone"
            name="timeZone"
            value={timeZone}
            onChange={({ target }) => setTimeZone(target.value)}
            hint="Where the shop’s days begin: for its sales figures, new invoices and deadlines in mail."
            error={errors.timeZone}
          >
            {optionsOf(timeZones)}
          </SelectField>
        </>
      )}
    </Form>
  );
}
