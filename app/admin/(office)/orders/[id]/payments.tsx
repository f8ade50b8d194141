import type { ReactNode } from 'react';
import { Amount } from '@app/_ui/amount';
import { Moment } from '@app/_ui/moment';
import { Badge, type Tone } from '@app/_ui/notice';
import { Refresh } from '@app/_ui/refresh';
import { Card } from '@app/admin/_ui/card';
import type { Order } from '@modules/orders';
import type { Attempt } from '@modules/payments';
import { MarkPaid, MarkRefundSent } from './by-hand';

type Refund = Attempt['refunds'][number];

const PROVIDERS: Record<string, string> = {
  test: 'Test payment',
  bank_transfer: 'Bank transfer',
  stripe: 'Stripe',
};

const STATUSES: Record<(Attempt | Refund)['status'], { label: string; tone: Tone }> = {
  pending: { label: 'Pending', tone: 'warning' },
  paid: { label: 'Paid', tone: 'good' },
  declined: { label: 'Declined', tone: 'bad' },
  closed: { label: 'Not charged', tone: 'neutral' },
  succeeded: { label: 'Sent', tone: 'neutral' },
  failed: { label: 'Failed', tone: 'bad' },
};

const CAUSES: Record<Refund['cause'], string> = {
  cancellation: 'For the cancellation.',
  unwanted: 'The money came late, or twice.',
  staff: 'Given by staff.',
  return: 'For a return.',
  provider: 'Made at the provider.',
};

export function Payments({
  order,
  attempts,
  isManager,
}: {
  order: Order;
  attempts: Attempt[];
  isManager: boolean;
}): ReactNode {
  const { currency } = order;
  const transfers = attempts.filter(({ provider }) => provider === 'bank_transfer');
  const givenUp = transfers.every(({ status }) => status === 'closed') && transfers.at(-1);
  return (
    <Card flush title="Payments">
      {attempts.some((attempt) => awaitsProvider(attempt, order)) && <Refresh seconds={2} />}
      <ol className="divide-line divide-y text-sm">
        {attempts.length === 0 && <li className="text-muted p-4 sm:px-5">Nothing has been charged.</li>}
        {attempts.flatMap((attempt) => [
          <Movement
            key={attempt.id}
            {...attempt}
            currency={currency}
            title={PROVIDERS[attempt.provider] ?? attempt.provider}
            note={attempt.reason ?? attempt.reference}
          >
            {isManager && attempt === givenUp && <MarkPaid late order={order} />}
          </Movement>,
          ...attempt.refunds.map((refund) => (
            <Movement
              key={refund.id}
              {...refund}
              amount={-refund.amount}
              currency={currency}
              title="Refund"
              note={noteOf(refund)}
            >
              {isManager && refund.byHand && refund.status === 'pending' && (
                <MarkRefundSent refundId={refund.id} amount={refund.amount} currency={currency} />
              )}
            </Movement>
          )),
        ])}
      </ol>
    </Card>
  );
}

/** A refund that is sent and an attempt that is closed add nothing to the order's history, which `Live` follows. */
function awaitsProvider({ status, refunds }: Attempt, order: Order): boolean {
  const isClosing = status === 'pending' && order.status !== 'placed';
  return isClosing || refunds.some((refund) => refund.status === 'pending' && !refund.byHand);
}

function noteOf({ cause, status, byHand }: Refund): string {
  if (status === 'failed')
    return `${CAUSES[cause]} It did not reach the customer, and no longer counts as refunded.`;
  if (!byHand) return CAUSES[cause];
  return `${CAUSES[cause]} ${status === 'pending' ? 'Staff must send it from the bank.' : 'Paid back outside the shop.'}`;
}

interface MovementProps extends Pick<Attempt | Refund, 'status' | 'amount' | 'createdAt'> {
  title: string;
  currency: string;
  note: string | null;
  children: ReactNode;
}

function Movement({ title, status, amount, currency, createdAt, note, children }: MovementProps) {
  return (
    <li className="p-4 sm:px-5">
      <div className="flex flex-wrap items-center gap-x-2">
        <span className="font-medium">{title}</span>
        <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>
        <span className="ml-auto">
          <Amount value={amount} currency={currency} />
        </span>
      </div>
      <p className="text-muted mt-0.5">
        <Moment at={createdAt} />
      </p>
      {note && <p className="text-muted mt-0.5 text-xs">{note}</p>}
      {children && <div className="mt-2">{children}</div>}
    </li>
  );
}
