import { z } from 'zod';
import { CreateProduct, SaveProduct } from '@modules/catalog';
import {
  command,
  event,
  Id,
  IdempotencyKey,
  InvalidInput,
  InvalidState,
  MAX_LINES,
  NotFound,
  pageOf,
  PageRequest,
  Quantity,
  query,
} from '@modules/kernel';
import { OutOfStock, StockMoved } from './refusals';
import {
  AdjustmentReason,
  Availability,
  Count,
  Movement,
  Note,
  Recount,
  Stock,
  StockedArticle,
} from './shapes';

export * from './refusals';
export { AdjustmentReason, Availability, LOW_STOCK, Movement, Stock, StockedArticle } from './shapes';

const OfVariant = z.object({ variantId: Id });
const OfOrder = z.object({ orderId: Id });

const Units = z.array(OfVariant.extend({ quantity: Quantity })).max(MAX_LINES);

/** Holds every line for the order, or none. */
export const ReserveStock = command('inventory.ReserveStock', {
  input: OfOrder.extend({ lines: Units }),
  refusals: [OutOfStock],
});

/** Frees these units of the order, or whatever it still holds. */
export const ReleaseStock = command('inventory.ReleaseStock', {
  input: OfOrder.extend({ lines: Units.optional() }),
});

/** Puts units that had shipped back on the shelf. */
export const Restock = command('inventory.Restock', { input: OfOrder.extend({ lines: Units }) });

/** Records a count, and tracks the variant from now on. The count may be below what is reserved, or below zero. */
export const SetStock = command('inventory.SetStock', {
  input: OfVariant.extend({
    onHand: Count,
    backorders: z.boolean().optional(),
  }),
  output: Stock,
  refusals: [NotFound],
});

/** Records every count, or none. */
export const CountStock = command('inventory.CountStock', {
  input: z.object({
    idempotencyKey: IdempotencyKey,
    counts: z.array(Recount.extend(OfVariant.shape)).max(MAX_LINES),
    note: Note,
  }),
  refusals: [NotFound, StockMoved, InvalidInput],
  idempotent: true,
  timeoutMs: 15_000,
});

/** Adds or takes away units, whatever else has moved meanwhile. */
export const AdjustStock = command('inventory.AdjustStock', {
  input: OfVariant.extend({
    idempotencyKey: IdempotencyKey,
    change: Count.refine((change) => change !== 0, 'Enter a number other than zero.'),
    reason: AdjustmentReason,
    note: Note,
  }),
  output: Stock,
  refusals: [NotFound, InvalidState, InvalidInput],
  idempotent: true,
});

/** Makes a product, or with `editing` saves one, and counts its variants: all of it or none. */
export const SaveStockedProduct = command('inventory.SaveStockedProduct', {
  input: CreateProduct.input.extend({
    idempotencyKey: IdempotencyKey,
    editing: SaveProduct.input.pick({ productId: true, version: true }).optional(),
    variants: z.array(SaveProduct.input.shape.variants.element.extend(Recount.shape)).max(MAX_LINES),
  }),
  output: z.object({ productId: Id }),
  refusals: [NotFound, StockMoved],
  idempotent: true,
  timeoutMs: 30_000,
});

/** In the order asked. An unknown variant is untracked. */
export const GetLevels = query('inventory.GetLevels', {
  input: z.object({ variantIds: z.array(Id) }),
  output: z.array(Stock),
});

/** By title, without archived products. With `atMost`, only tracked variants with no more than that available. */
export const ListStock = query('inventory.ListStock', {
  input: PageRequest.extend({ text: z.string().max(10_000).optional(), atMost: Count.optional() }),
  output: pageOf(StockedArticle),
});

export const GetStock = query('inventory.GetStock', {
  input: OfVariant,
  output: StockedArticle,
  refusals: [NotFound],
});

export const GetAvailability = query('inventory.GetAvailability', {
  input: z.object({ variantIds: z.array(Id) }),
  output: z.array(Availability),
});

/** A variant's 100 latest movements, or the 100 before one of them, newest first. */
export const GetLedger = query('inventory.GetLedger', {
  input: OfVariant.extend({
    before: z
      .string()
      .regex(/^[0-9]{1,18}$/, "Send a movement's id.")
      .optional(),
  }),
  output: z.array(Movement),
});

export const StockReserved = event('inventory.StockReserved', OfOrder);
export const StockReleased = event('inventory.StockReleased', OfOrder);

/** These variants have sold out, or come back. Most sales change neither, and publish none. */
export const AvailabilityChanged = event(
  'inventory.AvailabilityChanged',
  z.object({ variantIds: z.array(Id) }),
);
