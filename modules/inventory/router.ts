import { z } from 'zod';
import { Id, MAX_LINES } from '@modules/kernel';
import { anyone, manager, router, staff } from '@modules/kernel/server';
import {
  AdjustStock,
  CountStock,
  GetAvailability,
  GetLedger,
  GetLevels,
  GetStock,
  ListStock,
  LOW_STOCK,
  SaveStockedProduct,
  SetStock,
} from '.';

export const inventoryRouter = router({
  availability: anyone
    .input(z.object({ variantIds: z.array(Id).max(MAX_LINES) }))
    .query(({ input, ctx }) => ctx.ask(GetAvailability, input)),
  getStock: staff.input(GetStock.input).query(({ input, ctx }) => ctx.ask(GetStock, input)),
  getLevels: staff
    .input(GetLevels.input.extend({ variantIds: z.array(Id).max(2 * MAX_LINES) }))
    .query(({ input, ctx }) => ctx.ask(GetLevels, input)),
  listStock: staff.input(ListStock.input.prefault({})).query(({ input, ctx }) => ctx.ask(ListStock, input)),
  listLowStock: staff
    .input(ListStock.input.prefault({}))
    .query(({ input, ctx }) => ctx.ask(ListStock, { ...input, atMost: input.atMost ?? LOW_STOCK })),
  getLedger: staff.input(GetLedger.input).query(({ input, ctx }) => ctx.ask(GetLedger, input)),
  setStock: staff.input(SetStock.input).mutation(({ input, ctx }) => ctx.send(SetStock, input)),
  countStock: staff.input(CountStock.input).mutation(({ input, ctx }) => ctx.send(CountStock, input)),
  adjustStock: staff.input(AdjustStock.input).mutation(({ input, ctx }) => ctx.send(AdjustStock, input)),
  saveStockedProduct: manager
    .input(SaveStockedProduct.input)
    .mutation(({ input, ctx }) => ctx.send(SaveStockedProduct, input)),
});
