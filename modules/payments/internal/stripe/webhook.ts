// A notice says what was true when it was written. Settling only ever moves forward, so repeats and old news do no harm.
import type Stripe from 'stripe';
import { Id } from '@modules/kernel';
import { isPassing, type ExternalContext } from '@modules/kernel/server';
import { NoteProviderRefund, SettleAttempt, SettleRefund, type Verdict } from '../..';
import { fromStripe } from './amounts';
import { connect, idOf, keysOf, loadSdk } from './client';
import { refundIdOf, refundVerdictOn } from './refunds';
import { attemptIdOf, FAILED, verdictOn } from './sessions';

type Ctx = ExternalContext<'payments'>;

const reply = (status: number, message: string) => Response.json({ message }, { status });

/** Stripe sends a notice again until it gets a 2xx, so that comes only after the commit. */
export async function receiveNotice(request: Request, ctx: Ctx): Promise<Response> {
  try {
    const { webhookSecret } = await keysOf(ctx);
    if (!webhookSecret) return reply(400, 'The shop has no signing secret. Enter it under Payments.');
    const event = await verified(request, webhookSecret);
    if (!event) return reply(400, 'The signature is wrong, or over five minutes old.');
    await actOn(event, ctx);
    return reply(200, 'Received.');
  } catch (err) {
    ctx.log.error({ err }, 'A notice from Stripe could not be handled');
    if (isPassing(err)) throw err;
    return reply(500, 'The shop could not do that just now. Send it again.');
  }
}

async function verified(request: Request, secret: string): Promise<Stripe.Event | undefined> {
  const [{ webhooks }, body] = await Promise.all([loadSdk(), request.arrayBuffer()]);
  try {
    return webhooks.constructEvent(Buffer.from(body), request.headers.get('stripe-signature') ?? '', secret);
  } catch {
    return undefined;
  }
}

async function actOn(event: Stripe.Event, ctx: Ctx): Promise<unknown> {
  switch (event.type) {
    case 'checkout.session.completed':
    case 'checkout.session.async_payment_succeeded':
    case 'checkout.session.expired':
      return settle(event.data.object, verdictOn(event.data.object), ctx);
    case 'checkout.session.async_payment_failed':
      return settle(event.data.object, FAILED, ctx);
    case 'refund.created':
    case 'refund.updated':
    case 'refund.failed':
      return noteRefund(event.data.object, event.livemode, ctx);
    default:
      return undefined;
  }
}

/** Gives the attempt's id, if the session is this shop's. */
async function settle(
  session: Stripe.Checkout.Session,
  verdict: Verdict,
  ctx: Ctx,
): Promise<string | undefined> {
  const id = Id.safeParse(attemptIdOf(session)).data;
  const ours = { id, provider: 'stripe', isTest: !session.livemode };
  if (!id || (await ctx.db.paymentsAttempt.count({ where: ours })) === 0) return undefined;
  await ctx.send(SettleAttempt, { attemptId: id, verdict });
  return id;
}

async function noteRefund(refund: Stripe.Refund, livemode: boolean, ctx: Ctx): Promise<void> {
  const verdict = refundVerdictOn(refund);
  const intent = idOf(refund.payment_intent);
  if (!intent) return;
  const refundId = Id.safeParse(refundIdOf(refund)).data;
  const ours = { id: refundId, attempt: { reference: intent } };
  if (refundId && (await ctx.db.paymentsRefund.count({ where: ours })) > 0)
    return ctx.send(SettleRefund, { refundId, ...verdict });

  // It was made at Stripe, and its notice may have overtaken the payment's own.
  const { stripe, isTest } = await connect(ctx);
  if (isTest === livemode) return;
  const [session] = (await stripe.checkout.sessions.list({ payment_intent: intent })).data;
  const attemptId = session && (await settle(session, verdictOn(session), ctx));
  if (!attemptId) return;
  const attempt = await ctx.db.paymentsAttempt.findFirst({ where: { id: attemptId, status: 'paid' } });
  if (!attempt) return;
  const amount = fromStripe(refund.amount, attempt.currency);
  await ctx.send(NoteProviderRefund, { attemptId, amount, ...verdict });
}
