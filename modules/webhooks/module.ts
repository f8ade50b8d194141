import { Upkeep } from '@modules/kernel';
import { defineModule, handle, on, supply } from '@modules/kernel/server';
import * as contract from '.';
import * as endpoints from './internal/endpoints';
import * as log from './internal/log';
import { fanOut, SOURCES } from './internal/fan-out';
import { getSecret, rotateSecret } from './internal/secrets';
import { sendTest } from './internal/send-test';
import { endTurn, takeTurn } from './internal/turns';
import { webhooksRouter } from './router';

export const webhooks = defineModule({
  name: 'webhooks',
  dependsOn: ['catalog', 'orders', 'payments', 'inventory', 'returns'],
  optional: true,
  contract,
  router: webhooksRouter,
  wiring: [
    handle(contract.CreateEndpoint, endpoints.createEndpoint),
    handle(contract.UpdateEndpoint, endpoints.updateEndpoint),
    handle(contract.DeleteEndpoint, endpoints.deleteEndpoint),
    handle(contract.GetEndpoint, endpoints.getEndpoint),
    handle(contract.ListEndpoints, endpoints.listEndpoints),
    handle(contract.GetSecret, getSecret),
    handle(contract.RotateSecret, rotateSecret),
    handle(contract.SendTest, sendTest),
    handle(contract.ListDeliveries, log.listDeliveries),
    handle(contract.GetDelivery, log.getDelivery),
    handle(contract.ReplayDelivery, log.replayDelivery),
    handle(contract.ReplayFailed, log.replayFailed),
    handle(contract.TakeTurn, takeTurn),
    handle(contract.EndTurn, endTurn),
    ...contract.EVENT_TYPES.map((type) => on(SOURCES[type], fanOut(type))),
    supply(Upkeep, log.prune),
  ],
});
