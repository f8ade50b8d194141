import type { z } from 'zod';
import { ProductChanged } from '@modules/catalog';
import { AvailabilityChanged } from '@modules/inventory';
import type { Event, MessageName } from '@modules/kernel';
import { newId, type Context, type Subscriber } from '@modules/kernel/server';
import {
  GetOrders,
  OrderCancelled,
  OrderConfirmed,
  OrderDelivered,
  OrderHeld,
  OrderPlaced,
  OrderShipped,
} from '@modules/orders';
import { RefundFailed, RefundIssued, RefundSucceeded } from '@modules/payments';
import { ReturnMoved } from '@modules/returns';
import { MAX_VARIANTS, PAYLOADS, type EventType, type OrderFacts, type Payload } from '..';
import { bodyOf } from './post';
import { wake } from './turns';

type Source<Data> = Event<MessageName, z.ZodType<Data>>;
type LookedUp = Exclude<keyof z.output<typeof OrderFacts>, 'orderId'>;

interface Subject {
  orderId?: string;
  productId?: string;
  variantIds?: string[];
}

/** The event behind each public name. It must have every field of the payload that is not the order's own. */
export const SOURCES: Record<EventType, Source<Subject>> = {
  'order.placed': OrderPlaced,
  'order.held': OrderHeld,
  'order.confirmed': OrderConfirmed,
  'order.cancelled': OrderCancelled,
  'order.shipped': OrderShipped,
  'order.delivered': OrderDelivered,
  'refund.issued': RefundIssued,
  'refund.succeeded': RefundSucceeded,
  'refund.failed': RefundFailed,
  'return.changed': ReturnMoved,
  'product.changed': ProductChanged,
  'stock.availability_changed': AvailabilityChanged,
} satisfies { [Type in EventType]: Source<Omit<Payload<Type>, LookedUp>> };

/** Writes a delivery for each event and each endpoint that takes it. With no endpoint, that is one statement. */
export function fanOut(type: EventType): Subscriber<'webhooks', Source<Subject>> {
  return async (events, ctx) => {
    const takers = await ctx.sql<{ id: string }>`
      select id from webhooks.endpoint where state = 'enabled' and ${type} = any (events)`;
    if (takers.length === 0) return;

    const orders = await ordersOf(events, ctx);
    // Parsing drops every field that the payload does not name.
    const bodies = events.flatMap(({ at, data }) =>
      inParts({ ...orders.get(data.orderId), ...data }).map((part) =>
        bodyOf(type, at, PAYLOADS[type].parse(part)),
      ),
    );
    const deliveries = takers.flatMap(({ id }) => bodies.map((body) => ({ id: newId(), to: id, body })));
    const endpointIds = takers.map(({ id }) => id);
    await ctx.sql`
      with held as (select id from webhooks.endpoint where id = any (${endpointIds}::uuid[]) order by id for no key update)
      insert into webhooks.delivery (id, endpoint_id, type, body)
      select fresh.id, held.id, ${type}, body
      from jsonb_to_recordset(${JSON.stringify(deliveries)}) as fresh (id uuid, "to" uuid, body text)
      join held on held.id = fresh.to`;
    await wake(endpointIds, ctx);
  };
}

async function ordersOf(events: { data: Subject }[], ctx: Context<'webhooks'>) {
  const orderIds = events.flatMap(({ data }) => data.orderId ?? []);
  const orders = orderIds.length > 0 ? await ctx.ask(GetOrders, { orderIds }) : [];
  return new Map<string | undefined, Pick<z.output<typeof OrderFacts>, LookedUp>>(
    orders.map(({ id, number, currency, total, isTest }) => [id, { number, currency, total, isTest }]),
  );
}

function inParts(data: Subject): Subject[] {
  const { variantIds } = data;
  if (!variantIds) return [data];
  return Array.from({ length: Math.ceil(variantIds.length / MAX_VARIANTS) }, (_, part) => ({
    variantIds: variantIds.slice(part * MAX_VARIANTS, (part + 1) * MAX_VARIANTS),
  }));
}
