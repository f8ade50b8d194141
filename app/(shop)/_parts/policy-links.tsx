import type { ReactNode } from 'react';
import { Link } from '@app/_ui/link';
import { shopPolicies } from './terms';

export async function PolicyLinks({
  className,
  target,
}: {
  className: string;
  target?: '_blank';
}): Promise<ReactNode> {
  const policies = await shopPolicies();
  if (policies.length === 0) return null;
  return (
    <ul aria-label="Policies" className={className}>
      {policies.map(({ slug, title }) => (
        <li key={slug}>
          <Link
            href={`/policies/${slug}`}
            target={target}
            className="hover:text-ink inline-block py-1 underline underline-offset-4"
          >
            {title}
          </Link>
        </li>
      ))}
    </ul>
  );
}
