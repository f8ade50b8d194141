import type { ReactNode } from 'react';
import { Badge, type Tone } from '@app/_ui/notice';
import type { DeliveryStatus, Endpoint } from '@modules/webhooks';

export const STATUSES: Record<DeliveryStatus, { label: string; tone: Tone }> = {
  pending: { label: 'Pending', tone: 'warning' },
  delivered: { label: 'Delivered', tone: 'good' },
  failed: { label: 'Failed', tone: 'bad' },
};

export function DeliveryBadge({ status }: { status: DeliveryStatus }): ReactNode {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>;
}

export function EndpointBadge({ state }: Pick<Endpoint, 'state'>): ReactNode {
  if (state === 'enabled') return <Badge tone="good">Enabled</Badge>;
  return <Badge tone={state === 'gone' ? 'bad' : 'neutral'}>Disabled</Badge>;
}
