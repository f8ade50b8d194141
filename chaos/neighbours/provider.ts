import { setTimeout as sleep } from 'node:timers/promises';
import { startFakeStripe } from '../../tests/support/fake-stripe';
import type { Notice } from '../../tests/support/fake-stripe/notices';
import type { Charge } from '../evidence';
import { Temper } from './temper';

/** Longer than the shop waits. */
const SILENCE_MS = 9_000;
const LATE_COPY_MS = 1_500;

export interface Provider {
  readonly env: Record<string, string>;
  readonly temper: Temper;
  /** Starts sending notices, each until the shop takes it. */
  notify(post: (request: Request) => Promise<Response>): void;
  /** Pays on a page, unless that is no longer open. */
  pay(page: string): Promise<void>;
  /** Notices that the shop has yet to take. */
  owed(): number;
  charges(): Charge[];
  close(): Promise<void>;
}

/** The fake Stripe. When silent or repetitive it does the work and loses the reply, and it repeats notices. */
export async function openProvider(): Promise<Provider> {
  const stripe = await startFakeStripe();
  const { account, api, notices } = stripe;
  const temper = new Temper(SILENCE_MS);
  const sending = new Set<Promise<unknown>>();
  let toRepeat = 0;
  let pump: NodeJS.Timeout | undefined;

  api.before = async () => {
    const mood = await temper.meet();
    if (mood === 'repetitive') toRepeat++;
    return mood === 'silent' || mood === 'repetitive' ? 'lost_reply' : undefined;
  };
  notices.hold();

  const deliver = async (notice: Notice, afterMs: number) => {
    await sleep(afterMs);
    // Only the end of the run makes a post fail for good.
    while ((await notices.deliver(notice).catch(() => 200)) !== 200) await sleep(1000);
  };
  const send = (notice: Notice) => {
    const delays = toRepeat > 0 ? [0, 0, LATE_COPY_MS] : [0];
    toRepeat = Math.max(0, toRepeat - 1);
    const sent: Promise<unknown> = Promise.all(delays.map((ms) => deliver(notice, ms))).then(() =>
      sending.delete(sent),
    );
    sending.add(sent);
  };
  const flush = () => notices.take().forEach(send);

  return {
    env: stripe.env,
    temper,
    notify(post) {
      notices.sendTo('http://127.0.0.1/api/webhooks/stripe', post);
      pump = setInterval(flush, 20);
    },
    async pay(page) {
      if (account.session(page).status === 'open') await account.pay(page);
    },
    owed() {
      flush();
      return sending.size;
    },
    charges: () =>
      account.sessions
        .filter(({ payment_status }) => payment_status === 'paid')
        .map((session) => ({
          email: session.customer_email ?? '',
          orderNumber: Number(session.description?.replace('Order ', '')),
          amount: session.amount_total,
          refunds: account.refunds
            .filter(({ payment_intent }) => payment_intent === session.payment_intent)
            .map(({ amount }) => amount),
        })),
    async close() {
      clearInterval(pump);
      temper.calmDown();
      await stripe.close();
    },
  };
}
