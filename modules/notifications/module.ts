import { AccountMail, PersonalData } from '@modules/identity';
import { Audit } from '@modules/kernel';
import { defineModule, handle, on, supply, within } from '@modules/kernel/server';
import {
  OrderAwaitsPayment,
  OrderCancelled,
  OrderConfirmed,
  OrderDelivered,
  OrderPaymentFailed,
  OrderReleased,
  OrderShipped,
} from '@modules/orders';
import { PaymentMismatched, RefundFailed, RefundIssued, RefundSucceeded } from '@modules/payments';
import { ReturnMoved } from '@modules/returns';
import * as contract from '.';
import { accountMail, WriteAccountMail, writeAccountMail } from './internal/account-mail';
import * as afterSale from './internal/after-sale';
import { dismissAlert, listAlerts } from './internal/alerts';
import { audit } from './internal/audit';
import * as letters from './internal/letters';
import { getMail, listMail } from './internal/mailbox';
import { paymentFailed, refundFailed, released } from './internal/money-letters';
import { personalData } from './internal/personal-data';
import { SendMail, sendMail } from './internal/send-mail';
import { smtp } from './internal/smtp';
import * as warnings from './internal/warnings';
import { tell } from './internal/write-mail';
import { notificationsRouter } from './router';

export const notifications = defineModule({
  name: 'notifications',
  dependsOn: ['settings', 'identity', 'orders', 'payments', 'returns'],
  contract,
  router: notificationsRouter,
  wiring: [
    on(OrderConfirmed, tell({ shopper: letters.confirmed })),
    on(OrderCancelled, tell({ shopper: letters.cancelled })),
    on(OrderShipped, tell({ shopper: letters.shipped })),
    on(OrderDelivered, tell({ shopper: letters.delivered })),
    on(OrderReleased, tell({ shopper: released })),
    on(OrderPaymentFailed, tell({ shopper: paymentFailed })),
    on(PaymentMismatched, tell({ staff: warnings.paymentMismatched })),
    on(RefundIssued, afterSale.tellOfRefunds),
    on(RefundSucceeded, afterSale.closeSentRefunds),
    on(RefundFailed, tell({ shopper: refundFailed, staff: warnings.refundFailed })),
    on(ReturnMoved, afterSale.tellOfReturns),
    within(OrderAwaitsPayment, afterSale.noticeTransfer),
    handle(afterSale.WriteInstructions, afterSale.writeInstructions),
    handle(WriteAccountMail, writeAccountMail),
    handle(SendMail, sendMail),
    handle(contract.ListMail, listMail),
    handle(contract.GetMail, getMail),
    handle(contract.ListAlerts, listAlerts),
    handle(contract.DismissAlert, dismissAlert),
    supply(AccountMail, accountMail),
    supply(PersonalData, personalData),
    supply(contract.MailTransport, smtp),
    supply(Audit, audit),
  ],
});
