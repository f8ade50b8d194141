import { PersonalData } from '@modules/identity';
import { Upkeep } from '@modules/kernel';
import { defineModule, handle, supply } from '@modules/kernel/server';
import * as contract from '.';
import { getAccountCart, mergeCart } from './internal/account-cart';
import { addItem } from './internal/add-item';
import { claimCart, releaseClaim, settleClaim } from './internal/claims';
import { getCart, getContents } from './internal/get-cart';
import { setQuantity } from './internal/set-quantity';
import { personalData } from './internal/personal-data';
import { prune } from './internal/prune';
import { cartRouter } from './router';

export const cart = defineModule({
  name: 'cart',
  dependsOn: ['identity', 'catalog'],
  contract,
  router: cartRouter,
  wiring: [
    handle(contract.AddItem, addItem),
    handle(contract.SetQuantity, setQuantity),
    handle(contract.GetCart, getCart),
    handle(contract.GetAccountCart, getAccountCart),
    handle(contract.MergeCart, mergeCart),
    handle(contract.GetContents, getContents),
    handle(contract.ClaimCart, claimCart),
    handle(contract.SettleClaim, settleClaim),
    handle(contract.ReleaseClaim, releaseClaim),
    supply(PersonalData, personalData),
    supply(Upkeep, prune),
  ],
});
