import type { RateLimit } from '@modules/kernel';

export const SIGN_INS: RateLimit = { name: 'identity.signIns', what: 'sign-ins', most: 60, minutes: 1 };

/** One client's tries at one account. */
export const PASSWORDS: RateLimit = { name: 'identity.passwords', what: 'tries', most: 10, minutes: 1 };

/** Everyone's tries at one account. It is more than one client can spend, so nobody locks another out alone. */
export const PASSWORDS_IN_ALL: RateLimit = {
  name: 'identity.passwordsInAll',
  what: 'tries',
  most: 100,
  minutes: 5,
};

export const LINKS_ASKED: RateLimit = {
  name: 'identity.linksAsked',
  what: 'requests for a link',
  most: 10,
  minutes: 10,
};

export const LINKS_USED: RateLimit = { name: 'identity.linksUsed', what: 'tries', most: 20, minutes: 10 };
