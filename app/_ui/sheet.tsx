import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** Who it is from. */
  from: ReactNode;
  /** Repeated at the foot of each printed page. It goes into CSS, so only plain characters are kept. */
  reference: string;
  /** Said in a box that also shows in black and white. */
  warning?: string | false;
  children: ReactNode;
}

/** A document that is meant for paper. */
export function Sheet({ title, from, reference, warning, children }: Props): ReactNode {
  const foot = `"${reference.replace(/[^\w -]/g, '')} · " counter(page) " / " counter(pages)`;
  return (
    <article className="border-line mx-auto max-w-3xl space-y-8 rounded-xl border bg-white p-5 text-sm sm:p-10 print:max-w-none print:rounded-none print:border-0 print:p-0 print:text-xs">
      <style>{`@page { margin: 16mm; @bottom-right { content: ${foot}; font: 8pt sans-serif } } @media print { body { background: none } main { padding: 0 } }`}</style>
      <header className="flex flex-wrap justify-between gap-x-8 gap-y-4">
        <h1 className="text-3xl font-semibold tracking-tight">{title}</h1>
        <div className="min-w-0 whitespace-pre-line sm:text-right">{from}</div>
      </header>
      {warning && (
        <p className="border-clay text-clay rounded-lg border-2 px-4 py-3 font-semibold">{warning}</p>
      )}
      {children}
    </article>
  );
}

/** Labelled values, side by side. An empty one is left out. */
export function Particulars({ of }: { of: Record<string, string | null | undefined> }): ReactNode {
  return (
    <dl className="grid grid-cols-2 justify-between gap-x-8 gap-y-4 sm:flex">
      {Object.entries(of).map(
        ([label, value]) =>
          value && (
            <div key={label} className="max-w-64 min-w-0">
              <dt className="text-muted">{label}</dt>
              <dd className="mt-0.5 whitespace-pre-line">{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

interface TableProps {
  label: string;
  headings: string[];
  /** The first cell is text, and the rest are figures. */
  rows: ReactNode[][];
}

/** Its headings are repeated on each page, and no row is split between two. On a phone it scrolls sideways. */
export function SheetTable({ label, headings, rows }: TableProps): ReactNode {
  const cell =
    'py-2 print:py-1 align-top not-first:pl-2 sm:not-first:pl-4 not-first:text-right not-first:whitespace-nowrap';
  return (
    <div role="group" aria-label={label} tabIndex={0} className="overflow-x-auto print:overflow-visible">
      <table className="w-full text-left tabular-nums max-sm:text-xs">
        <thead>
          <tr className="border-ink border-b">
            {headings.map((heading) => (
              <th key={heading} scope="col" className={`${cell} font-medium first:w-full`}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} className="border-line break-inside-avoid border-b">
              {cells.map((content, column) => (
                <td key={column} className={`${cell} first:min-w-24 first:wrap-anywhere`}>
                  {content}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Article({ title, sku }: { title: string; sku: string | null }): ReactNode {
  return (
    <>
      {title}
      {sku && <span className="text-muted block text-xs print:ml-2 print:inline">{sku}</span>}
    </>
  );
}

/** In the shop's zone and not the reader's, so that every copy bears the same day. */
export function dayOf(instant: string, locale: string, timeZone: string): string {
  return new Date(instant).toLocaleDateString(locale, { dateStyle: 'long', timeZone });
}
