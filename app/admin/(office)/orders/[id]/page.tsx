import type { Metadata } from 'next';
import { shopSettings } from '@app/_server/shop';
import { Slot } from '@app/_slots/office';
import { ButtonLink } from '@app/_ui/button';
import { Moment } from '@app/_ui/moment';
import { Notice } from '@app/_ui/notice';
import { OrderLines } from '@app/_ui/order-lines';
import { OrderTimeline } from '@app/_ui/order-timeline';
import { Totals } from '@app/_ui/totals';
import { Card, Columns, Facts } from '@app/admin/_ui/card';
import { PageHeader } from '@app/admin/_ui/page-header';
import { staffPage } from '@app/admin/_ui/staff-page';
import { actsAs, addressLines } from '@modules/kernel';
import { wasConfirmed, type OrderStatus } from '@modules/orders';
import { OrderBadges } from '../order-badges';
import { MarkPaid } from './by-hand';
import { CancelOrder } from './cancel-order';
import { DecideHold } from './decide-hold';
import { Live } from './live';
import { Notes } from './notes';
import { Payments } from './payments';
import { RefundOrder } from './refund-order';
import { Returns } from './returns';
import { ShipOrder } from './ship-order';
import { Shipments } from './shipments';
import { readyToLeave } from './units';

export const metadata: Metadata = { title: 'Order' };

/** Which buttons are worth showing. The procedures have the last word. */
const OFFERS: Partial<Record<OrderStatus, ('cancel' | 'decide' | 'ship')[]>> = {
  placed: ['cancel'],
  on_hold: ['decide'],
  confirmed: ['cancel', 'ship'],
  partially_shipped: ['ship'],
};

export default staffPage('/admin/orders/[id]', async ({ api, staff, params: { id: orderId } }) => {
  // The order is read first: a change after that reaches `Live`, which then reads everything again.
  const order = await api.orders.get({ orderId });
  const [attempts, shipments, { returns, returnable }, notes, hold, { locale }] = await Promise.all([
    api.payments.listAttempts({ orderId }),
    api.shipping.listShipments({ orderId }),
    api.returns.ofOrder({ orderId }),
    api.orders.listNotes({ orderId }),
    order.status === 'on_hold' ? api.checkout.getHold({ orderId }) : null,
    shopSettings(),
  ]);
  const offers = OFFERS[order.status] ?? [];
  const isManager = actsAs(staff, 'manager');
  const awaitsTransfer = order.status === 'placed' && order.paymentMethod === 'bank_transfer';
  const hasPacking = readyToLeave(order).some(({ line }) => line.requiresShipping);

  return (
    <>
      <PageHeader
        back={{ href: '/admin/orders', label: 'Orders' }}
        title={`Order ${order.number}`}
        badges={
          <span role="status" aria-label="Order status" className="flex">
            <OrderBadges order={order} />
          </span>
        }
        description={
          <>
            <Moment at={order.placedAt} /> · <Live order={order} />
          </>
        }
      >
        {offers.includes('cancel') && isManager && <CancelOrder order={order} />}
        {offers.includes('decide') && isManager && <DecideHold order={order} />}
        {awaitsTransfer && isManager && <MarkPaid order={order} />}
        {order.status !== 'placed' && isManager && <RefundOrder order={order} returnable={returnable} />}
        {offers.includes('ship') && <ShipOrder order={order} />}
      </PageHeader>

      {hold && (
        <Notice tone="warning">
          <strong className="font-semibold">Held before payment.</strong> {hold.reason}
          {!isManager && ' A manager can release or reject it.'}
        </Notice>
      )}
      {order.status === 'placed' && order.payBy && (
        <Notice>
          Waiting for {awaitsTransfer ? `a bank transfer with the reference ${order.number}` : 'payment'}. If
          it is not paid by <Moment at={order.payBy} />, the order is cancelled.
        </Notice>
      )}
      {order.isTest && offers.includes('ship') && (
        <Notice tone="warning">This is a test order. No real money was taken, so send no real goods.</Notice>
      )}

      <Columns
        side={
          <>
            <Card title="Customer">
              <Facts
                of={{
                  'E-mail': order.email,
                  [order.shippingMethod === null ? 'Address' : 'Ship to']: addressLines(
                    order.shippingAddress,
                    locale,
                  ).join('\n'),
                  'Shipping method': order.shippingMethod ?? 'No shipping needed',
                  Promotions: order.promotions.map(({ name, code }) => code ?? name).join(', '),
                }}
              />
              {wasConfirmed(order) && (
                <div className="mt-4 flex flex-wrap gap-2">
                  <ButtonLink tone="secondary" size="small" href={`/admin/orders/${orderId}/invoice`}>
                    Invoice
                  </ButtonLink>
                  {hasPacking && (
                    <ButtonLink tone="secondary" size="small" href={`/admin/orders/${orderId}/packing-slip`}>
                      Packing slip
                    </ButtonLink>
                  )}
                </div>
              )}
            </Card>
            <Payments order={order} attempts={attempts} isManager={isManager} />
            <Notes orderId={orderId} notes={notes} />
            <Slot name="order.side" props={{ api, staff, order }} />
          </>
        }
      >
        <Returns order={order} returns={returns} isManager={isManager} />
        <Shipments order={order} shipments={shipments} />
        <Card title="Items">
          <OrderLines showSku lines={order.lines} currency={order.currency} />
          <div className="border-line mt-4 border-t pt-4">
            <Totals totals={order} />
          </div>
        </Card>
        <Card title="Timeline">
          <OrderTimeline order={order} />
        </Card>
      </Columns>
    </>
  );
});
