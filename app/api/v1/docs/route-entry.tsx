import type { ReactNode } from 'react';
import { FieldList, TypeName } from './field-list';
import { fieldOf, type Field, type Schema } from './fields';

interface Content {
  readonly content: { 'application/json': { schema: Schema } };
}

/** The parts of an OpenAPI operation that the reference shows. */
export interface Described {
  readonly operationId: string;
  readonly tags: string[];
  readonly summary: string;
  readonly description: string;
  readonly parameters?: { in: string; name: string; required?: boolean; schema: Schema }[];
  readonly requestBody?: Content;
  readonly responses: { 200: Content };
}

const PLACES = { path: 'Path', header: 'Headers', query: 'Query' };

export function RouteEntry({
  method,
  path,
  route,
}: {
  method: string;
  path: string;
  route: Described;
}): ReactNode {
  const shapeOf = ({ content }: Content) => fieldOf('', content['application/json'].schema);
  const parametersIn = (place: string) =>
    (route.parameters ?? [])
      .filter((parameter) => parameter.in === place)
      .map(({ name, schema, required }) => fieldOf(name, schema, !required));
  const reply = shapeOf(route.responses[200]);
  const colours = method === 'get' ? 'bg-pine-soft text-pine' : 'bg-amber-soft text-amber';

  return (
    <details id={route.operationId} className="group">
      <summary className="hover:bg-sand group-open:bg-sand grid grid-cols-[3.5rem_1fr] items-baseline gap-x-3 px-4 py-3 md:grid-cols-[3.5rem_19rem_1fr]">
        <span className={`rounded py-0.5 text-center text-xs font-semibold ${colours}`}>
          {method.toUpperCase()}
        </span>
        <code className="min-w-0 text-sm font-semibold">{path}</code>
        <span className="text-muted col-start-2 text-sm md:col-start-3">{route.summary}</span>
      </summary>
      <div className="grid gap-x-8 gap-y-5 p-4 md:grid-cols-2">
        <div className="min-w-0 space-y-5">
          <p className="text-sm">{route.description}</p>
          {Object.entries(PLACES).map(([place, title]) => (
            <Part key={place} title={title} fields={parametersIn(place)} />
          ))}
          {route.requestBody && <Part title="Body" fields={shapeOf(route.requestBody).fields} />}
        </div>
        <div className="min-w-0">
          <h3 className="text-sm font-medium">
            Reply: <TypeName field={reply} />
          </h3>
          <FieldList fields={reply.fields} />
        </div>
      </div>
    </details>
  );
}

function Part({ title, fields }: { title: string; fields: readonly Field[] }): ReactNode {
  if (fields.length === 0) return null;
  return (
    <div>
      <h3 className="text-sm font-medium">{title}</h3>
      <FieldList fields={fields} />
    </div>
  );
}
