'use client';

import type { ReactNode } from 'react';
import { useTRPCClient } from '@app/_client/api';
import { Amount } from '@app/_ui/amount';
import { TextField } from '@app/_ui/field';
import { Badge } from '@app/_ui/notice';
import { ActionButton } from '@app/admin/_ui/action-button';
import { AmountField } from '@app/admin/_ui/amount-field';
import { Card } from '@app/admin/_ui/card';
import { DialogForm } from '@app/admin/_ui/dialog-form';
import type { FormProps, Submission } from '@app/admin/_ui/form';
import { countIn } from '@app/admin/_ui/typed-number';
import { paceOf, Trait, TRAIT_NAMES, type Rules } from '@modules/fraud';
import { Tick } from '../orders/[id]/tick';

export function AmountRule({ rule }: { rule: Rules['amount'] }): ReactNode {
  return (
    <Rule
      name="amount"
      title="Large orders"
      purpose="Hold an order whose total is above an amount that you choose."
      inForce={
        rule && (
          <>
            Orders above <Amount value={rule.above} /> are held.
          </>
        )
      }
      read={({ amount }) => ({ amount: { above: amount('amount.above') } })}
    >
      {(errors) => (
        <AmountField
          label="Hold orders above"
          name="amount.above"
          defaultValue={rule?.above}
          hint="The total, with shipping and tax."
          error={errors['amount.above']}
        />
      )}
    </Rule>
  );
}

export function OrderRateRule({ rule }: { rule: Rules['rate'] }): ReactNode {
  const { orders, minutes, by } = rule ?? { orders: 3, minutes: 60, by: Trait.options };
  const traits = by.map((trait) => TRAIT_NAMES[trait]).join(' or ');
  return (
    <Rule
      name="rate"
      title="Many orders"
      purpose="Hold orders that follow each other quickly, as when stolen cards are tried."
      inForce={rule && `After ${paceOf(rule)} with the same ${traits}, more are held.`}
      read={(form) => ({
        rate: {
          orders: countIn(form, 'rate.orders') ?? 0,
          minutes: countIn(form, 'rate.minutes') ?? 0,
          by: Trait.options.filter((trait) => form.data.getAll('rate.by').includes(trait)),
        },
      })}
    >
      {(errors) => (
        <>
          <div className="grid grid-cols-2 gap-4">
            <TextField
              label="Orders to let through"
              name="rate.orders"
              inputMode="numeric"
              defaultValue={orders}
              error={errors['rate.orders']}
            />
            <TextField
              label="Within minutes"
              name="rate.minutes"
              inputMode="numeric"
              defaultValue={minutes}
              error={errors['rate.minutes']}
            />
          </div>
          <fieldset className="space-y-1.5">
            <legend className="mb-1.5 text-sm font-medium">Count orders with the same</legend>
            {Trait.options.map((trait) => (
              <Tick key={trait} name="rate.by" value={trait} defaultChecked={by.includes(trait)}>
                {TRAIT_NAMES[trait]}
              </Tick>
            ))}
          </fieldset>
        </>
      )}
    </Rule>
  );
}

interface RuleProps extends Pick<FormProps, 'children'> {
  name: keyof Rules;
  title: string;
  purpose: string;
  /** What it does now. Null while it is off. */
  inForce: ReactNode;
  read: (form: Submission) => Partial<Rules>;
}

function Rule({ name, title, purpose, inForce, read, children }: RuleProps) {
  const { updateRules } = useTRPCClient().fraud;
  return (
    <Card title={title} aside={inForce ? <Badge tone="good">On</Badge> : <Badge>Off</Badge>}>
      <p className={`text-sm ${inForce ? '' : 'text-muted'}`}>{inForce ?? purpose}</p>
      <div className="mt-4 flex flex-wrap gap-2">
        <DialogForm
          label={inForce ? 'Change' : 'Turn on'}
          look={{ size: 'small' }}
          title={title}
          description={purpose}
          submit="Save"
          action={(form) => updateRules.mutate(read(form))}
        >
          {children}
        </DialogForm>
        {inForce && <ActionButton action={() => updateRules.mutate({ [name]: null })}>Turn off</ActionButton>}
      </div>
    </Card>
  );
}
