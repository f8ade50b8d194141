import type { Order, OrderLine, PricedLine, Totals } from './shapes';

/** Where the shopper follows the order, with no account. */
export function trackingPath({ id, accessToken }: { id: string; accessToken: string }): string {
  return `/orders/${id}?token=${accessToken}`;
}

export function wasConfirmed({ history }: Order): boolean {
  return history.some(({ type }) => type === 'confirmed');
}

/** The units of a line that are still to be shipped. */
export function waitingOf({ quantity, shipped, withdrawn }: OrderLine): number {
  return quantity - shipped - withdrawn;
}

/** What the shopper pays for a line. With `shippingPayableOf`, the lines add up to the order's total. */
export function payableOf({ total, discount, tax }: PricedLine, { pricesIncludeTax }: Totals): number {
  return total - discount + (pricesIncludeTax ? 0 : tax);
}

export function shippingPayableOf({ shipping, shippingTax, pricesIncludeTax }: Totals): number {
  return shipping + (pricesIncludeTax ? 0 : shippingTax);
}

/** Goods after their discount, and shipping, by tax rate from the highest. Net and tax add up to the order's total. */
export function taxByRate(
  order: Totals & { lines: PricedLine[] },
): { percent: number; net: number; tax: number }[] {
  const charges = [
    ...order.lines.map((line) => ({
      percent: line.taxPercent,
      gross: payableOf(line, order),
      tax: line.tax,
    })),
    ...(order.shipping > 0
      ? [{ percent: order.shippingTaxPercent, gross: shippingPayableOf(order), tax: order.shippingTax }]
      : []),
  ];
  const rates = new Map<number, { percent: number; net: number; tax: number }>();
  for (const { percent, gross, tax } of charges) {
    const sums = rates.get(percent) ?? { net: 0, tax: 0 };
    rates.set(percent, { percent, net: sums.net + gross - tax, tax: sums.tax + tax });
  }
  return [...rates.values()].sort((a, b) => b.percent - a.percent);
}
