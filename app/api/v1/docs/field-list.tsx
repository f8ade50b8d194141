import type { ReactNode } from 'react';
import type { Field } from './fields';

export function FieldList({ fields }: { fields: readonly Field[] }): ReactNode {
  if (fields.length === 0) return null;
  return (
    <ul className="border-line mt-2 space-y-2 border-l pl-4 text-sm">
      {fields.map((field, at) => (
        <li key={at}>
          <code className="font-semibold">{field.name}</code> <TypeName field={field} />
          {field.optional && <i className="text-muted"> optional</i>}
          {field.notes && <p className="text-muted">{field.notes}</p>}
          <FieldList fields={field.fields} />
        </li>
      ))}
    </ul>
  );
}

export function TypeName({ field: { type, shape } }: { field: Field }): ReactNode {
  if (!shape) return <span className="text-pine">{type}</span>;
  return (
    <a href={`#${shape}`} className="text-pine underline">
      {type}
    </a>
  );
}
