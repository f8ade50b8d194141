import { z } from 'zod';
import {
  command,
  Email,
  event,
  external,
  Id,
  Instant,
  InvalidInput,
  InvalidState,
  line,
  NotFound,
  Nothing,
  pageOf,
  PageRequest,
  port,
  query,
  refusal,
  Role,
} from '@modules/kernel';

export { PASSWORDS } from './limits';

export const PASSWORD_LENGTH = { min: 10, max: 128 } as const;

const Password = z
  .string({ error: 'Choose a password.' })
  .min(PASSWORD_LENGTH.min, `Use at least ${PASSWORD_LENGTH.min} characters.`)
  .max(PASSWORD_LENGTH.max, `Use at most ${PASSWORD_LENGTH.max} characters.`);

/** Sign-in takes fewer addresses than mail does, and an account with any other could never be opened. */
const SignInEmail = Email.pipe(z.email('Use an address with unaccented Latin letters to sign in with.'));

const Token = z.string({ error: 'Open the whole link, with its token.' }).max(10_000);

const Name = line(100, 'Enter your name.');

export const LinkInvalid = refusal('LINK_INVALID', 403);
export const OwnerExists = refusal('OWNER_EXISTS');
export const SetupLinkInvalid = refusal('SETUP_LINK_INVALID', 403);

/** The key is shown this once: only its hash is kept. It needs no owner. */
export const CreateApiKey = external('identity.CreateApiKey', {
  input: z.object({ role: Role, name: line(100, 'Give the key a name, or leave it out.').optional() }),
  output: z.object({ id: Id, key: z.string() }),
});

/** Makes one more link for creating the owner, or none if there is an owner. */
export const InviteOwner = command('identity.InviteOwner', {
  input: Nothing,
  output: z.object({ url: z.string().nullable() }),
});

export const CheckSetupLink = query('identity.CheckSetupLink', {
  input: z.object({ token: Token }),
  output: z.object({ valid: z.boolean() }),
});

/** Creates the owner and spends every setup link. It does not sign the owner in. */
export const CreateOwner = external('identity.CreateOwner', {
  input: z.object({
    token: Token,
    name: Name,
    email: SignInEmail,
    password: Password,
  }),
  output: z.object({ id: Id }),
  refusals: [OwnerExists, SetupLinkInvalid],
});

/** Mails a link, and answers the same whoever has the address. No account exists until the link is used. */
export const SignUp = command('identity.SignUp', {
  input: z.object({ email: SignInEmail }),
  unrecorded: true,
});

/** Mails a link if the address has an account, and answers the same if not. */
export const RequestReset = command('identity.RequestReset', { input: SignUp.input, unrecorded: true });

export const LinkPurpose = z.enum(['verify', 'invite', 'reset']);
export type LinkPurpose = z.output<typeof LinkPurpose>;

/** Null if the link is wrong, used or expired. Looking does not spend it. */
export const CheckLink = query('identity.CheckLink', {
  input: z.object({ token: Token }),
  output: z.object({ purpose: LinkPurpose, email: z.string(), role: Role.nullable() }).nullable(),
});

/** Spends a sign-up link or an invitation. The link alone decides the address and the role. */
export const OpenAccount = external('identity.OpenAccount', {
  input: z.object({ token: Token, name: Name, password: Password }),
  output: z.object({ userId: Id }),
  refusals: [LinkInvalid],
});

/** Spends every reset link of the account, and ends all its sessions. */
export const ResetPassword = external('identity.ResetPassword', {
  input: z.object({ token: Token, password: Password }),
  output: z.object({ userId: Id }),
  refusals: [LinkInvalid],
});

/** Refuses unless this is the password of whoever asks. */
export const ConfirmPassword = query('identity.ConfirmPassword', {
  input: z.object({
    password: z
      .string({ error: 'Enter your password.' })
      .max(PASSWORD_LENGTH.max, 'This is not your password.'),
  }),
  refusals: [InvalidInput],
});

/** A reset link for an owner, by default the first. If there is no owner yet, a setup link. */
export const RescueOwner = command('identity.RescueOwner', {
  input: z.object({ email: Email.optional() }),
  output: z.object({ url: z.string(), email: z.string().nullable() }),
  refusals: [NotFound],
});

