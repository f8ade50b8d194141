import type { ReactNode } from 'react';
import { Link } from '@app/_ui/link';

interface Props {
  title: string;
  text: string;
  /** Other ways on, by their address. */
  links?: Record<string, string>;
  children?: ReactNode;
}

/** The frame of the pages that come before signing in. */
export function Door({ title, text, links = {}, children }: Props): ReactNode {
  return (
    <div className="mx-auto max-w-sm space-y-6 sm:pt-6">
      <div>
        <h1 className="page-title">{title}</h1>
        <p className="text-muted mt-3 text-pretty">{text}</p>
      </div>
      {children}
      <div className="flex flex-wrap justify-between gap-x-6 text-sm">
        {Object.entries(links).map(([href, label]) => (
          <Link key={href} href={href} className="py-2 underline underline-offset-4">
            {label}
          </Link>
        ))}
      </div>
    </div>
  );
}
