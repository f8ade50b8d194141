import type { ReactNode } from 'react';
import { addressOf, type Query } from './address';
import { PageLink } from './page-link';

interface Props {
  label: string;
  path: string;
  query: Query;
  /** The name in the query that it sets. */
  name: string;
  /** The choice without a value is the default. */
  choices: { value?: string; label: string }[];
  /** False keeps the reader's place, for a filter far down its page. */
  scroll?: boolean;
}

/** One choice of a few, kept in the address. Choosing starts again from the first page. */
export function Filter({ label, path, query, name, choices, scroll }: Props): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-1.5">
      {choices.map(({ value = '', label }) => (
        <PageLink
          key={value}
          scroll={scroll}
          href={addressOf(path, { ...query, [name]: value, cursor: undefined })}
          aria-current={value === (query[name] ?? '') || undefined}
          className="border-line text-muted hover:text-ink aria-[current]:border-ink aria-[current]:bg-ink inline-flex min-h-9 items-center rounded-full border bg-white px-3.5 text-sm font-medium aria-[current]:text-white"
        >
          {label}
        </PageLink>
      ))}
    </nav>
  );
}
