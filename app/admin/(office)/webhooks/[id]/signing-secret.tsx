'use client';

import { useState, type ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { TextField } from '@app/_ui/field';
import { Moment } from '@app/_ui/moment';
import { ActionButton } from '@app/admin/_ui/action-button';
import { Card } from '@app/admin/_ui/card';
import { DialogForm } from '@app/admin/_ui/dialog-form';
import { countIn } from '@app/admin/_ui/typed-number';
import { invalidField } from '@modules/kernel';
import type { Endpoint } from '@modules/webhooks';

/** The secret is fetched when it is asked for, so the page itself never holds it. */
export function SigningSecret({ endpoint }: { endpoint: Endpoint }): ReactNode {
  const api = useTRPCClient();
  const [shown, setShown] = useState<{ secret: string }>();
  const { id: endpointId, overlapUntil } = endpoint;
  return (
    <Card title="Signing secret">
      <div className="space-y-3 text-sm">
        <p className="text-muted">
          The receiver checks each delivery with it, by the Standard Webhooks rules.
        </p>
        {shown && <code className="bg-sand block rounded-lg p-3 break-all select-all">{shown.secret}</code>}
        {overlapUntil && (
          <p>
            The earlier secret signs too, until <Moment at={overlapUntil} />.
          </p>
        )}
        <div className="flex flex-wrap gap-2">
          <ActionButton
            action={async () =>
              setShown(shown ? undefined : await api.webhooks.getSecret.query({ endpointId }))
            }
          >
            {shown ? 'Hide' : 'Show'}
          </ActionButton>
          <DialogForm
            label="Rotate"
            look={{ size: 'small' }}
            title="Rotate the secret"
            description="For a while both secrets sign each delivery, so the receiver can change over without missing one."
            submit="Make a new secret"
            action={async (submission) => {
              const overlapHours = countIn(submission, 'overlapHours');
              if (overlapHours === null) throw invalidField('overlapHours', 'Enter a number of hours.');
              setShown(await api.webhooks.rotateSecret.mutate({ endpointId, overlapHours }));
            }}
          >
            {(errors) => (
              <TextField
                label="Hours that the old secret still signs"
                name="overlapHours"
                inputMode="numeric"
                defaultValue={24}
                hint="If it has leaked, change the receiver’s secret at once: whoever has it can sign too."
                error={errors.overlapHours}
              />
            )}
          </DialogForm>
        </div>
      </div>
    </Card>
  );
}
