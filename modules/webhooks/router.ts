import { owner, router } from '@modules/kernel/server';
import {
  CreateEndpoint,
  DeleteEndpoint,
  GetDelivery,
  GetEndpoint,
  GetSecret,
  ListDeliveries,
  ListEndpoints,
  ReplayDelivery,
  ReplayFailed,
  RotateSecret,
  SendTest,
  UpdateEndpoint,
} from '.';

export const webhooksRouter = router({
  listEndpoints: owner.query(({ ctx }) => ctx.ask(ListEndpoints, {})),
  getEndpoint: owner.input(GetEndpoint.input).query(({ input, ctx }) => ctx.ask(GetEndpoint, input)),
  createEndpoint: owner
    .input(CreateEndpoint.input)
    .mutation(({ input, ctx }) => ctx.send(CreateEndpoint, input)),
  updateEndpoint: owner
    .input(UpdateEndpoint.input)
    .mutation(({ input, ctx }) => ctx.send(UpdateEndpoint, input)),
  deleteEndpoint: owner
    .input(DeleteEndpoint.input)
    .mutation(({ input, ctx }) => ctx.send(DeleteEndpoint, input)),
  getSecret: owner.input(GetSecret.input).query(({ input, ctx }) => ctx.ask(GetSecret, input)),
  rotateSecret: owner.input(RotateSecret.input).mutation(({ input, ctx }) => ctx.send(RotateSecret, input)),
  sendTest: owner.input(SendTest.input).mutation(({ input, ctx }) => ctx.send(SendTest, input)),
  listDeliveries: owner.input(ListDeliveries.input).query(({ input, ctx }) => ctx.ask(ListDeliveries, input)),
  getDelivery: owner.input(GetDelivery.input).query(({ input, ctx }) => ctx.ask(GetDelivery, input)),
  replayDelivery: owner
    .input(ReplayDelivery.input)
    .mutation(({ input, ctx }) => ctx.send(ReplayDelivery, input)),
  replayFailed: owner.input(ReplayFailed.input).mutation(({ input, ctx }) => ctx.send(ReplayFailed, input)),
});
