import { z } from 'zod';
import { Id, Money } from '@modules/kernel';
import { CancellationCause } from '@modules/orders';
import { RefundCause } from '@modules/payments';
import { ReturnStatus } from '@modules/returns';

/** Keeps the body under 20 kB. A longer list is sent in several deliveries. */
export const MAX_VARIANTS = 400;

export const OrderFacts = z.object({
  orderId: Id,
  number: z.int(),
  currency: z.string().length(3),
  total: Money,
  isTest: z.boolean(),
});

const Refund = OrderFacts.extend({ refundId: Id, amount: Money });

/**
 * All that can leave the shop. Receivers rely on these names and fields, so add to them and change none.
 * None is text that someone typed, so no secret and no shopper's detail reaches a receiver or the log.
 */
export const PAYLOADS = {
  'order.placed': OrderFacts.describe('An order is placed, and not yet paid'),
  'order.held': OrderFacts.describe('An order is held for review'),
  'order.confirmed': OrderFacts.describe('An order is paid'),
  'order.cancelled': OrderFacts.extend({ cause: CancellationCause, refundDue: Money }).describe(
    'An order is cancelled',
  ),
  'order.shipped': OrderFacts.extend({ shipmentId: Id, complete: z.boolean() }).describe('A parcel has left'),
  'order.delivered': OrderFacts.describe('The last parcel has arrived'),
  'refund.issued': Refund.extend({ cause: RefundCause }).describe('A refund is under way'),
  'refund.succeeded': Refund.describe('A refund is paid out'),
  'refund.failed': Refund.describe('A refund could not be paid'),
  'return.changed': OrderFacts.extend({ returnId: Id, status: ReturnStatus }).describe(
    'A return is asked for, or takes a step',
  ),
  'product.changed': z.object({ productId: Id }).describe('A product is made, changed or deleted'),
  'stock.availability_changed': z
    .object({ variantIds: z.array(Id).max(MAX_VARIANTS) })
    .describe('Variants sell out, or come back'),
};

export type EventType = keyof typeof PAYLOADS;
export type Payload<Type extends EventType> = z.output<(typeof PAYLOADS)[Type]>;

export const EVENT_TYPES = Object.keys(PAYLOADS) as EventType[];
export const EventType = z.enum(EVENT_TYPES, { error: `Choose from ${EVENT_TYPES.join(', ')}.` });

/** Sent when staff ask for it, whichever events the endpoint takes. */
export const TEST_TYPE = 'webhook.test';
