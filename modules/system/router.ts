import { GetBacklog, ListParked, ListRetrying, ListWaiting, RetryParked } from '@modules/kernel';
import { manager, owner, router, staff } from '@modules/kernel/server';
import { GetDemo, RemoveDemo, RunAudit } from '.';

export const systemRouter = router({
  status: staff.query(({ ctx }) => ctx.ask(GetBacklog, {})),
  audit: manager.query(({ ctx }) => ctx.ask(RunAudit, {})),
  demo: manager.query(({ ctx }) => ctx.ask(GetDemo, {})),
  removeDemo: owner.mutation(({ ctx }) => ctx.send(RemoveDemo, {})),
  listWaiting: manager.query(({ ctx }) => ctx.ask(ListWaiting, {})),
  listRetrying: manager.query(({ ctx }) => ctx.ask(ListRetrying, {})),
  listParked: manager.query(({ ctx }) => ctx.ask(ListParked, {})),
  retryParked: manager.input(RetryParked.input).mutation(({ input, ctx }) => ctx.send(RetryParked, input)),
});
