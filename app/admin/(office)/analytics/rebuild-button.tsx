'use client';

import type { ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { ActionButton } from '@app/admin/_ui/action-button';

export function RebuildButton(): ReactNode {
  const api = useTRPCClient();
  return <ActionButton action={() => api.analytics.rebuild.mutate()}>Rebuild the figures</ActionButton>;
}
