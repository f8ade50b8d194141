import { refusal } from '@modules/kernel';

const SignInRefused = refusal('SIGN_IN_REFUSED', 401);
const WRONG = 'The e-mail address or the password is wrong.';
const WHY_NOT: Record<number, string> = {
  400: WRONG,
  401: WRONG,
  403: 'The shop does not take sign-ins at this address. Open it at its BASE_URL.',
  429: 'There have been too many tries. Wait a few minutes, then try again.',
};

export async function signIn(credentials: { email: string; password: string }, next: string): Promise<never> {
  const { ok, status } = await post('sign-in/email', credentials);
  if (ok) return leaveFor(next);
  const why = WHY_NOT[status];
  throw why ? SignInRefused(why) : new Error(`Signing in failed with ${status}.`);
}

export async function signOut(next = '/admin/sign-in'): Promise<never> {
  const { ok, status } = await post('sign-out', {});
  if (!ok) throw new Error(`Signing out failed with ${status}.`);
  return leaveFor(next);
}

/** Loads a whole page, so that nothing cached for one person is shown to the next. Its form stays busy. */
export function leaveFor(address: string): Promise<never> {
  location.replace(address);
  return new Promise(() => undefined);
}

function post(endpoint: string, body: object) {
  return fetch(`/api/auth/${endpoint}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
}
