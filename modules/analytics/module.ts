import { Audit, Upkeep } from '@modules/kernel';
import { defineModule, handle, supply } from '@modules/kernel/server';
import * as contract from '.';
import { audit } from './internal/audit';
import { catchUp, IsBehind, isBehind, rebuild } from './internal/catch-up';
import { getReport } from './internal/get-report';
import { recorders } from './internal/record-facts';
import { analyticsRouter } from './router';

export const analytics = defineModule({
  name: 'analytics',
  dependsOn: ['settings', 'orders', 'payments'],
  optional: true,
  contract,
  router: analyticsRouter,
  wiring: [
    handle(contract.GetReport, getReport),
    handle(contract.Rebuild, rebuild),
    handle(IsBehind, isBehind),
    ...recorders,
    supply(Upkeep, catchUp),
    supply(Audit, audit),
  ],
});
