import { manager, router } from '@modules/kernel/server';
import { GetTimeline, GetTraffic } from '.';

export const trafficRouter = router({
  get: manager.input(GetTraffic.input.prefault({})).query(({ input, ctx }) => ctx.ask(GetTraffic, input)),
  timeline: manager.input(GetTimeline.input).query(({ input, ctx }) => ctx.ask(GetTimeline, input)),
});
