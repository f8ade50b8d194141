'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { useTRPC } from '@app/_client/api';
import type { AddressForm } from '@modules/addresses';
import type { Address } from '@modules/kernel';
import { CountryField } from './country-field';
import { TextField } from './field';
import { labelOf, RegionField, UNSEEN } from './region-field';

/** An address as far as it has been filled in. Empty fields are left out. */
export type TypedAddress = Partial<Address> & Pick<Address, 'country'>;

interface Props {
  /** To show another address, give the component another `key`. */
  defaultValue: TypedAddress;
  /** The form of the default country, if the page came with it. */
  defaultForm?: AddressForm;
  /** Goes before each input's name, as in `shippingAddress.city`. */
  prefix?: string;
  /** By input name, as a refusal's `details.fields` has them. */
  errors?: Record<string, string | undefined>;
  onChange?: (address: TypedAddress) => void;
}

export const ADDRESS_FIELDS = ['name', 'line1', 'line2', 'city', 'region', 'postalCode', 'country'] as const;

/** Stands in until a country's own form is known. */
const ANYWHERE: AddressForm = {
  city: { label: 'Town or city', required: true },
  region: { label: 'State or region', required: false, choices: [] },
  postalCode: { label: 'Postcode', required: false, example: null },
};

/** The address in a form that holds `AddressFields`. */
function addressIn(form: HTMLFormElement, prefix = ''): TypedAddress {
  const data = new FormData(form);
  const entries = ADDRESS_FIELDS.map((field) => [field, data.get(prefix + field)] as const);
  return { country: '', ...Object.fromEntries(entries.filter(([, text]) => text)) };
}

/** A country's own fields, as named inputs. `onChange` hears the address as it is filled in. */
export function AddressFields({
  defaultValue,
  defaultForm,
  prefix = '',
  errors,
  onChange,
}: Props): ReactNode {
  const [first] = useState({ address: defaultValue, form: defaultForm });
  const [country, setCountry] = useState(first.address.country);
  const { data: form = ANYWHERE } = useQuery(
    useTRPC().addresses.form.queryOptions(
      { country },
      {
        initialData: country === first.address.country ? first.form : undefined,
        placeholderData: keepPreviousData,
        staleTime: Infinity,
      },
    ),
  );

  // The inputs are read once they have rendered, since one change can alter which of them count.
  const box = useRef<HTMLDivElement>(null);
  const [edits, setEdits] = useState(0);
  const report = useEffectEvent(() => {
    const owner = box.current?.closest('form');
    if (owner) onChange?.(addressIn(owner, prefix));
  });
  useEffect(() => report(), [edits, form]);

  const field = (name: keyof Address) => ({
    name: prefix + name,
    defaultValue: first.address[name],
    error: errors?.[prefix + name],
  });

  return (
    <div ref={box} onChange={() => setEdits((count) => count + 1)} className="grid grid-cols-2 gap-4">
      <CountryField {...field('country')} defaultValue={first.address.country} onChoose={setCountry} />
      <TextField
        label="Full name"
        autoComplete="shipping name"
        required
        className="col-span-2"
        {...field('name')}
      />
      <TextField
        label="Street address"
        autoComplete="shipping address-line1"
        required
        className="col-span-2"
        {...field('line1')}
      />
      <TextField
        label="Apartment or suite (optional)"
        autoComplete="shipping address-line2"
        className="col-span-2"
        {...field('line2')}
      />
      <TextField
        label={form.city.label}
        autoComplete="shipping address-level2"
        required
        className={!form.region === !form.postalCode ? 'col-span-2' : undefined}
        {...field('city')}
      />
      <RegionField rules={form.region} country={country} {...field('region')} />
      <TextField
        label={labelOf(form.postalCode ?? { label: 'Postcode', required: false })}
        hint={form.postalCode?.example ? `Like ${form.postalCode.example}` : undefined}
        autoComplete="shipping postal-code"
        required={form.postalCode?.required}
        maxLength={20}
        {...field('postalCode')}
        {...(!form.postalCode && { ...UNSEEN, name: undefined, label: '' })}
      />
    </div>
  );
}
