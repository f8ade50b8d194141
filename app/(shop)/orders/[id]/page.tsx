import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { procedures, shopSettings } from '@app/_server/shop';
import { Slot } from '@app/_slots/shop';
import { addressLines } from '@modules/kernel';
import { first, unlessRefused, type SearchParams } from '../../_parts/requests';
import { paymentMethods } from '../../_parts/terms';
import { standingOf } from './standing';
import { Tracking } from './tracking';

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

export const metadata: Metadata = { title: 'Your order', robots: { index: false } };

export default async function OrderPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [api, { locale }, { id }, { token }] = await Promise.all([
    procedures(),
    shopSettings(),
    params,
    searchParams,
  ]);
  const accessToken = first(token);
  const access = { orderId: id, accessToken };
  const order = await unlessRefused(api.orders.get(access));
  if (!order) notFound();
  const standing = await standingOf(order, {
    payment: () => api.checkout.payment(access),
    returns: () => api.returns.ofOrder(access),
    invoice: () => api.orders.invoice(access),
  });

  return (
    <Tracking
      initial={order}
      initialStanding={standing}
      accessToken={accessToken}
      methods={await paymentMethods()}
    >
      <dl className="space-y-5 text-sm">
        <Fact
          label={order.shippingMethod === null ? 'Billing address' : 'Delivery address'}
          lines={addressLines(order.shippingAddress, locale)}
        />
        <Fact label="Shipping method" lines={[order.shippingMethod ?? 'No shipping needed']} />
        <Fact label="Updates go to" lines={[order.email]} />
      </dl>
      <Slot name="order.below" props={{ order, accessToken }} />
    </Tracking>
  );
}

function Fact({ label, lines }: { label: string; lines: string[] }) {
  return (
    <div>
      <dt className="font-medium">{label}</dt>
      <dd className="text-muted mt-1 whitespace-pre-line">{lines.join('\n')}</dd>
    </div>
  );
}
