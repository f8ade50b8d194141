import type { IncomingMessage, ServerResponse } from 'node:http';
import { Refused, type Account } from './account';

export const TEST_KEY = 'sk_test_fake';
export const LIVE_KEY = 'sk_live_fake';

/** `down` hangs up unread. `lost_reply` does the work, then hangs up. `error` is a 500 that is kept under its key. */
type Fault = 'down' | 'lost_reply' | 'error';

const answer = (status: number, body: unknown, headers = {}) => ({
  status,
  body: JSON.stringify(body),
  headers,
});
const refusal = ({ status, code, type, message }: Refused) =>
  answer(status, { error: { type, code, message } });

export class Api {
  readonly requests: { call: string; key?: string; params: Record<string, string> }[] = [];
  readonly secretKeys = new Set([TEST_KEY, LIVE_KEY]);
  /** By idempotency key. Clear it to let a day pass. */
  readonly results = new Map();
  /** Runs before each call, such as `POST /v1/refunds`. It may take its time, and may name a fault. */
  before: (call: string) => Fault | undefined | Promise<Fault | undefined> = () => undefined;
  private readonly running = new Set();

  constructor(private readonly account: Account) {}

  async serve(request: IncomingMessage, path: string, form: URLSearchParams, response: ServerResponse) {
    const call = `${request.method} ${path}`;
    const key = request.headers['idempotency-key'] as string | undefined;
    const secretKey = request.headers.authorization?.replace('Bearer ', '') ?? '';
    this.requests.push({ call, key, params: Object.fromEntries(form) });
    const send = ({ status, body, headers }: ReturnType<typeof answer>) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(body);

    if (!this.secretKeys.has(secretKey))
      return send(refusal(new Refused(401, `Invalid API Key: ${secretKey}`)));
    if (this.running.has(key)) return send(refusal(new Refused(409, 'idempotency_key_in_use')));
    if (key) this.running.add(key);
    const fault = await this.before(call);
    this.running.delete(key);
    if (fault === 'down') return response.destroy();
    const result = this.once(key, `${call} ${form}`, () =>
      fault === 'error'
        ? answer(
            500,
            { error: { type: 'api_error', message: 'Failed.' } },
            { 'stripe-should-retry': 'false' },
          )
        : answer(200, this.perform(call, form, secretKey.includes('_live_'))),
    );
    return fault === 'lost_reply' ? response.destroy() : send(result);
  }

  /** A key's first result is replayed, even a 500. A request that is refused is not kept. */
  private once(key: string | undefined, request: string, work: () => ReturnType<typeof answer>) {
    const first = this.results.get(key);
    if (first?.request === request)
      return { ...first, headers: { ...first.headers, 'idempotent-replayed': 'true' } };
    if (first) return refusal(new Refused(400, 'other_parameters', 'idempotency_error'));
    try {
      const result = work();
      if (key) this.results.set(key, { ...result, request });
      return result;
    } catch (error) {
      if (error instanceof Refused) return refusal(error);
      throw error;
    }
  }

  private perform(call: string, form: URLSearchParams, livemode: boolean) {
    const { account } = this;
    const inMode = (session: { livemode: boolean }) => session.livemode === livemode;
    const id = /(cs|re)_\w+/.exec(call)?.[0];
    const session = id ? account.sessions.findLast((made) => made.id === id && inMode(made)) : undefined;
    const refund = account.refunds.findLast((made) => made.id === id);
    if (id && !session && !refund) throw new Refused(404, 'resource_missing');

    switch (id ? call.replace(id, 'ID') : call) {
      case 'POST /v1/checkout/sessions':
        return account.createSession(form, livemode);
      case 'GET /v1/checkout/sessions':
        return pageOf(account.sessions.filter(inMode), form);
      case 'GET /v1/checkout/sessions/ID':
        return form.get('expand[0]') === 'payment_intent'
          ? { ...session, payment_intent: account.intents.get(session!.payment_intent) ?? null }
          : session;
      case 'POST /v1/checkout/sessions/ID/expire':
        return account.expire(session!.id);
      case 'GET /v1/payment_intents':
        return pageOf([...account.intents.values()], form);
      case 'POST /v1/refunds':
        return account.createRefund(form);
      case 'GET /v1/refunds':
        return pageOf(account.refunds, form);
      case 'GET /v1/refunds/ID':
        return refund;
      default:
        throw new Refused(404, 'unrecognized_request_url');
    }
  }
}

/** Newest first. */
function pageOf(
  objects: { id: string; created: number; payment_intent?: string | null }[],
  form: URLSearchParams,
) {
  const [from, to] = [Number(form.get('created[gte]')), Number(form.get('created[lte]') ?? Infinity)];
  const found = objects
    .filter(({ created }) => created >= from && created <= to)
    .filter(
      ({ payment_intent }) => !form.has('payment_intent') || payment_intent === form.get('payment_intent'),
    )
    .reverse();
  const start = found.findIndex(({ id }) => id === form.get('starting_after')) + 1;
  const end = start + Number(form.get('limit') ?? 10);
  return { object: 'list', data: found.slice(start, end), has_more: end < found.length };
}
