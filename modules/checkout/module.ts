import { Audit, Upkeep } from '@modules/kernel';
import { defineModule, handle, supply } from '@modules/kernel/server';
import * as contract from '.';
import { audit } from './internal/audit';
import { EndHold, endHold, ExpireOrder, expireOrder } from './internal/expiry';
import { findCartOrder } from './internal/find-cart-order';
import { orderProcess } from './internal/order-process';
import { payAgain, ReplaceAttempt, replaceAttempt } from './internal/pay-again';
import { checkPayment, getPayment, openPaymentPage } from './internal/payment-page';
import { placeOrder } from './internal/place-order';
import { getQuote } from './internal/quote';
import { getHold, rejectHold, releaseHold } from './internal/screening';
import { pruneUnpaid } from './internal/unpaid';
import { checkoutRouter } from './router';

export const checkout = defineModule({
  name: 'checkout',
  dependsOn: [
    'settings',
    'addresses',
    'catalog',
    'orders',
    'payments',
    'cart',
    'pricing',
    'inventory',
    'shipping',
  ],
  contract,
  router: checkoutRouter,
  wiring: [
    handle(contract.GetQuote, getQuote),
    handle(contract.PlaceOrder, placeOrder),
    handle(contract.FindCartOrder, findCartOrder),
    handle(contract.GetPayment, getPayment),
    handle(contract.OpenPaymentPage, openPaymentPage),
    handle(contract.CheckPayment, checkPayment),
    handle(contract.PayAgain, payAgain),
    handle(contract.GetHold, getHold),
    handle(contract.ReleaseHold, releaseHold),
    handle(contract.RejectHold, rejectHold),
    handle(ReplaceAttempt, replaceAttempt),
    handle(ExpireOrder, expireOrder),
    handle(EndHold, endHold),
    ...orderProcess,
    supply(Audit, audit),
    supply(Upkeep, pruneUnpaid),
  ],
});
