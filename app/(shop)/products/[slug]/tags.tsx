import type { ReactNode } from 'react';
import { Link } from '@app/_ui/link';

export function Tags({ tags }: { tags: string[] }): ReactNode {
  if (tags.length === 0) return null;
  return (
    <ul aria-label="Tags" className="mt-8 flex flex-wrap gap-2">
      {tags.map((tag, index) => (
        <li key={index} className="min-w-0">
          <Link
            href={{ pathname: '/products', query: { tag } }}
            rel="nofollow"
            className="bg-sand hover:bg-line block rounded-2xl px-3 py-1.5 text-sm"
          >
            {tag}
          </Link>
        </li>
      ))}
    </ul>
  );
}
