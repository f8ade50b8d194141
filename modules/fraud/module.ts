import { Screening } from '@modules/checkout';
import { PersonalData } from '@modules/identity';
import { Upkeep } from '@modules/kernel';
import { defineModule, handle, supply } from '@modules/kernel/server';
import * as contract from '.';
import { addBlock, listBlocks, removeBlock } from './internal/block-list';
import { pruneTallies } from './internal/order-rate';
import { personalData } from './internal/personal-data';
import { getRules, updateRules } from './internal/rules';
import { screening } from './internal/screening';
import { fraudRouter } from './router';

export const fraud = defineModule({
  name: 'fraud',
  dependsOn: ['addresses', 'identity', 'checkout'],
  optional: true,
  contract,
  router: fraudRouter,
  wiring: [
    handle(contract.GetRules, getRules),
    handle(contract.UpdateRules, updateRules),
    handle(contract.AddBlock, addBlock),
    handle(contract.RemoveBlock, removeBlock),
    handle(contract.ListBlocks, listBlocks),
    supply(Screening, screening),
    supply(PersonalData, personalData),
    supply(Upkeep, pruneTallies),
  ],
});
