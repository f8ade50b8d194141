import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { procedures, type Procedures } from '@app/_server/shop';
import { Link } from '@app/_ui/link';
import { addressOf, queryOf, type Query, type RouteProps } from '@app/admin/_ui/address';
import type { Customer } from '@modules/customers';
import { SignOut } from './sign-out';

export const ACCOUNT_PAGES = {
  '/account': 'Orders',
  '/account/addresses': 'Addresses',
  '/account/data': 'Your data',
};

interface Visit {
  api: Procedures;
  customer: Customer;
  query: Query;
}

/** Makes a page of the account. Anyone else is sent to sign in, and comes back. */
export function accountPage(
  path: keyof typeof ACCOUNT_PAGES,
  render: (visit: Visit) => ReactNode | Promise<ReactNode>,
): (props: RouteProps) => Promise<ReactNode> {
  return async function AccountPage({ searchParams }) {
    const api = await procedures();
    const customer = await api.customers.me();
    if (!customer) redirect(addressOf('/account/sign-in', { next: path === '/account' ? undefined : path }));
    return (
      <div className="mx-auto max-w-3xl">
        <div className="flex items-start justify-between gap-4">
          <div className="min-w-0">
            <h1 tabIndex={-1} className="page-title outline-none">
              Your account
            </h1>
            <p className="text-muted mt-2 wrap-anywhere">
              {customer.name}
              <span className="block text-sm">{customer.email}</span>
            </p>
          </div>
          <div className="shrink-0">
            <SignOut />
          </div>
        </div>
        <nav aria-label="Account" className="border-line my-8 flex gap-6 border-b">
          {Object.entries(ACCOUNT_PAGES).map(([href, label]) => (
            <Link
              key={href}
              href={href}
              aria-current={href === path ? 'page' : undefined}
              className="text-muted hover:text-ink aria-[current]:border-ink aria-[current]:text-ink -mb-px border-b-2 border-transparent py-3 text-sm font-medium"
            >
              {label}
            </Link>
          ))}
        </nav>
        {await render({ api, customer, query: queryOf(await searchParams) })}
      </div>
    );
  };
}
