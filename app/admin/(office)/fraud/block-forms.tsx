'use client';

import { useState, type ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { SelectField, TextField } from '@app/_ui/field';
import { ActionButton } from '@app/admin/_ui/action-button';
import { DialogForm } from '@app/admin/_ui/dialog-form';
import type { Pickable } from '@app/admin/_ui/picker';
import { RadioField } from '@app/admin/_ui/radio-field';
import type { BlockKind } from '@modules/fraud';
import { KINDS } from './block-names';

const HINTS = {
  email: 'The same address with a +tag is held too.',
  domain: 'Like example.com. Its subdomains are held too.',
  postal_code: 'One whole code. Case and spaces make no difference.',
};

export function AddBlock({ countries }: { countries: Pickable[] }): ReactNode {
  const api = useTRPCClient();
  const [kind, setKind] = useState<BlockKind>('email');
  const countryField = (name: string, error: string | undefined) => (
    <SelectField label="Country" name={name} error={error}>
      <option value="">Choose…</option>
      {countries.map(({ id, label }) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </SelectField>
  );
  return (
    <DialogForm
      label="Add an entry"
      look={{ size: 'small' }}
      title="Add to the block list"
      description="New orders that match are held. The shopper is not told why."
      submit="Add"
      action={({ text }) =>
        api.fraud.addBlock.mutate({ kind, value: text('value'), country: text('country') || undefined })
      }
    >
      {(errors) => (
        <>
          <RadioField label="Hold orders by" name="kind" choices={KINDS} value={kind} onChange={setKind} />
          {kind === 'postal_code' && countryField('country', errors.country)}
          {kind === 'country' ? (
            countryField('value', errors.value)
          ) : (
            <TextField
              label={KINDS[kind]}
              name="value"
              autoComplete="off"
              hint={HINTS[kind]}
              error={errors.value}
            />
          )}
        </>
      )}
    </DialogForm>
  );
}

export function RemoveBlock({ blockId, name }: { blockId: string; name: string }): ReactNode {
  const api = useTRPCClient();
  return (
    <ActionButton aria-label={`Remove ${name}`} action={() => api.fraud.removeBlock.mutate({ blockId })}>
      Remove
    </ActionButton>
  );
}
