import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useFormContext, useFormState } from 'react-hook-form';
import { useHydrated } from '@app/_client/hydrated';
import { ADDRESS_FIELDS, AddressFields, type TypedAddress } from '@app/_ui/address-fields';
import { SelectField, TextField } from '@app/_ui/field';
import { Link } from '@app/_ui/link';
import type { AddressForm } from '@modules/addresses';
import type { Address } from '@modules/kernel';
import type { Details } from './details';
import { readDraft } from './draft';
import { Step } from './step';

export interface Regular {
  email: string;
  addresses: Address[];
}

interface Props {
  home: TypedAddress;
  homeForm: AddressForm;
  /** The customer, if one is signed in. */
  regular: Regular | undefined;
  needsShipping: boolean;
  /** Why nothing ships to the chosen country. */
  unreachable: string | undefined;
}

export function AddressSteps({ home, homeForm, regular, needsShipping, unreachable }: Props): ReactNode {
  const { register, getValues, setValue, clearErrors } = useFormContext<Details>();
  const { errors, submitCount } = useFormState<Details>();
  const saved = regular?.addresses ?? [];

  const hydrated = useHydrated();
  const drafted = useMemo(() => (hydrated ? readDraft().shippingAddress : undefined), [hydrated]);
  const [picked, setPicked] = useState<TypedAddress>();
  const shown = picked ?? (drafted?.line1 ? drafted : home);

  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (submitCount > 0) box.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [submitCount]);

  function take(address: TypedAddress) {
    for (const field of ADDRESS_FIELDS) {
      const path = `shippingAddress.${field}` as const;
      if (getValues(path) === address[field]) continue;
      setValue(path, address[field]);
      clearErrors(
        field === 'country' ? ['shippingAddress.region', 'shippingAddress.postalCode', path] : path,
      );
    }
  }

  const complaints = Object.fromEntries(
    ADDRESS_FIELDS.map((field) => [`shippingAddress.${field}`, errors.shippingAddress?.[field]?.message]),
  );

  return (
    <div ref={box} className="space-y-10">
      <Step title="Contact">
        <TextField
          label="E-mail"
          hint="For your receipt and tracking link."
          type="email"
          maxLength={254}
          autoComplete="email"
          required
          defaultValue={regular?.email}
          error={errors.email?.message}
          {...register('email')}
        />
        {!regular && (
          <p className="text-muted mt-3 text-sm">
            Have an account?{' '}
            <Link href="/account/sign-in?next=/checkout" className="text-ink underline underline-offset-4">
              Sign in
            </Link>
          </p>
        )}
      </Step>
      <Step title={needsShipping ? 'Delivery address' : 'Billing address'}>
        {saved.length > 0 && (
          <SelectField
            label="Saved addresses"
            className="mb-4"
            value={saved.findIndex((address) => sameAs(address, shown))}
            onChange={({ target }) => setPicked(saved[Number(target.value)] ?? { country: home.country })}
          >
            {saved.map(({ name, line1, city }, index) => (
              <option key={index} value={index}>
                {name}, {line1}, {city}
              </option>
            ))}
            <option value={-1}>Another address</option>
          </SelectField>
        )}
        <AddressFields
          key={JSON.stringify(shown)}
          defaultValue={shown}
          defaultForm={shown.country === home.country ? homeForm : undefined}
          prefix="shippingAddress."
          errors={{ ...complaints, ...(unreachable && { 'shippingAddress.country': unreachable }) }}
          onChange={take}
        />
      </Step>
    </div>
  );
}

function sameAs(one: TypedAddress, other: TypedAddress): boolean {
  return ADDRESS_FIELDS.every((field) => (one[field] ?? '') === (other[field] ?? ''));
}
