'use client';

import type { ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { Refresh } from '@app/_ui/refresh';
import { ActionButton } from '@app/admin/_ui/action-button';

/** While an attempt is `imminent`, the page is drawn again each second to show how it went. */
export function Replay({ deliveryId, imminent }: { deliveryId: string; imminent: boolean }): ReactNode {
  const api = useTRPCClient();
  return (
    <>
      {imminent && <Refresh seconds={1} />}
      <ActionButton size="medium" action={() => api.webhooks.replayDelivery.mutate({ deliveryId })}>
        Replay
      </ActionButton>
    </>
  );
}
