import type { z } from 'zod';

export type Schema = z.core.JSONSchema.JSONSchema;

/** One line of the reference. */
export interface Field {
  readonly name: string;
  readonly type: string;
  readonly optional: boolean;
  readonly notes: string;
  /** The named shape that it is, or is a list of. */
  readonly shape: string | undefined;
  readonly fields: readonly Field[];
}

export function fieldOf(name: string, schema: Schema, optional = false): Field {
  const forms = formsOf(schema);
  const items = forms.flatMap((form) => (form.type === 'array' ? formsOf(form.items as Schema) : [form]));
  const objects = items.filter(({ properties }) => properties);
  return {
    name,
    optional,
    type: typeOf(schema),
    notes: [schema.description, ...forms.map(limitsOf), defaultOf(schema)].filter(Boolean).join(' '),
    shape: items.map(shapeName).find(Boolean),
    fields:
      objects.length > 1
        ? objects.map((form, at) => fieldOf(at ? 'or' : 'either', form))
        : objects.flatMap(membersOf),
  };
}

function membersOf({ properties = {}, required = [] }: Schema): Field[] {
  return Object.entries(properties).map(([name, member]) =>
    fieldOf(name, member as Schema, !required.includes(name)),
  );
}

function formsOf(schema: Schema): Schema[] {
  return (schema.anyOf ?? schema.oneOf)?.flatMap(formsOf) ?? [schema];
}

function shapeName({ $ref }: Schema): string | undefined {
  return $ref?.split('/').at(-1);
}

function typeOf(schema: Schema): string {
  const names = formsOf(schema).flatMap((form) => {
    const values = form.enum ?? (form.const === undefined ? undefined : [form.const]);
    if (values) return values.map((value) => JSON.stringify(value));
    if (form.type === 'array') return `list of ${typeOf(form.items as Schema)}`;
    if (form.type === 'object' && !form.properties)
      return `map of ${typeOf(form.additionalProperties as Schema)}`;
    return shapeName(form) ?? form.format ?? form.type ?? 'any';
  });
  return [...new Set(names)].join(' | ');
}

function limitsOf(form: Schema): string {
  const unit = { string: ' characters', array: ' items' }[form.type as string] ?? '';
  // The bounds of a safe integer, and a length of none or more, go without saying.
  const [least, most] = [
    form.minimum ?? (form.minLength || form.minItems || undefined),
    form.maximum ?? form.maxLength ?? form.maxItems,
  ].map((bound) => (bound === undefined || Math.abs(bound) >= 1e12 ? '' : bound.toLocaleString('en')));
  if (least && most) return `${least} to ${most}${unit}.`;
  if (most) return `At most ${most}${unit}.`;
  return least ? `${least} or more${unit}.` : '';
}

function defaultOf(schema: Schema): string {
  return schema.default === undefined ? '' : `Default: ${JSON.stringify(schema.default)}.`;
}
