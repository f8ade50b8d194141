'use client';

import { useId, type ReactNode } from 'react';
import { useHydrated } from '@app/_client/hydrated';

interface Props<Value extends string> {
  label: string;
  name: string;
  /** Each value with its label. */
  choices: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
  hint?: string;
}

/** One choice of a few, where the rest of the form depends on it. */
export function RadioField<Value extends string>({
  label,
  name,
  choices,
  value,
  onChange,
  hint,
}: Props<Value>): ReactNode {
  const id = useId();
  const hydrated = useHydrated();
  return (
    <fieldset disabled={!hydrated} aria-describedby={hint && id}>
      <legend className="mb-1.5 text-sm font-medium">{label}</legend>
      <div className="flex flex-wrap gap-2">
        {(Object.keys(choices) as Value[]).map((choice) => (
          <label
            key={choice}
            className="border-edge/60 has-checked:border-pine has-checked:bg-pine-soft flex min-h-11 cursor-pointer items-center gap-2.5 rounded-lg border px-3 text-sm"
          >
            <input
              type="radio"
              name={name}
              value={choice}
              checked={choice === value}
              onChange={() => onChange(choice)}
              className="accent-pine size-4 shrink-0"
            />
            {choices[choice]}
          </label>
        ))}
      </div>
      {hint && (
        <p id={id} className="text-muted mt-1.5 text-sm">
          {hint}
        </p>
      )}
    </fieldset>
  );
}
