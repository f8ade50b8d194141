import { createHmac, randomUUID } from 'node:crypto';

export const WEBHOOK_SECRET = 'whsec_fake';

export const newId = (prefix: string) => `${prefix}_${randomUUID().replaceAll('-', '')}`;
export const now = () => Math.floor(Date.now() / 1000);

export function noticeOf(type: string, object: object, livemode = false) {
  const data = { object: structuredClone(object) };
  return { id: newId('evt'), object: 'event', type, livemode, created: now(), data };
}

export type Notice = ReturnType<typeof noticeOf>;
type Receiver = (request: Request) => Promise<Response>;

/** Notices go out at once. After `hold`, a test can `take` them, and `deliver` them late, twice, reversed or never. */
export class Notices {
  private target: { url: string; receive: Receiver } | undefined;
  private held: Notice[] | undefined;
  private readonly underWay: Promise<unknown>[] = [];

  /** A shop in this process takes its notices through `receive`. */
  sendTo(url: string, receive: Receiver = fetch) {
    this.target = { url, receive };
  }

  hold() {
    this.held ??= [];
  }

  /** Gives what has been held, oldest first, and goes on holding. */
  take() {
    return this.held?.splice(0) ?? [];
  }

  /** Delivers what is held, in order, and stops holding. */
  async release() {
    const notices = this.take();
    this.held = undefined;
    for (const notice of notices) await this.deliver(notice);
  }

  raise(type: string, object: object, livemode: boolean) {
    const notice = noticeOf(type, object, livemode);
    if (this.held) this.held.push(notice);
    else if (this.target) this.underWay.push(this.deliver(notice).catch(() => 'lost'));
  }

  /** Waits until the shop has answered all that went out. */
  async arrived() {
    while (this.underWay.length > 0) await Promise.all(this.underWay.splice(0));
  }

  /** Signs it anew, and gives the shop's HTTP status. */
  async deliver(notice: Notice, { secret = WEBHOOK_SECRET, signedAt = now() } = {}) {
    // Indented as Stripe's are, so that a receiver that parses before it verifies is found out.
    const body = JSON.stringify(notice, null, 2);
    const signature = createHmac('sha256', secret).update(`${signedAt}.${body}`).digest('hex');
    const headers = {
      'content-type': 'application/json',
      'stripe-signature': `t=${signedAt},v1=${signature}`,
    };
    const { url, receive } = this.target!;
    const response = await receive(new Request(url, { method: 'POST', headers, body }));
    await response.text();
    return response.status;
  }
}
