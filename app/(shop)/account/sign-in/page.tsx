import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignInForm } from '@app/_account/sign-in-form';
import { procedures } from '@app/_server/shop';
import { Link } from '@app/_ui/link';
import { Notice } from '@app/_ui/notice';
import { queryOf, type RouteProps } from '@app/admin/_ui/address';
import { ACCOUNT_PAGES } from '../_parts/account-page';
import { Door } from '../_parts/door';

export const metadata: Metadata = { title: 'Sign in' };

/** Anyone can write `next` into a link, so it only ever leads to one of these. */
const WAYS_BACK = [...Object.keys(ACCOUNT_PAGES), '/cart', '/checkout'];

export default async function SignInPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const query = queryOf(await searchParams);
  const next = WAYS_BACK.find((path) => path === query.next) ?? '/account';
  const { kind } = await (await procedures()).identity.me();
  if (kind === 'customer') redirect(next);
  return (
    <Door
      title="Sign in"
      text="See your orders, and check out with a saved address."
      links={{ '/account/sign-up': 'Create an account', '/account/forgot': 'Forgot your password?' }}
    >
      {kind === 'staff' && (
        <Notice>
          You are signed in to the{' '}
          <Link href="/admin" className="underline underline-offset-4">
            back office
          </Link>
          . Signing in here as a customer signs you out of it.
        </Notice>
      )}
      <SignInForm next={next} />
    </Door>
  );
}
