'use client';

import { useRouter } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { ActionButton } from '@app/admin/_ui/action-button';

/** While an attempt is `imminent`, the page is drawn again each second to show how it went. */
export function Replay({ deliveryId, imminent }: { deliveryId: string; imminent: boolean }): ReactNode {
  const api = useTRPCClient();
  const router = useRouter();
  useEffect(() => {
    if (!imminent) return;
    const timer = setInterval(() => router.refresh(), 1000);
    return () => clearInterval(timer);
  }, [imminent, router]);
  return (
    <ActionButton size="medium" action={() => api.webhooks.replayDelivery.mutate({ deliveryId })}>
      Replay
    </ActionButton>
  );
}
