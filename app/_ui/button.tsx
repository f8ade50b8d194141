import { LoaderCircle } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from './link';

const TONES = {
  primary: 'bg-pine text-white hover:bg-pine/90',
  secondary: 'border border-edge/60 bg-white hover:bg-sand',
  danger: 'bg-clay text-white hover:bg-clay/90',
  quiet: 'text-muted hover:bg-sand hover:text-ink',
};

const SIZES = { small: 'min-h-9 px-3 text-sm', medium: 'min-h-11 px-5 text-sm', large: 'min-h-13 px-7' };

interface Look {
  tone?: keyof typeof TONES;
  size?: keyof typeof SIZES;
  className?: string;
}

function classesOf({ tone = 'primary', size = 'medium', className = '' }: Look): string {
  return `inline-flex items-center justify-center gap-2 rounded-lg font-medium transition-colors disabled:opacity-60 ${TONES[tone]} ${SIZES[size]} ${className}`;
}

/** While `busy` it ignores clicks, but keeps the focus, which a disabled button would lose. */
export function Button({
  tone,
  size,
  className,
  busy = false,
  onClick,
  children,
  ...props
}: Look & ComponentProps<'button'> & { busy?: boolean }): ReactNode {
  return (
    <button
      type="button"
      aria-disabled={busy || undefined}
      className={classesOf({ tone, size, className })}
      onClick={
        busy
          ? (event) => {
              event.preventDefault();
            }
          : onClick
      }
      {...props}
    >
      {busy && <LoaderCircle aria-hidden className="size-4 motion-safe:animate-spin" />}
      {children}
    </button>
  );
}

export function ButtonLink({
  tone,
  size,
  className,
  ...props
}: Look & ComponentProps<typeof Link>): ReactNode {
  return <Link className={classesOf({ tone, size, className })} {...props} />;
}
