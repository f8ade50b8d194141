import { PersonalData } from '@modules/identity';
import { Audit, ExpiringKeys } from '@modules/kernel';
import { defineModule, handle, on, supply, within } from '@modules/kernel/server';
import { CurrencyChanged } from '@modules/settings';
import * as contract from '.';
import { audit, listBalances, listPromotionUses, listUnits, listUnshipped } from './internal/audit';
import { cancelOrder } from './internal/cancel-order';
import { lockOrder } from './internal/change';
import { createOrder } from './internal/create-order';
import { adoptOrders, listGuestEmails, tallyOrders } from './internal/customer-orders';
import { getOrders, viewOrder } from './internal/get-orders';
import { holdOrder, releaseOrder } from './internal/hold-order';
import { getInvoice, getInvoices, issueInvoices } from './internal/invoices';
import { keepCurrency } from './internal/keep-currency';
import { listOrders } from './internal/list-orders';
import { addNote, listNotes } from './internal/notes';
import { recordDelivery } from './internal/record-delivery';
import {
  awaitPayment,
  recordFailedPayment,
  recordFailedRefund,
  recordPayment,
  recordRefund,
} from './internal/record-money';
import { recordRefundedGoods, recordReturnStep } from './internal/record-returns';
import { recordShipment } from './internal/record-shipment';
import { personalData } from './internal/personal-data';
import { expiringKeys } from './internal/expiring-keys';
import { ordersRouter } from './router';

export const orders = defineModule({
  name: 'orders',
  dependsOn: ['identity', 'settings'],
  contract,
  router: ordersRouter,
  wiring: [
    handle(contract.CreateOrder, createOrder),
    handle(contract.LockOrder, lockOrder),
    handle(contract.HoldOrder, holdOrder),
    handle(contract.ReleaseOrder, releaseOrder),
    handle(contract.AwaitPayment, awaitPayment),
    handle(contract.RecordFailedPayment, recordFailedPayment),
    handle(contract.RecordPayment, recordPayment),
    handle(contract.RecordRefund, recordRefund),
    handle(contract.RecordFailedRefund, recordFailedRefund),
    handle(contract.RecordRefundedGoods, recordRefundedGoods),
    handle(contract.RecordReturnStep, recordReturnStep),
    handle(contract.CancelOrder, cancelOrder),
    handle(contract.RecordShipment, recordShipment),
    handle(contract.RecordDelivery, recordDelivery),
    handle(contract.ViewOrder, viewOrder),
    handle(contract.GetOrders, getOrders),
    handle(contract.ListOrders, listOrders),
    handle(contract.AdoptOrders, adoptOrders),
    handle(contract.ListGuestEmails, listGuestEmails),
    handle(contract.TallyOrders, tallyOrders),
    handle(contract.GetInvoice, getInvoice),
    handle(contract.GetInvoices, getInvoices),
    handle(contract.AddNote, addNote),
    handle(contract.ListNotes, listNotes),
    handle(contract.ListBalances, listBalances),
    handle(contract.ListUnshipped, listUnshipped),
    handle(contract.ListUnits, listUnits),
    handle(contract.ListPromotionUses, listPromotionUses),
    on(contract.OrderConfirmed, issueInvoices),
    within(CurrencyChanged, keepCurrency),
    supply(Audit, audit),
    supply(ExpiringKeys, expiringKeys),
    supply(PersonalData, personalData),
  ],
});
