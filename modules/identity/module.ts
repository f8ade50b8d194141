import { Authentication, Upkeep, Witness } from '@modules/kernel';
import { defineModule, handle, route, supply } from '@modules/kernel/server';
import * as contract from '.';
import { findAccounts, getAccount, listAccounts, lockAccount, personalData } from './internal/accounts';
import { listActivity, recordActivity } from './internal/activity';
import { createApiKey, revokeApiKey } from './internal/api-keys';
import { authenticate } from './internal/authenticate';
import { createOwner, EnrolOwner, enrolOwner } from './internal/create-owner';
import { inviteStaff, withdrawInvitation } from './internal/invitations';
import { checkLink } from './internal/links';
import { MailLink, mailLink, requestReset, signUp } from './internal/mail-link';
import { Enrol, enrol, openAccount } from './internal/open-account';
import { confirmPassword } from './internal/passwords';
import { prune } from './internal/prune';
import { ReplacePassword, replacePassword, rescueOwner, resetPassword } from './internal/reset-password';
import { serveAuth } from './internal/serve-auth';
import { checkSetupLink, inviteOwner } from './internal/setup-links';
import { changeRole, listStaff, removeStaff } from './internal/staff';
import { identityRouter } from './router';

export const identity = defineModule({
  name: 'identity',
  dependsOn: [],
  contract,
  router: identityRouter,
  wiring: [
    handle(contract.CreateApiKey, createApiKey),
    handle(contract.RevokeApiKey, revokeApiKey),
    handle(contract.InviteOwner, inviteOwner),
    handle(contract.CheckSetupLink, checkSetupLink),
    handle(contract.CreateOwner, createOwner),
    handle(EnrolOwner, enrolOwner),
    handle(contract.SignUp, signUp),
    handle(contract.RequestReset, requestReset),
    handle(MailLink, mailLink),
    handle(contract.CheckLink, checkLink),
    handle(contract.OpenAccount, openAccount),
    handle(Enrol, enrol),
    handle(contract.ResetPassword, resetPassword),
    handle(ReplacePassword, replacePassword),
    handle(contract.ConfirmPassword, confirmPassword),
    handle(contract.RescueOwner, rescueOwner),
    handle(contract.InviteStaff, inviteStaff),
    handle(contract.WithdrawInvitation, withdrawInvitation),
    handle(contract.ChangeRole, changeRole),
    handle(contract.RemoveStaff, removeStaff),
    handle(contract.ListStaff, listStaff),
    handle(contract.ListActivity, listActivity),
    handle(contract.GetAccount, getAccount),
    handle(contract.LockAccount, lockAccount),
    handle(contract.FindAccounts, findAccounts),
    handle(contract.ListAccounts, listAccounts),
    route('identity.auth', serveAuth),
    supply(Authentication, authenticate),
    supply(Witness, recordActivity),
    supply(Upkeep, prune),
    supply(contract.PersonalData, personalData),
  ],
});
