import { z } from 'zod';
import { external, InvalidInput, InvalidState, Nothing, query } from '@modules/kernel';

/** The events that the shop's webhook at Stripe must be sent. */
export const STRIPE_EVENTS = [
  'checkout.session.completed',
  'checkout.session.async_payment_succeeded',
  'checkout.session.async_payment_failed',
  'checkout.session.expired',
  'refund.created',
  'refund.updated',
  'refund.failed',
] as const;

const KeySource = z.enum(['environment', 'saved']).nullable();

/** Where each key comes from, and never the key. */
export const StripeKeys = z.object({
  secretKey: KeySource,
  webhookSecret: KeySource,
  webhookUrl: z.string(),
});
export type StripeKeys = z.output<typeof StripeKeys>;

export const GetStripeKeys = query('payments.GetStripeKeys', { input: Nothing, output: StripeKeys });

/** Stripe is asked first whether it knows the secret key. What is left out stays as it is. */
export const SaveStripeKeys = external('payments.SaveStripeKeys', {
  input: z.object({
    secretKey: z
      .string()
      .trim()
      .regex(/^[sr]k_(test|live)_\w{1,250}$/, 'Paste the secret key, which begins with sk_live_ or sk_test_.')
      .optional(),
    webhookSecret: z
      .string()
      .trim()
      .regex(/^whsec_[\w+/=]{1,250}$/, 'Paste the signing secret, which begins with whsec_.')
      .optional(),
  }),
  refusals: [InvalidInput, InvalidState],
});

/** Asks Stripe whether the shop's secret key can do all that the shop needs. It changes nothing, here or there. */
export const CheckStripeKey = external('payments.CheckStripeKey', {
  input: Nothing,
  refusals: [InvalidInput, InvalidState],
});