/** Mails the link, and shows it this once. It replaces any earlier invitation of the address. */
export const InviteStaff = command('identity.InviteStaff', {
  input: z.object({ email: SignInEmail, role: Role }),
  output: z.object({ invitationId: Id, url: z.string() }),
  refusals: [InvalidInput],
});

export const WithdrawInvitation = command('identity.WithdrawInvitation', {
  input: z.object({ invitationId: Id }),
});

export const ChangeRole = command('identity.ChangeRole', {
  input: z.object({ userId: Id, role: Role }),
  refusals: [NotFound, InvalidState],
});

export const RemoveStaff = command('identity.RemoveStaff', {
  input: z.object({ userId: Id }),
  refusals: [NotFound, InvalidState],
});

export const RevokeApiKey = command('identity.RevokeApiKey', {
  input: z.object({ keyId: Id }),
  refusals: [NotFound],
});

/** Everyone and everything that has a role, or is invited to one. */
export const ListStaff = query('identity.ListStaff', {
  input: Nothing,
  output: z.object({
    people: z.array(z.object({ id: Id, name: z.string(), email: z.string(), role: Role })),
    invitations: z.array(z.object({ id: Id, email: z.string(), role: Role, expiresAt: Instant })),
    /** `start` is the first characters of the key, to recognise it by. */
    keys: z.array(z.object({ id: Id, name: z.string(), start: z.string(), role: Role, createdAt: Instant })),
  }),
});

export const Activity = z.object({
  id: Id,
  at: Instant,
  actorId: z.string(),
  actorName: z.string(),
  actorRole: Role,
  command: z.string(),
  /** The ids that it concerned, each with the name of its field, such as `orderId`. */
  subjects: z.array(z.object({ field: z.string(), id: Id })),
});
export type Activity = z.output<typeof Activity>;

/** Who did what, newest first. */
export const ListActivity = query('identity.ListActivity', {
  input: PageRequest.extend({ actorId: line(100).optional() }),
  output: pageOf(Activity),
});

/** Its address is always verified. */
export const Account = z.object({ id: Id, name: z.string(), email: z.string(), createdAt: Instant });
export type Account = z.output<typeof Account>;

const OfCustomer = z.object({ customerId: Id });

export const GetAccount = query('identity.GetAccount', {
  input: OfCustomer,
  output: Account,
  refusals: [NotFound],
});

/** Keeps the account from being erased by anyone else until the transaction ends. */
export const LockAccount = command('identity.LockAccount', {
  input: OfCustomer,
  output: Account,
  refusals: [NotFound],
});

/** The customers who have any of these ids or addresses. */
export const FindAccounts = query('identity.FindAccounts', {
  input: z.object({ ids: z.array(Id).default([]), emails: z.array(z.string()).default([]) }),
  output: z.array(Account),
});

/** Customers, newest first. `text` is part of a name or an address. */
export const ListAccounts = query('identity.ListAccounts', {
  input: PageRequest.extend({ text: line(200).optional() }),
  output: pageOf(Account),
});

export const CustomerVerified = event('identity.CustomerVerified', OfCustomer);

export interface AccountLetter {
  readonly kind: 'verify' | 'reset' | 'invite' | 'already_registered';
  readonly to: string;
  /** Whoever has it can take the account, so it is never put in an event or a log. */
  readonly url: string;
  readonly forStaff: boolean;
}

/** Stores a mail durably, to be sent. */
export const AccountMail = port<(letter: AccountLetter) => Promise<void>>('identity.AccountMail');

export interface DataSubject {
  readonly customerId: string;
  /** Null unless it is verified: until then, what else is kept under it may be someone else's. */
  readonly email: string | null;
  readonly orderIds: string[];
}

/** What a module keeps about a customer. `erase` runs in one transaction with the others', and may refuse. */
export const PersonalData = port<{
  readonly name: string;
  export(subject: DataSubject): Promise<unknown>;
  erase(subject: DataSubject): Promise<void>;
}>('identity.PersonalData');
