import { command, invalidField, InvalidState } from '@modules/kernel';
import type { ExternalContext, Handler } from '@modules/kernel/server';
import { ReviewMethods, SaveStripeKeys, type CheckStripeKey, type GetStripeKeys } from '../..';
import { ensureSetup, setupOf } from '../setup';
import { answerIn, clientFor, keysOf, modeOf } from './client';

export const StoreStripeKeys = command('payments.StoreStripeKeys', { input: SaveStripeKeys.input });

export const getStripeKeys: Handler<typeof GetStripeKeys> = async (_, ctx) => {
  const { stripeSecretKey, stripeWebhookSecret, baseUrl } = ctx.config;
  const { secretKey, webhookSecret } = await keysOf(ctx);
  const sourceOf = (key: string | null, fixed?: string) => (key ? (fixed ? 'environment' : 'saved') : null);
  return {
    secretKey: sourceOf(secretKey, stripeSecretKey),
    webhookSecret: sourceOf(webhookSecret, stripeWebhookSecret),
    webhookUrl: `${baseUrl}/api/webhooks/stripe`,
  };
};

export const saveStripeKeys: Handler<typeof SaveStripeKeys> = async (keys, ctx) => {
  const { secretKey, webhookSecret } = keys;
  if (secretKey && ctx.config.stripeSecretKey)
    throw invalidField('secretKey', 'The setting STRIPE_SECRET_KEY gives this key. Change it there.');
  if (webhookSecret && ctx.config.stripeWebhookSecret)
    throw invalidField(
      'webhookSecret',
      'The setting STRIPE_WEBHOOK_SECRET gives this secret. Change it there.',
    );
  if (secretKey) await tryOut(secretKey, ctx);
  else if (!(await keysOf(ctx)).secretKey) throw invalidField('secretKey', 'Paste the secret key.');
  else if (!webhookSecret) throw invalidField('webhookSecret', 'Paste a new key or a new signing secret.');
  await ctx.send(StoreStripeKeys, keys);
};

export const checkStripeKey: Handler<typeof CheckStripeKey> = async (_, ctx) => {
  // The setting is looked at first, so that it can be checked before there is a database.
  const secretKey = ctx.config.stripeSecretKey ?? (await keysOf(ctx)).secretKey;
  if (!secretKey) throw invalidField('secretKey', 'Paste the secret key.');
  await tryOut(secretKey, ctx);
};

async function tryOut(secretKey: string, ctx: ExternalContext<'payments'>): Promise<void> {
  const stripe = await clientFor(secretKey, ctx);
  try {
    const used = [stripe.checkout.sessions, stripe.paymentIntents, stripe.refunds];
    await Promise.all(used.map((resource) => resource.list({ limit: 1 })));
  } catch (err) {
    const { statusCode } = answerIn(err);
    if (statusCode === 401)
      throw invalidField(
        'secretKey',
        'Stripe does not know this key. Copy it again from Stripe’s Dashboard.',
      );
    if (statusCode === 403)
      throw invalidField(
        'secretKey',
        'Let this key write Checkout Sessions and refunds, and read payment intents.',
      );
    ctx.log.warn({ err }, 'Stripe could not check a key');
    throw InvalidState('Stripe did not answer, so nothing was saved. Try again in a moment.');
  }
}

export const storeStripeKeys: Handler<typeof StoreStripeKeys> = async ({ secretKey, webhookSecret }, ctx) => {
  await ensureSetup(ctx);
  const { stripeMode } = await setupOf(ctx);
  // Each mode has webhooks of its own, so the other's secret would only hide that one is missing.
  const sameMode = !secretKey || modeOf(secretKey) === stripeMode;
  await ctx.sql`
    update payments.setup set stripe_secret_key = coalesce(${secretKey}, stripe_secret_key),
      stripe_webhook_secret = coalesce(${webhookSecret}, case when ${sameMode} then stripe_webhook_secret end)`;
  await ctx.send(ReviewMethods, {});
};
