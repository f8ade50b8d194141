import { useEffect } from 'react';
import { useForm, type Resolver, type UseFormReturn } from 'react-hook-form';
import { ADDRESS_FIELDS, type TypedAddress } from '@app/_ui/address-fields';
import { InvalidInput, type Address } from '@modules/kernel';
import { keepDraft, readDraft } from './draft';

/** What the shopper fills in. Its paths are those of `checkout.placeOrder`. */
export interface Details {
  email: string;
  shippingAddress: Address;
  promotionCode?: string;
}

/** The checks bring zod, which would hold up the page. If they cannot be fetched, the server's still stand. */
export function loadChecks(): Promise<Resolver<Details>> {
  return import('./checks').then(
    ({ checks }) => checks,
    () => (values) => ({ values, errors: {} }),
  );
}

export function useDetailsForm(
  email: string | undefined,
  shippingAddress: TypedAddress,
): UseFormReturn<Details> {
  const form = useForm<Details>({
    resolver: async (...form) => (await loadChecks())(...form),
    defaultValues: { email, shippingAddress },
    shouldFocusError: false,
  });
  const { setValue, subscribe } = form;

  useEffect(() => {
    const draft = readDraft();
    if (draft.email && !email) setValue('email', draft.email);
    if (draft.promotionCode) setValue('promotionCode', draft.promotionCode);
    return subscribe({ formState: { values: true }, callback: ({ values }) => keepDraft(values) });
  }, [email, setValue, subscribe]);

  return form;
}

/** Puts the server's complaints beside their fields, and says whether there were any. */
export function showFieldErrors(error: unknown, { setError }: UseFormReturn<Details>): boolean {
  const messages = InvalidInput.in(error)?.details.fields ?? {};
  const fields = ['email', ...ADDRESS_FIELDS.map((field) => `shippingAddress.${field}` as const)] as const;
  const faulty = fields.filter((field) => messages[field]);
  for (const field of faulty) setError(field, { message: messages[field] });
  return faulty.length > 0;
}
