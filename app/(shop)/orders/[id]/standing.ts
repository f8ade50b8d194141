import type { PaymentState } from '@modules/checkout';
import { wasConfirmed, type Invoice, type Order } from '@modules/orders';
import type { Return } from '@modules/returns';

/** What other modules know of an order. */
export interface Standing {
  /** Null unless the order waits for its money. */
  payment: PaymentState | null;
  returns: Return[];
  returnable: Return['lines'];
  hasInvoice: boolean;
}

interface Sources {
  payment: () => Promise<PaymentState | null>;
  returns: () => Promise<Pick<Standing, 'returns' | 'returnable'>>;
  invoice: () => Promise<Invoice | null>;
}

/** Asks only for what the order can have by now. */
export async function standingOf(order: Order, ask: Sources): Promise<Standing> {
  const [payment, returns, invoice] = await Promise.all([
    order.status === 'placed' ? ask.payment() : null,
    order.lines.some(({ shipped }) => shipped > 0) ? ask.returns() : { returns: [], returnable: [] },
    wasConfirmed(order) ? ask.invoice() : null,
  ]);
  return { payment, ...returns, hasInvoice: invoice !== null };
}

export type Wait = 'checking' | 'settling' | 'processing' | 'transfer' | 'failed' | 'unpaid';

/** What an unpaid order is waiting for. */
export function waitOf({ status }: Order, payment: PaymentState | null, checking: boolean): Wait | undefined {
  if (status !== 'placed') return undefined;
  if (checking || payment?.status === 'paid') return 'checking';
  if (!payment || payment.provider === 'test') return 'settling';
  if (payment.status === 'declined') return 'failed';
  if (payment.processing) return 'processing';
  return payment.instructions === null ? 'unpaid' : 'transfer';
}
