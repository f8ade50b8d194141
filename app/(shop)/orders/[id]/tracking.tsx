'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useRef, type ReactNode } from 'react';
import { useLiveOrder } from '@app/_client/live-order';
import { Amount } from '@app/_ui/amount';
import { ButtonLink } from '@app/_ui/button';
import { Badge, Notice } from '@app/_ui/notice';
import { OrderTimeline } from '@app/_ui/order-timeline';
import { wasConfirmed, type Order } from '@modules/orders';
import type { Method } from '@modules/payments';
import { forgetDraftOf } from '../../checkout/draft';
import { wasDeclined } from '../declined';
import { AmountDue } from './amount-due';
import { CancelOrder } from './cancel-order';
import { headlineOf } from './headline';
import { OrderCard } from './order-card';
import { Progress } from './progress';
import { Returns } from './returns';
import { waitOf, type Standing } from './standing';
import { useStanding } from './use-standing';

interface Props {
  initial: Order;
  initialStanding: Standing;
  methods: Method[];
  accessToken: string | undefined;
  /** What never changes about the order. */
  children: ReactNode;
}

export function Tracking({ initial, initialStanding, methods, accessToken, children }: Props): ReactNode {
  const router = useRouter();
  const { order, connected } = useLiveOrder(initial, accessToken);
  const heading = useRef<HTMLHeadingElement>(null);
  const standing = useStanding(initialStanding, order, accessToken);
  const wait = waitOf(order, standing.payment, standing.checking);
  const [title, text] = headlineOf(order, wait);
  const confirmed = wasConfirmed(order);

  useEffect(() => {
    if (confirmed) forgetDraftOf(order.id);
  }, [confirmed, order.id]);

  // Cancelling an unpaid order fills the cart again, and the header counts it.
  const justCancelled = order.status === 'cancelled' && initial.status !== 'cancelled';
  useEffect(() => {
    if (justCancelled) router.refresh();
  }, [justCancelled, router]);

  function onCancelled() {
    heading.current?.focus();
    if (!connected) router.refresh();
  }

  return (
    <div className="mx-auto grid max-w-5xl items-start gap-x-16 gap-y-12 lg:grid-cols-[1fr_25rem]">
      <div className="min-w-0 space-y-10">
        <div>
          <p className="text-muted mb-3 flex items-center gap-3 text-sm font-medium">
            Order {order.number}
            {order.isTest && <Badge tone="warning">Test order</Badge>}
          </p>
          <h1 ref={heading} tabIndex={-1} className="page-title outline-none">
            {title}
          </h1>
          <p className="text-muted mt-3">{text}</p>
          {order.status === 'cancelled' && !confirmed && (
            <ButtonLink href={wasDeclined(order) ? '/checkout' : '/cart'} className="mt-6">
              {wasDeclined(order) ? 'Back to checkout' : 'Back to your cart'}
            </ButtonLink>
          )}

          {order.status !== 'cancelled' && order.refunded > 0 && (
            <Notice className="mt-6">
              We have refunded <Amount value={order.refunded} currency={order.currency} />. It can take a few
              days to reach you.
            </Notice>
          )}
        </div>
        {(wait === 'unpaid' || wait === 'failed' || wait === 'transfer') && (
          <AmountDue {...{ order, accessToken, methods, standing }} />
        )}
        {order.status !== 'cancelled' && (
          <Progress status={order.status} hasParcel={order.shippingMethod !== null} />
        )}
        <Returns {...{ order, accessToken, standing }} />
        <section className="border-line border-t pt-8">
          <div className="mb-6 flex items-baseline justify-between gap-4">
            <h2 className="text-lg font-medium tracking-tight">Timeline</h2>
            <p role="status" className="text-muted flex items-center gap-2 text-xs">
              <span
                className={`size-1.5 rounded-full ${connected ? 'bg-pine' : 'bg-amber motion-safe:animate-pulse'}`}
              />
              {connected ? 'Updates live' : 'Reconnecting…'}
            </p>
          </div>
          <OrderTimeline order={order} />
        </section>
        <CancelOrder order={order} accessToken={accessToken} onCancelled={onCancelled} />
      </div>
      <OrderCard order={order} accessToken={accessToken} hasInvoice={standing.hasInvoice}>
        {children}
      </OrderCard>
    </div>
  );
}
