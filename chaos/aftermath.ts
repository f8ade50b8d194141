// What can be learnt through the API once the faults are over.
import type { Crowd } from './crowd';
import type { Evidence, Order } from './evidence';
import type { Stage } from './stage';

/** Work that is still to be done, anywhere. */
export async function undoneIn({ staff, provider, endpointId }: Stage, crowd: Crowd): Promise<string[]> {
  const outside = { 'visits under way': crowd.underWay, "provider's notices to take": provider.owed() };
  const { backlog, parked } = await staff.system.status.query();
  const retrying = await staff.system.listRetrying.query();
  const { items } = await staff.webhooks.listDeliveries.query({ endpointId, status: 'pending', limit: 1 });
  return [
    ...Object.entries({ ...outside, 'in the backlog': backlog, parked })
      .filter(([, count]) => count > 0)
      .map(([what, count]) => `${count} ${what}`),
    ...retrying.map(({ task, attempts, error }) => `${task} waits after attempt ${attempts}: ${error}`),
    ...items.map(() => 'webhooks are pending'),
  ];
}

export async function gather(stage: Stage): Promise<Omit<Evidence, 'purchases' | 'settling'>> {
  const { staff, provider, mail, receiver, shelves } = stage;
  // Copied first, so that nothing counts which arrives later.
  const heard = { charges: provider.charges(), mail: [...mail.mail], deliveries: [...receiver.deliveries] };
  const orders: Order[] = [];
  let cursor: string | null | undefined;
  do {
    const page = await staff.orders.list.query({ cursor: cursor ?? undefined, limit: 50 });
    orders.push(...(await Promise.all(page.items.map(({ id }) => staff.orders.get.query({ orderId: id })))));
    cursor = page.nextCursor;
  } while (cursor);

  const stock = [];
  for (const { variantId, supplied } of shelves.goods) {
    const { available } = await staff.inventory.getStock.query({ variantId });
    stock.push({ variantId, supplied, available });
  }
  const { violations } = await staff.system.audit.query();
  const audit = violations.map(({ check, subject, message }) => `${check}, ${subject}: ${message}`);
  return { ...heard, orders, stock, audit };
}
