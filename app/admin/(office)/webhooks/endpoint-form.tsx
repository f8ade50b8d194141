'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { TextField } from '@app/_ui/field';
import { DialogForm } from '@app/admin/_ui/dialog-form';
import type { FieldErrors, Submission } from '@app/admin/_ui/form';
import { EVENT_TYPES, PAYLOADS, type Endpoint } from '@modules/webhooks';
import { Tick } from '../orders/[id]/tick';

export function AddEndpoint(): ReactNode {
  const api = useTRPCClient();
  const router = useRouter();
  return (
    <DialogForm
      label="Add an endpoint"
      look={{ tone: 'primary' }}
      title="Add an endpoint"
      description="It is sent the events that happen from now on."
      submit="Add"
      action={async (submission) => {
        const { id } = await api.webhooks.createEndpoint.mutate(choicesIn(submission));
        router.push(`/admin/webhooks/${id}`);
      }}
    >
      {(errors) => <Fields errors={errors} />}
    </DialogForm>
  );
}

export function EditEndpoint({ endpoint }: { endpoint: Endpoint }): ReactNode {
  const api = useTRPCClient();
  return (
    <DialogForm
      label="Edit"
      title="Edit the endpoint"
      description="Pending deliveries go to the new address too."
      submit="Save"
      action={(submission) =>
        api.webhooks.updateEndpoint.mutate({ endpointId: endpoint.id, ...choicesIn(submission) })
      }
    >
      {(errors) => <Fields errors={errors} endpoint={endpoint} />}
    </DialogForm>
  );
}

function choicesIn({ text, data }: Submission) {
  const events = EVENT_TYPES.filter((type) => data.getAll('events').includes(type));
  return { url: text('url'), description: text('description'), events };
}

function Fields({ errors, endpoint }: { errors: FieldErrors; endpoint?: Endpoint }) {
  return (
    <>
      <TextField
        label="Address"
        name="url"
        type="url"
        autoComplete="off"
        placeholder="https://example.com/webhooks"
        defaultValue={endpoint?.url}
        error={errors.url}
      />
      <TextField
        label="What it is for (optional)"
        name="description"
        autoComplete="off"
        defaultValue={endpoint?.description}
        error={errors.description}
      />
      <fieldset>
        <legend className="mb-1.5 text-sm font-medium">Events</legend>
        {EVENT_TYPES.map((type) => (
          <Tick key={type} name="events" value={type} defaultChecked={endpoint?.events.includes(type)}>
            {type}{' '}
            <span className="text-muted ml-1 max-sm:ml-0 max-sm:block">{PAYLOADS[type].description}</span>
          </Tick>
        ))}
      </fieldset>
    </>
  );
}
