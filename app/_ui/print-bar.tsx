'use client';

import { ArrowLeft, Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useHydrated } from '@app/_client/hydrated';
import { Button, ButtonLink } from './button';

/** Goes above a sheet, on the screen alone. */
export function PrintBar({ orderPath }: { orderPath: string }): ReactNode {
  return (
    <div className="mx-auto flex max-w-3xl justify-between gap-3 print:hidden">
      <ButtonLink href={orderPath} tone="quiet" className="-ml-4">
        <ArrowLeft aria-hidden className="size-4" />
        Back to the order
      </ButtonLink>
      <Button disabled={!useHydrated()} onClick={() => window.print()}>
        <Printer aria-hidden className="size-4" />
        Print
      </Button>
    </div>
  );
}
