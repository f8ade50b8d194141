'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { Notice } from '@app/_ui/notice';
import { ActionButton } from '@app/admin/_ui/action-button';
import { DialogForm } from '@app/admin/_ui/dialog-form';
import { PageHeader } from '@app/admin/_ui/page-header';
import type { Attempt, Endpoint } from '@modules/webhooks';
import { EndpointBadge } from '../badges';
import { EditEndpoint } from '../endpoint-form';

/** The page's header, and under it how the last test went. */
export function EndpointHeader({ endpoint }: { endpoint: Endpoint }): ReactNode {
  const api = useTRPCClient();
  const router = useRouter();
  const [test, setTest] = useState<Attempt>();
  const { id: endpointId, url, description, state } = endpoint;
  const enabled = state === 'enabled';
  return (
    <>
      <PageHeader
        title={description || 'Endpoint'}
        back={{ href: '/admin/webhooks', label: 'Webhooks' }}
        badges={<EndpointBadge state={state} />}
        description={<span className="wrap-anywhere">{url}</span>}
      >
        <DialogForm
          label="Delete"
          title="Delete this endpoint?"
          description="Its secret, its log and its pending deliveries go with it. This cannot be undone."
          submit="Delete endpoint"
          tone="danger"
          action={async () => {
            await api.webhooks.deleteEndpoint.mutate({ endpointId });
            router.replace('/admin/webhooks');
          }}
        />
        <ActionButton
          size="medium"
          action={() => api.webhooks.updateEndpoint.mutate({ endpointId, enabled: !enabled })}
        >
          {enabled ? 'Disable' : 'Enable'}
        </ActionButton>
        <EditEndpoint endpoint={endpoint} />
        <ActionButton
          size="medium"
          tone="primary"
          action={async () => {
            setTest(undefined);
            setTest(await api.webhooks.sendTest.mutate({ endpointId }));
          }}
        >
          Send a test
        </ActionButton>
      </PageHeader>
      {test && (
        <Notice tone={test.error ? 'bad' : 'good'}>
          {test.error ? `The test failed. ${test.error}` : `The test was delivered in ${test.ms} ms.`}
        </Notice>
      )}
    </>
  );
}

export function ReplayFailed({ endpointId, count }: { endpointId: string; count: number }): ReactNode {
  const api = useTRPCClient();
  return (
    <ActionButton action={() => api.webhooks.replayFailed.mutate({ endpointId })}>
      Replay {count} failed
    </ActionButton>
  );
}
