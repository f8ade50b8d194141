import { Search, ShoppingBag, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { shopSettings } from '@app/_server/shop';
import { Link } from '@app/_ui/link';
import { currentCart } from '../cart/current-cart';
import { SearchBox } from './search-box';

const LINK = 'hover:bg-sand flex min-h-11 items-center gap-2 rounded-lg px-3 text-sm font-medium';

export async function Header(): Promise<ReactNode> {
  const [{ name, logoUrl }, cart] = await Promise.all([shopSettings(), currentCart()]);
  const count = cart?.lines.reduce((units, { quantity }) => units + quantity, 0) ?? 0;
  return (
    <header className="border-line bg-paper sticky top-0 z-10 border-b print:hidden">
      <div className="page-width flex h-16 items-center justify-between gap-4">
        <Link href="/" className="truncate text-xl font-semibold tracking-tight">
          {logoUrl ? (
            <img
              src={logoUrl}
              alt={name}
              className="h-10 max-w-full object-contain object-left sm:max-w-64"
            />
          ) : (
            name
          )}
        </Link>
        <SearchBox className="ml-auto w-72 shrink-0 max-md:hidden lg:w-96" />
        <nav aria-label="Shop" className="-mr-3 flex shrink-0 sm:gap-2">
          <Link href="/products" className={LINK}>
            <Search aria-hidden className="size-4.5 md:hidden" strokeWidth={1.75} />
            <span className="max-sm:sr-only">Shop</span>
          </Link>
          <Link href="/account" className={LINK}>
            <UserRound aria-hidden className="size-4.5" strokeWidth={1.75} />
            <span className="max-sm:sr-only">Account</span>
          </Link>
          <Link href="/cart" aria-label={`Cart, ${count} ${count === 1 ? 'item' : 'items'}`} className={LINK}>
            <ShoppingBag aria-hidden className="size-4.5" strokeWidth={1.75} />
            Cart{' '}
            {count > 0 && (
              <span className="bg-pine min-w-5 rounded-full px-1.5 text-center text-xs/5 text-white tabular-nums">
                {count > 99 ? '99+' : count}
              </span>
            )}
          </Link>
        </nav>
      </div>
    </header>
  );
}
