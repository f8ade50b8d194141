import { newId, now, type Notices } from './notices';

export class Refused extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly type = 'invalid_request_error',
  ) {
    super(code.replaceAll('_', ' '));
  }
}

const metadataIn = (form: URLSearchParams) =>
  Object.fromEntries(
    [...form].flatMap(([name, value]) => (name.startsWith('metadata[') ? [[name.slice(9, -1), value]] : [])),
  );

interface Session {
  id: string;
  object: string;
  livemode: boolean;
  created: number;
  url: string | null;
  status: string;
  payment_status: string;
  payment_intent: string | null;
  metadata: Record<string, string>;
  amount_total: number;
  currency: string | null;
  description: string | null;
  customer_email: string | null;
  success_url: string;
  cancel_url: string;
}

interface Payment {
  id: string;
  object: string;
  created: number;
  status: string;
  amount: number;
  currency: string | null;
}
type Intent = Payment & { livemode: boolean };
type Refund = Payment & { payment_intent: string; metadata: Record<string, string> };

/** What Stripe knows. A session is named by its id, or by the address of its page. */
export class Account {
  readonly sessions: Session[] = [];
  readonly intents = new Map<string | null, Intent>();
  readonly refunds: Refund[] = [];
  /** The least charge, which at Stripe follows the currency that the account is paid out in. */
  minimum = 30;
  /** How a new refund begins. */
  refundStatus = 'succeeded';

  constructor(
    private readonly url: string,
    readonly notices: Notices,
  ) {}

  session(name: string) {
    const session = this.sessions.findLast(({ id }) => name.endsWith(id));
    if (!session) throw new Refused(404, 'resource_missing');
    return session;
  }

  /** The amounts that have been taken. */
  charges() {
    return [...this.intents.values()]
      .filter(({ status }) => status === 'succeeded')
      .map(({ amount }) => amount);
  }

  createSession(form: URLSearchParams, livemode: boolean) {
    const price = (name: string) => form.get(`line_items[0][price_data]${name}`);
    const amount = Number(price('[unit_amount]')) * Number(form.get('line_items[0][quantity]'));
    if (!Number.isInteger(amount)) throw new Refused(400, 'parameter_invalid_integer');
    if (amount < this.minimum) throw new Refused(400, 'amount_too_small');
    if (amount > 99_999_999) throw new Refused(400, 'amount_too_large');
    const id = newId(livemode ? 'cs_live' : 'cs_test');
    this.sessions.push({
      ...{ id, object: 'checkout.session', livemode, created: now(), url: `${this.url}/pay/${id}` },
      ...{ status: 'open', payment_status: 'unpaid', payment_intent: null, metadata: metadataIn(form) },
      ...{ amount_total: amount, currency: price('[currency]'), description: price('[product_data][name]') },
      ...{ success_url: form.get('success_url')!, cancel_url: form.get('cancel_url')! },
      customer_email: form.get('customer_email'),
    });
    return this.session(id);
  }

  expire(name: string) {
    return this.change(this.open(name), 'expired', { status: 'expired', url: null });
  }

  /** What a shopper does on the page. A declined card leaves it open for another. */
  async pay(name: string, how: 'card' | 'declined' | 'delayed' = 'card') {
    const session = this.open(name);
    const status = { card: 'succeeded', declined: 'requires_payment_method', delayed: 'processing' }[how];
    const id = (session.payment_intent ??= newId('pi'));
    const { amount_total: amount, currency, livemode } = session;
    this.intents.set(id, {
      id,
      object: 'payment_intent',
      created: now(),
      status,
      amount,
      currency,
      livemode,
    });
    const paid = how === 'card' ? 'paid' : 'unpaid';
    if (how === 'declined')
      this.notices.raise('payment_intent.payment_failed', this.intents.get(id)!, livemode);
    else this.change(session, 'completed', { status: 'complete', payment_status: paid, url: null });
    await this.notices.arrived();
  }

  /** The bank's word on a delayed payment. */
  async clear(name: string, outcome: 'succeeded' | 'failed') {
    const session = this.session(name);
    const paid = outcome === 'succeeded';
    this.intents.get(session.payment_intent)!.status = paid ? 'succeeded' : 'requires_payment_method';
    this.change(session, `async_payment_${outcome}`, { payment_status: paid ? 'paid' : 'unpaid' });
    await this.notices.arrived();
  }

  createRefund(form: URLSearchParams) {
    const intent = this.intents.get(form.get('payment_intent'));
    if (intent?.status !== 'succeeded') throw new Refused(400, 'resource_missing');
    const amount = Number(form.get('amount'));
    if (!Number.isInteger(amount)) throw new Refused(400, 'parameter_invalid_integer');
    const refunded = this.refunds
      .filter(({ payment_intent, status }) => payment_intent === intent.id && status !== 'failed')
      .reduce((total, refund) => total + refund.amount, 0);
    if (refunded + amount > intent.amount) throw new Refused(400, 'charge_already_refunded');
    const refund = {
      ...{ id: newId('re'), object: 'refund', created: now(), amount, currency: intent.currency },
      ...{ payment_intent: intent.id, status: this.refundStatus, metadata: metadataIn(form) },
    };
    this.refunds.push(refund);
    this.notices.raise('refund.created', refund, intent.livemode);
    return refund;
  }

  /** A refund that someone makes in the Dashboard. */
  async refund(name: string, amount: number) {
    const payment_intent = this.session(name).payment_intent!;
    const refund = this.createRefund(new URLSearchParams({ payment_intent, amount: String(amount) }));
    await this.notices.arrived();
    return refund;
  }

  async endRefund(refund: Refund, status: 'succeeded' | 'failed') {
    refund.status = status;
    const { livemode } = this.intents.get(refund.payment_intent)!;
    this.notices.raise('refund.updated', refund, livemode);
    if (status === 'failed') this.notices.raise('refund.failed', refund, livemode);
    await this.notices.arrived();
  }

  private open(name: string) {
    const session = this.session(name);
    if (session.status !== 'open') throw new Refused(400, 'checkout_session_not_open');
    return session;
  }

  private change(session: Session, event: string, changes: object) {
    this.notices.raise(`checkout.session.${event}`, Object.assign(session, changes), session.livemode);
    return session;
  }
}
