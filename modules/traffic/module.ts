import { Observer, Upkeep } from '@modules/kernel';
import { defineModule, handle, supply } from '@modules/kernel/server';
import * as contract from '.';
import { getTimeline } from './internal/get-timeline';
import { getTraffic } from './internal/get-traffic';
import { observe, prune } from './internal/record';
import { trafficRouter } from './router';

export const traffic = defineModule({
  name: 'traffic',
  dependsOn: ['orders'],
  optional: true,
  contract,
  router: trafficRouter,
  wiring: [
    handle(contract.GetTraffic, getTraffic),
    handle(contract.GetTimeline, getTimeline),
    supply(Observer, observe),
    supply(Upkeep, prune),
  ],
});
