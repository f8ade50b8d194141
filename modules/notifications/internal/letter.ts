import type { OrderRecord } from '@modules/orders';

export type MailKind =
  'confirmed' | 'cancelled' | 'shipped' | 'delivered' | 'payment' | 'refund' | 'return' | 'alert' | 'account';

export interface Row {
  readonly label: string;
  readonly value: string;
  readonly isLink?: boolean;
}

export interface Goods {
  readonly title: string;
  readonly rows: readonly Row[];
}

/** What a mail says, as plain text. Its HTML and its text are both made from this, in this order. */
export interface Letter {
  readonly kind: MailKind;
  readonly subject: string;
  readonly heading: string;
  readonly paragraphs: readonly string[];
  /** The words on its link. */
  readonly button: string;
  readonly facts?: readonly Row[];
  readonly goods?: Goods;
  /** The last is the total. */
  readonly totals?: readonly Row[];
  readonly details?: readonly Row[];
}

export interface Letterhead {
  readonly shopName: string;
  /** Where the button leads. */
  readonly url: string;
  readonly footer: string;
}

/** The event says what happened. The order is as it is now, which may leave nothing worth saying. */
export type Composer<Data> = (
  event: Data,
  order: OrderRecord,
  locale: string,
  timeZone: string,
) => Letter | undefined;
