'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

/** Draws the page again from the server, so long after the last drawing, unless nobody is looking. */
export function Refresh({ seconds }: { seconds: number }): null {
  const router = useRouter();
  const [busy, start] = useTransition();
  useEffect(() => {
    if (busy) return;
    const timer = setInterval(() => {
      if (!document.hidden && navigator.onLine) start(() => router.refresh());
    }, seconds * 1000);
    return () => clearInterval(timer);
  }, [busy, router, seconds]);
  return null;
}
