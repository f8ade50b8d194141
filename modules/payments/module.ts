import { Audit } from '@modules/kernel';
import { defineModule, handle, route, supply } from '@modules/kernel/server';
import * as contract from '.';
import { checkAttempt, closeAttempt, collectPayment } from './internal/ask-provider';
import { audit, listTakings } from './internal/audit';
import { bankTransfer, markPaid } from './internal/bank-transfer';
import { noteProviderRefund, refundPayment } from './internal/issue-refund';
import { listAttempts } from './internal/list-attempts';
import { openAttempt } from './internal/open-attempt';
import { chooseMethod, listMethods } from './internal/providers';
import { settleAttempt } from './internal/settle-attempt';
import { markRefundSent, sendRefund, settleRefund } from './internal/settle-refund';
import { getSetup, reviewMethods, updateSetup } from './internal/setup';
import {
  checkStripeKey,
  getStripeKeys,
  saveStripeKeys,
  StoreStripeKeys,
  storeStripeKeys,
} from './internal/stripe/keys';
import { stripeProvider } from './internal/stripe/provider';
import { receiveNotice } from './internal/stripe/webhook';
import { testProviderAudit } from './internal/test-provider/audit';
import { testProvider } from './internal/test-provider/provider';
import { paymentsRouter } from './router';

export const payments = defineModule({
  name: 'payments',
  dependsOn: [],
  contract,
  router: paymentsRouter,
  wiring: [
    handle(contract.GetSetup, getSetup),
    handle(contract.UpdateSetup, updateSetup),
    handle(contract.ReviewMethods, reviewMethods),
    handle(contract.ListMethods, listMethods),
    handle(contract.ChooseMethod, chooseMethod),
    handle(contract.OpenAttempt, openAttempt),
    handle(contract.CollectPayment, collectPayment),
    handle(contract.CheckAttempt, checkAttempt),
    handle(contract.CloseAttempt, closeAttempt),
    handle(contract.SettleAttempt, settleAttempt),
    handle(contract.MarkPaid, markPaid),
    handle(contract.RefundPayment, refundPayment),
    handle(contract.NoteProviderRefund, noteProviderRefund),
    handle(contract.SendRefund, sendRefund),
    handle(contract.SettleRefund, settleRefund),
    handle(contract.MarkRefundSent, markRefundSent),
    handle(contract.ListAttempts, listAttempts),
    handle(contract.ListTakings, listTakings),
    handle(contract.GetStripeKeys, getStripeKeys),
    handle(contract.SaveStripeKeys, saveStripeKeys),
    handle(contract.CheckStripeKey, checkStripeKey),
    handle(StoreStripeKeys, storeStripeKeys),
    route('payments.stripeWebhook', receiveNotice),
    supply(contract.PaymentProvider, stripeProvider),
    supply(contract.PaymentProvider, bankTransfer),
    supply(contract.PaymentProvider, testProvider),
    supply(Audit, audit),
    supply(Audit, testProviderAudit),
  ],
});
