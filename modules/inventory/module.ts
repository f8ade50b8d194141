import { Audit, ExpiringKeys } from '@modules/kernel';
import { defineModule, handle, supply, within } from '@modules/kernel/server';
import { OrderShipped } from '@modules/orders';
import * as contract from '.';
import { adjustStock } from './internal/adjust-stock';
import { audit } from './internal/audit';
import { countStock, setStock } from './internal/count-stock';
import { getAvailability, getLedger, getLevels, getStock, listStock } from './internal/get-stock';
import { releaseStock, takeOffShipped } from './internal/release-stock';
import { reserveStock } from './internal/reserve-stock';
import { restock } from './internal/restock';
import { saveStockedProduct } from './internal/save-stocked-product';
import { expiringKeys } from './internal/expiring-keys';
import { inventoryRouter } from './router';

export const inventory = defineModule({
  name: 'inventory',
  dependsOn: ['catalog', 'orders'],
  contract,
  router: inventoryRouter,
  wiring: [
    handle(contract.ReserveStock, reserveStock),
    handle(contract.ReleaseStock, releaseStock),
    handle(contract.Restock, restock),
    handle(contract.SetStock, setStock),
    handle(contract.CountStock, countStock),
    handle(contract.AdjustStock, adjustStock),
    handle(contract.SaveStockedProduct, saveStockedProduct),
    handle(contract.GetLevels, getLevels),
    handle(contract.ListStock, listStock),
    handle(contract.GetStock, getStock),
    handle(contract.GetAvailability, getAvailability),
    handle(contract.GetLedger, getLedger),
    within(OrderShipped, takeOffShipped),
    supply(Audit, audit),
    supply(ExpiringKeys, expiringKeys),
  ],
});
