// All that the judge sees. None of it is read from the database.
import type { Order as FullOrder } from '@modules/orders';

/** One shopper's visit, as the shopper and staff were told of it. */
export interface Purchase {
  readonly email: string;
  readonly payment: 'stripe' | 'test' | 'declined';
  total: number;
  /** What each reply named. All the calls of a kind had one key. */
  readonly orderIds: string[];
  readonly shipmentIds: string[];
  /** The amount of the one refund that staff asked for. */
  refunded: number;
  cancelled: boolean;
  soldOut: boolean;
  /** Why the visit could not be finished. */
  mishap?: string;
}

/** A payment that the provider took. */
export interface Charge {
  readonly email: string;
  readonly orderNumber: number;
  readonly amount: number;
  readonly refunds: number[];
}

export interface Mail {
  readonly id: string;
  readonly subject: string;
  /** The mail server kept it, but told the shop to try again. */
  readonly askedAgain: boolean;
}

export interface Delivery {
  readonly id: string;
  readonly type: string;
  readonly orderId: string;
}

export type Order = Pick<FullOrder, 'id' | 'number' | 'email' | 'status' | 'total' | 'paid' | 'refunded'> & {
  lines: Pick<FullOrder['lines'][number], 'variantId' | 'quantity' | 'withdrawn'>[];
  history: Pick<FullOrder['history'][number], 'type'>[];
};

export interface Evidence {
  readonly purchases: Purchase[];
  readonly charges: Charge[];
  readonly mail: Mail[];
  readonly deliveries: Delivery[];
  /** Every order that the API lists at the end. */
  readonly orders: Order[];
  /** What each variant began with, and what the API offers of it at the end. */
  readonly stock: { variantId: string; supplied: number; available: number | null }[];
  /** From the last restart. `undone` is what was still to do when the time was up. */
  readonly settling: { seconds: number; undone: string[] };
  readonly audit: string[];
}
