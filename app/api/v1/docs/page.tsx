import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { runningShop } from '@app/_server/shop';
import { FieldList } from './field-list';
import { fieldOf, type Schema } from './fields';
import { RouteEntry, type Described } from './route-entry';

export const metadata: Metadata = { title: 'REST API', robots: { index: false } };

export default async function ReferencePage(): Promise<ReactNode> {
  const { documentOf } = await import('../_rest/document');
  const { info, servers = [], tags = [], paths = {}, components } = documentOf(runningShop());
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods as Record<string, Described>).map(([method, route]) => ({ method, path, route })),
  );
  const shapes = Object.entries(components?.schemas ?? {}).map(([name, schema]) =>
    fieldOf(name, schema as Schema),
  );

  return (
    <main className="mx-auto max-w-5xl space-y-10 px-5 py-12 sm:px-8">
      <header className="space-y-4">
        <h1 className="page-title">{info.title}</h1>
        <p className="text-muted max-w-3xl">
          {info.description} A refusal is a 4xx with a{' '}
          <a href="#Failure" className="underline">
            reason
          </a>
          . Make a key in the back office, or with <code className="text-sm">tillhouse key create</code>.
        </p>
        <pre className="bg-ink text-paper rounded-lg p-4 text-sm whitespace-pre-wrap">
          {`curl ${servers[0]?.url ?? ''}/orders -H "Authorization: Bearer $KEY"`}
        </pre>
        <nav aria-label="Contents" className="text-pine flex flex-wrap gap-x-5 gap-y-2 underline">
          {[...tags, { name: 'Shapes' }].map(({ name }) => (
            <a key={name} href={`#${name.toLowerCase()}`}>
              {name}
            </a>
          ))}
          <a href="openapi.json">openapi.json</a>
        </nav>
      </header>

      {tags.map(({ name }) => (
        <Section key={name} title={name}>
          {routes
            .filter(({ route }) => route.tags.includes(name))
            .map((entry) => (
              <RouteEntry key={entry.route.operationId} {...entry} />
            ))}
        </Section>
      ))}

      <Section title="Shapes">
        {shapes.map(({ name, fields }) => (
          <details key={name} className="group">
            <summary className="hover:bg-sand group-open:bg-sand px-4 py-3 text-sm font-semibold">
              {name}
            </summary>
            {/* A link to what is inside a closed entry opens it. */}
            <div id={name} className="px-4 pt-2 pb-4">
              <FieldList fields={fields} />
            </div>
          </details>
        ))}
      </Section>
    </main>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section id={title.toLowerCase()}>
      <h2 className="mb-3 text-xl font-medium">{title}</h2>
      <div className="border-line divide-line divide-y rounded-lg border bg-white">{children}</div>
    </section>
  );
}
