'use client';

import type { ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { ActionButton } from '@app/admin/_ui/action-button';
import type { Submission } from '@modules/reviews';

type Props = Pick<Submission, 'status' | 'orderCancelled'> & { reviewId: string };

export function Decide({ reviewId, status, orderCancelled }: Props): ReactNode {
  const { publish, reject } = useTRPCClient().reviews;
  return (
    <div className="flex shrink-0 flex-wrap gap-2 sm:max-w-64 sm:justify-end">
      {status !== 'rejected' && (
        <ActionButton action={() => reject.mutate({ reviewId })}>
          {status === 'published' ? 'Take down' : 'Reject'}
        </ActionButton>
      )}
      {status !== 'published' && !orderCancelled && (
        <ActionButton tone="primary" action={() => publish.mutate({ reviewId })}>
          Publish
        </ActionButton>
      )}
    </div>
  );
}
