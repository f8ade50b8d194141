import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** Every page is drawn when it is asked for, so fetching ahead would cost requests and save nothing. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
