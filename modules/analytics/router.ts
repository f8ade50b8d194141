import { manager, router } from '@modules/kernel/server';
import { GetReport, Rebuild } from '.';

export const analyticsRouter = router({
  report: manager.input(GetReport.input.prefault({})).query(({ input, ctx }) => ctx.ask(GetReport, input)),
  rebuild: manager.mutation(({ ctx }) => ctx.send(Rebuild, {})),
});
