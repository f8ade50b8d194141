import { useState, type ReactNode } from 'react';
import { Notice } from '@app/_ui/notice';
import type { Method, PaymentChoice } from '@modules/payments';
import { Choice } from './choice';

export interface Paying {
  methods: Method[];
  /** Absent if the shop offers no way to pay. */
  choice: PaymentChoice | undefined;
  choose: (choice: PaymentChoice) => void;
}

const DEFAULTS: PaymentChoice[] = [
  { provider: 'stripe' },
  { provider: 'bank_transfer' },
  { provider: 'test', outcome: 'approve' },
];

const OUTCOMES = [
  { outcome: 'approve', label: 'Approve', description: 'Paid at once' },
  { outcome: 'decline', label: 'Decline', description: 'The bank says no' },
  { outcome: 'slow', label: 'Slow', description: 'Paid after 3 seconds' },
  { outcome: 'lost_reply', label: 'Lost reply', description: 'Paid, but the answer is lost' },
] as const;

/** What the shopper chose, for as long as it is on offer. Otherwise real money comes first. */
export function usePaying(methods: Method[]): Paying {
  const [chosen, choose] = useState<PaymentChoice>();
  const choice = [chosen, ...DEFAULTS].find((way) =>
    methods.some(({ provider }) => provider === way?.provider),
  );
  return { methods, choice, choose };
}

export function WaysToPay({ methods, choice, choose }: Paying): ReactNode {
  if (!choice) return <Notice tone="warning">This shop is not taking payments yet.</Notice>;
  const offer = (name: PaymentChoice['provider']) => methods.find(({ provider }) => provider === name);
  const radio = (way: PaymentChoice) => ({
    name: 'payment',
    checked: keyOf(way) === keyOf(choice),
    onChange: () => choose(way),
  });

  return (
    <div role="radiogroup" aria-label="How to pay" className="grid gap-3">
      {offer('stripe') && (
        <Choice
          label={offer('stripe')?.isTest ? 'Card (test mode)' : 'Card'}
          description="You pay on Stripe's secure page, and come back here."
          {...radio({ provider: 'stripe' })}
        />
      )}
      {offer('bank_transfer') && (
        <Choice
          label="Bank transfer"
          description="We show you our bank details, and set your items aside until the money arrives."
          {...radio({ provider: 'bank_transfer' })}
        />
      )}
      {offer('test') && (
        <div className="grid gap-3 sm:grid-cols-2">
          <p className="bg-amber-soft text-amber col-span-full rounded-lg px-4 py-3 text-sm">
            <strong className="font-semibold">Test payment.</strong> No card is needed and no money moves.
            Choose how the payment turns out.
          </p>
          {OUTCOMES.map(({ outcome, ...words }) => (
            <Choice key={outcome} {...words} {...radio({ provider: 'test', outcome })} />
          ))}
        </div>
      )}
    </div>
  );
}

function keyOf(way: PaymentChoice): string {
  return way.provider === 'test' ? way.outcome : way.provider;
}
