import { setTimeout as sleep } from 'node:timers/promises';
import { isTRPCClientError } from '@trpc/client';
import type { AppRouter } from '@modules';
import type { Client } from './caller';
import type { Purchase } from './evidence';
import type { Provider } from './neighbours/provider';
import type { Wish } from './script';
import type { Goods, Shelves } from './shelves';

const shippingAddress = {
  name: 'A Shopper',
  line1: '1 High Street',
  city: 'Bath',
  postalCode: 'BA1 1AA',
  country: 'GB',
};

export interface Market {
  readonly guest: Client;
  readonly staff: Client;
  readonly shelves: Shelves;
  readonly provider: Provider;
}

interface Placed {
  orderId: string;
  accessToken: string;
  redirectUrl?: string;
}

/** One shopper's order and what becomes of it. Whatever the shop answers is noted in `purchase`. */
export class Visit {
  readonly purchase: Purchase;

  constructor(
    private readonly shopper: number,
    private readonly wish: Wish,
    private readonly market: Market,
  ) {
    this.purchase = {
      email: `shopper${shopper}@example.com`,
      payment: wish.payment === 'stripe' ? 'stripe' : wish.payment === 'decline' ? 'declined' : 'test',
      ...{ total: 0, orderIds: [], shipmentIds: [], refunded: 0, cancelled: false, soldOut: false },
    };
  }

  /** Resolves once the order is placed. The rest goes on beside the next shoppers, until `over` resolves. */
  async begin(): Promise<{ over: Promise<void> }> {
    const note = (error: unknown) => void (this.purchase.mishap = String(error));
    const replies = await this.order().catch(note);
    return { over: replies ? this.carryOn(replies).catch(note) : Promise.resolve() };
  }

  private async order(): Promise<Placed[]> {
    const { shelves } = this.market;
    // Two units, so that the shop could refund one of them twice.
    const plentiful = { ...shelves.plentiful(this.wish.shelf), quantity: 2 };
    if (this.wish.scarceUnits > 0) {
      const scarce = { ...shelves.scarce(this.shopper), quantity: this.wish.scarceUnits };
      const replies = await this.place([plentiful, scarce]).catch(expecting('OUT_OF_STOCK'));
      if (replies) return replies;
      this.purchase.soldOut = true;
    }
    return this.place([plentiful]);
  }

  private async place(basket: (Goods & { quantity: number })[]): Promise<Placed[]> {
    const { purchase, wish } = this;
    purchase.total = basket.reduce((total, { price, quantity }) => total + price * quantity, 0);
    const replies = await this.byKey(`order-of-${basket.length}`, (idempotencyKey) =>
      this.market.guest.checkout.placeOrder.mutate({
        idempotencyKey,
        items: basket.map(({ variantId, quantity }) => ({ variantId, quantity })),
        shippingAddress,
        email: purchase.email,
        expectedTotal: purchase.total,
        payment:
          wish.payment === 'stripe' ? { provider: 'stripe' } : { provider: 'test', outcome: wish.payment },
      }),
    );
    purchase.orderIds.push(...replies.map(({ orderId }) => orderId));
    return replies;
  }

  private async carryOn(replies: Placed[]): Promise<void> {
    const { sequel } = this.wish;
    const [order] = replies as [Placed];
    // Like a shopper with two tabs, this one pays wherever a reply leads.
    const pay = () => Promise.all(replies.map((reply) => this.pay(reply)));
    if (sequel === 'cancel unpaid') return this.cancel(order);
    if (sequel === 'cancel while paying') {
      await Promise.all([this.cancel(order), pay()]);
      return;
    }
    await pay();
    if (sequel === 'keep' || this.purchase.payment === 'declined') return;

    const lineId = await this.whenPaid(order);
    if (sequel === 'cancel when paid') await this.cancel(order);
    if (sequel === 'ship' || sequel === 'ship and refund') await this.ship(order, lineId);
    if (sequel === 'refund' || sequel === 'ship and refund') await this.refund(order, lineId);
  }

  private async pay({ orderId, accessToken, redirectUrl }: Placed): Promise<void> {
    if (this.wish.payment !== 'stripe') return;
    const { guest, provider } = this.market;
    // With no page to go to, the order's own page offers to pay.
    while (!redirectUrl) {
      await sleep(500);
      if ((await guest.orders.get.query({ orderId, accessToken })).status !== 'placed') return;
      const again = guest.checkout.payAgain.mutate({ orderId, accessToken, payment: { provider: 'stripe' } });
      redirectUrl = (await again.catch(expecting('INVALID_STATE')))?.redirectUrl;
    }
    await provider.pay(redirectUrl);
    if (this.wish.returns) await guest.checkout.checkPayment.mutate({ orderId, accessToken });
  }

  /** Gives the id of the plentiful line. */
  private async whenPaid({ orderId, accessToken }: Placed): Promise<string> {
    const { variantId } = this.market.shelves.plentiful(this.wish.shelf);
    for (;;) {
      await sleep(700);
      const { status, lines } = await this.market.guest.orders.get.query({ orderId, accessToken });
      if (status !== 'placed') return lines.find((line) => line.variantId === variantId)?.id ?? '';
    }
  }

  private async cancel({ orderId, accessToken }: Placed): Promise<void> {
    await this.market.guest.orders.cancel.mutate({ orderId, accessToken, reason: 'I changed my mind.' });
    this.purchase.cancelled = true;
  }

  /** One unit of two, so that the shop could ship it twice. */
  private async ship({ orderId }: Placed, lineId: string): Promise<void> {
    const replies = await this.byKey('shipment', (idempotencyKey) =>
      this.market.staff.shipping.ship.mutate({ orderId, idempotencyKey, lines: [{ lineId, quantity: 1 }] }),
    );
    this.purchase.shipmentIds.push(...replies.map(({ shipmentId }) => shipmentId));
  }

  private async refund({ orderId }: Placed, lineId: string): Promise<void> {
    const [reply] = await this.byKey('refund', (idempotencyKey) =>
      this.market.staff.returns.refund.mutate({ orderId, idempotencyKey, lines: [{ lineId, quantity: 1 }] }),
    );
    this.purchase.refunded = reply?.amount ?? 0;
  }

  /** Gives every reply. A refusal leaves the key free, so one of two calls may be refused and the other not. */
  private async byKey<Reply>(purpose: string, call: (key: string) => Promise<Reply>): Promise<Reply[]> {
    const send = () => call(`${this.purchase.email}/${purpose}`);
    const first = send();
    const calls = {
      never: () => [first],
      'at once': () => [first, send()],
      afterwards: () => [first, first.then(send)],
    };
    const outcomes = await Promise.allSettled(calls[this.wish.repeat]());
    const replies = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
    return replies.length > 0 ? replies : [await first];
  }
}

function expecting(reason: string): (error: unknown) => undefined {
  return (error) => {
    if (isTRPCClientError<AppRouter>(error) && error.data?.reason === reason) return undefined;
    throw error;
  };
}
