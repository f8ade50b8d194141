import type { RateLimit } from '@modules/kernel';
import { anyone, owner, router } from '@modules/kernel/server';
import {
  ChangeRole,
  CheckLink,
  CheckSetupLink,
  CreateApiKey,
  CreateOwner,
  InviteStaff,
  ListActivity,
  ListStaff,
  OpenAccount,
  RemoveStaff,
  RequestReset,
  ResetPassword,
  RevokeApiKey,
  SignUp,
  WithdrawInvitation,
} from '.';
import { LINKS_ASKED, LINKS_USED } from './limits';

const limitedTo = (limit: RateLimit) =>
  anyone.use(async ({ ctx, next }) => {
    await ctx.throttle([{ limit }]);
    return next();
  });

export const identityRouter = router({
  me: anyone.query(({ ctx }) => ctx.actor),
  checkSetupLink: anyone
    .input(CheckSetupLink.input)
    .query(({ input, ctx }) => ctx.ask(CheckSetupLink, input)),
  createOwner: anyone.input(CreateOwner.input).mutation(({ input, ctx }) => ctx.send(CreateOwner, input)),

  signUp: limitedTo(LINKS_ASKED)
    .input(SignUp.input)
    .mutation(({ input, ctx }) => ctx.send(SignUp, input)),
  requestReset: limitedTo(LINKS_ASKED)
    .input(RequestReset.input)
    .mutation(({ input, ctx }) => ctx.send(RequestReset, input)),
  checkLink: anyone.input(CheckLink.input).query(({ input, ctx }) => ctx.ask(CheckLink, input)),
  openAccount: limitedTo(LINKS_USED)
    .input(OpenAccount.input)
    .mutation(({ input, ctx }) => ctx.send(OpenAccount, input)),
  resetPassword: limitedTo(LINKS_USED)
    .input(ResetPassword.input)
    .mutation(({ input, ctx }) => ctx.send(ResetPassword, input)),

  listStaff: owner.query(({ ctx }) => ctx.ask(ListStaff, {})),
  invite: owner.input(InviteStaff.input).mutation(({ input, ctx }) => ctx.send(InviteStaff, input)),
  withdrawInvitation: owner
    .input(WithdrawInvitation.input)
    .mutation(({ input, ctx }) => ctx.send(WithdrawInvitation, input)),
  changeRole: owner.input(ChangeRole.input).mutation(({ input, ctx }) => ctx.send(ChangeRole, input)),
  removeStaff: owner.input(RemoveStaff.input).mutation(({ input, ctx }) => ctx.send(RemoveStaff, input)),
  createKey: owner.input(CreateApiKey.input).mutation(({ input, ctx }) => ctx.send(CreateApiKey, input)),
  revokeKey: owner.input(RevokeApiKey.input).mutation(({ input, ctx }) => ctx.send(RevokeApiKey, input)),
  listActivity: owner
    .input(ListActivity.input.prefault({}))
    .query(({ input, ctx }) => ctx.ask(ListActivity, input)),
});
