import { manager, router } from '@modules/kernel/server';
import { AddBlock, GetRules, ListBlocks, RemoveBlock, UpdateRules } from '.';

export const fraudRouter = router({
  getRules: manager.query(({ ctx }) => ctx.ask(GetRules, {})),
  updateRules: manager.input(UpdateRules.input).mutation(({ input, ctx }) => ctx.send(UpdateRules, input)),
  listBlocks: manager
    .input(ListBlocks.input.prefault({}))
    .query(({ input, ctx }) => ctx.ask(ListBlocks, input)),
  addBlock: manager.input(AddBlock.input).mutation(({ input, ctx }) => ctx.send(AddBlock, input)),
  removeBlock: manager.input(RemoveBlock.input).mutation(({ input, ctx }) => ctx.send(RemoveBlock, input)),
});
