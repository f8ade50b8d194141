'use client';

import { useLinkStatus } from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Link } from '@app/_ui/link';

/** A link within the back office. The old page stays, under a bar, until the new one is ready. */
export function PageLink({ children, ...props }: ComponentProps<typeof Link>): ReactNode {
  return (
    <Link {...props}>
      {children}
      <LoadingBar />
    </Link>
  );
}

/** Drawn outside the link, which a phone's menu hides as soon as it is followed. */
function LoadingBar() {
  if (!useLinkStatus().pending) return null;
  return createPortal(
    <div
      role="progressbar"
      aria-label="Loading the page"
      className="bg-pine fixed top-0 left-0 z-50 h-1 w-11/12 duration-3000 ease-out motion-safe:transition-[width] starting:w-0"
    />,
    document.body,
  );
}
