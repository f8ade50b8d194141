import type { ReactNode } from 'react';
import { addressLines, formatMoney } from '@modules/kernel';
import { taxByRate, wasConfirmed, type Invoice, type Order } from '@modules/orders';
import { ButtonLink } from './button';
import { DeadEnd } from './dead-end';
import { PrintBar } from './print-bar';
import { Refresh } from './refresh';
import { Article, dayOf, Particulars, Sheet, SheetTable } from './sheet';
import { Totals } from './totals';

interface Props {
  order: Order;
  invoice: Invoice | null;
  locale: string;
  orderPath: string;
}

/** The same for the shopper and for staff. */
export function PrintableInvoice({ order, invoice, locale, orderPath }: Props): ReactNode {
  if (!invoice) {
    return (
      <DeadEnd title="There is no invoice" text={`Order ${order.number} gets one a moment after it is paid.`}>
        <ButtonLink href={orderPath}>Back to the order</ButtonLink>
        {wasConfirmed(order) && <Refresh seconds={2} />}
      </DeadEnd>
    );
  }
  const { name, address, taxId, email } = invoice.seller;
  const money = (amount: number) => formatMoney(amount, order.currency, locale);
  const percent = (rate: number) =>
    (rate / 100).toLocaleString(locale, { style: 'percent', maximumFractionDigits: 4 });
  const rates = taxByRate(order);
  const isTaxed = rates.some((rate) => rate.percent > 0);
  const isDiscounted = order.discount > 0;

  return (
    <>
      <PrintBar orderPath={orderPath} />
      <Sheet
        title={order.isTest ? 'Test invoice' : 'Invoice'}
        reference={invoice.number}
        warning={order.isTest && 'This is a test. No real money was paid, and it is not a valid invoice.'}
        from={
          <>
            <p className="font-semibold">{name}</p>
            {[address, taxId && `Tax ID ${taxId}`, email].filter(Boolean).join('\n')}
          </>
        }
      >
        <Particulars
          of={{
            'Billed to': [...addressLines(order.shippingAddress, locale), order.email].join('\n'),
            'Invoice number': invoice.number,
            Date: dayOf(invoice.issuedAt, locale, invoice.seller.timeZone),
            Order: String(order.number),
          }}
        />
        <SheetTable
          label="Items"
          headings={[
            'Item',
            'Qty',
            'Price',
            'Amount',
            ...(isDiscounted ? ['Discount'] : []),
            ...(isTaxed ? ['Tax rate'] : []),
          ]}
          rows={order.lines.map((line) => [
            <Article key={line.id} {...line} />,
            line.quantity.toLocaleString(locale),
            money(line.unitPrice),
            money(line.total),
            ...(isDiscounted ? [line.discount > 0 && money(-line.discount)] : []),
            ...(isTaxed ? [percent(line.taxPercent)] : []),
          ])}
        />
        <div className="grid break-inside-avoid grid-cols-1 items-start gap-x-12 gap-y-8 sm:grid-cols-2">
          {isTaxed && (
            <SheetTable
              label="Tax by rate"
              headings={['Tax rate', 'Net', 'Tax']}
              rows={rates.map((rate) => [percent(rate.percent), money(rate.net), money(rate.tax)])}
            />
          )}
          <div className="sm:col-start-2">
            <Totals totals={{ ...order, paid: 0, refunded: 0 }} />
          </div>
        </div>
        <p className="text-muted break-before-avoid">
          Amounts are in {order.currency}
          {isTaxed && `, and prices ${order.pricesIncludeTax ? 'include' : 'exclude'} tax`}. Paid in full.
          {order.status === 'cancelled' && ' The order has since been cancelled.'}
          {order.refunded > 0 && ` Refunded since: ${money(order.refunded)}.`}
        </p>
      </Sheet>
    </>
  );
}
