'use client';

import { Menu as MenuIcon, Store, X } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useHydrated } from '@app/_client/hydrated';
import { useShop } from '@app/_client/shop';
import { Button } from '@app/_ui/button';
import { actsAs } from '@modules/kernel';
import { ActionButton } from './action-button';
import { PageLink } from './page-link';
import { MENU, sectionOf } from './sections';
import { signOut } from './session';
import type { Staff } from './staff-page';

const ENTRY =
  'text-ink/80 hover:bg-sand hover:text-ink aria-[current]:bg-pine-soft aria-[current]:text-pine flex min-h-11 items-center gap-3 rounded-lg px-3 text-sm font-medium lg:min-h-8';

/** A side bar on a desktop, and a bar that folds out on a phone. */
export function Menu({ staff, modulesOff }: { staff: Staff; modulesOff: readonly string[] }): ReactNode {
  const shop = useShop();
  const current = sectionOf(usePathname());
  const hydrated = useHydrated();
  const [open, setOpen] = useState(false);
  const groups = MENU.map(({ heading, sections }) => ({
    heading,
    sections: sections.filter(({ role, module = '' }) => actsAs(staff, role) && !modulesOff.includes(module)),
  })).filter(({ sections }) => sections.length > 0);
  const Toggle = open ? X : MenuIcon;
  return (
    <header className="border-line flex flex-col border-b bg-white lg:sticky lg:top-0 lg:h-dvh lg:overflow-y-auto lg:border-r lg:border-b-0 print:hidden">
      <div className="flex items-center justify-between gap-3 px-4 py-2.5 lg:px-6 lg:py-4">
        <p className="min-w-0">
          <span className="block truncate font-semibold tracking-tight">{shop.name}</span>
          <span className="text-muted block text-xs">Back office</span>
        </p>
        <Button
          tone="quiet"
          className="-mr-3 lg:hidden"
          disabled={!hydrated}
          aria-expanded={open}
          aria-controls="menu"
          onClick={() => setOpen(!open)}
        >
          <Toggle aria-hidden className="size-5" />
          Menu
        </Button>
      </div>
      <div id="menu" className={`grow flex-col gap-2 px-3 pb-3 lg:flex ${open ? 'flex' : 'hidden'}`}>
        <nav aria-label="Back office" className="flex grow flex-col gap-3">
          {groups.map(({ heading, sections }) => (
            <div key={heading ?? ''}>
              {heading && (
                <p className="text-muted px-3 pb-1 text-[0.6875rem] font-medium tracking-wider uppercase">
                  {heading}
                </p>
              )}
              <ul aria-label={heading} className="grid grid-cols-2 sm:grid-cols-4 lg:grid-cols-1">
                {sections.map(({ href, label, icon: Icon }) => (
                  <li key={href}>
                    <PageLink
                      href={href}
                      aria-current={href === current?.href ? 'page' : undefined}
                      className={ENTRY}
                      onClick={() => setOpen(false)}
                    >
                      <Icon aria-hidden className="size-4 shrink-0" />
                      {label}
                    </PageLink>
                  </li>
                ))}
              </ul>
            </div>
          ))}
          <PageLink href="/" className={`${ENTRY} mt-auto`}>
            <Store aria-hidden className="size-4" />
            View the shop
          </PageLink>
        </nav>
        <div className="border-line flex flex-wrap items-center justify-between gap-2 border-t pt-3 pl-3">
          <p className="min-w-0 flex-1 text-sm">
            <span className="block truncate font-medium">{staff.name}</span>
            <span className="text-muted block text-xs capitalize">{staff.role}</span>
          </p>
          <ActionButton tone="quiet" action={signOut}>
            Sign out
          </ActionButton>
        </div>
      </div>
    </header>
  );
}
