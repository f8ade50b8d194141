import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { shopSettings } from '@app/_server/shop';
import { ButtonLink } from '@app/_ui/button';
import { DeadEnd } from '@app/_ui/dead-end';
import { PrintBar } from '@app/_ui/print-bar';
import { Article, dayOf, Particulars, Sheet, SheetTable } from '@app/_ui/sheet';
import { staffPage } from '@app/admin/_ui/staff-page';
import { addressLines } from '@modules/kernel';
import { readyToLeave, withLines } from '../units';

export const metadata: Metadata = { title: 'Packing slip' };

/** For the parcel in the query, or else for what waits to be shipped. It shows no prices. */
export default staffPage(
  '/admin/orders/[id]/packing-slip',
  async ({ api, params: { id: orderId }, query }) => {
    const [order, shipments, shop] = await Promise.all([
      api.orders.get({ orderId }),
      api.shipping.listShipments({ orderId }),
      shopSettings(),
    ]);
    const parcel = query.parcel ? (shipments.find(({ id }) => id === query.parcel) ?? notFound()) : undefined;
    const packed = parcel ? withLines(order, parcel.lines) : readyToLeave(order);
    const units = packed.filter(({ line }) => line.requiresShipping);
    const orderPath = `/admin/orders/${orderId}`;
    if (units.length === 0) {
      return (
        <DeadEnd
          title="There is nothing to pack"
          text={`Nothing of order ${order.number} is ready to be shipped.`}
        >
          <ButtonLink href={orderPath}>Back to the order</ButtonLink>
        </DeadEnd>
      );
    }
    return (
      <>
        <PrintBar orderPath={orderPath} />
        <Sheet
          title="Packing slip"
          reference={`Order ${order.number}`}
          warning={order.isTest && 'Test order. No real money was paid, so send no real goods.'}
          from={
            <>
              <p className="font-semibold">{shop.name}</p>
              {[shop.address, shop.email].filter(Boolean).join('\n')}
            </>
          }
        >
          <Particulars
            of={{
              'Ship to': addressLines(order.shippingAddress, shop.locale).join('\n'),
              Order: `${order.number}\n${dayOf(order.placedAt, shop.locale, shop.timeZone)}`,
              Shipping: [order.shippingMethod, parcel?.carrier, parcel?.trackingNumber]
                .filter(Boolean)
                .join('\n'),
            }}
          />
          <SheetTable
            label="Items"
            headings={['Item', 'Ordered', 'In this parcel']}
            rows={units.map(({ line, quantity }) => [
              <Article key={line.id} {...line} />,
              line.quantity,
              <strong key="packed">{quantity}</strong>,
            ])}
          />
        </Sheet>
      </>
    );
  },
);
