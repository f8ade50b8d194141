import type { ReactNode } from 'react';
import { PageLink } from '@app/admin/_ui/page-link';
import type { Flow } from '@modules/traffic';
import { BOX, draw, edgesOf, SOURCES, type Edge, type Floor } from './drawing';

interface Props {
  floors: Floor[];
  flows: Flow[];
  chosen: string | undefined;
  hrefOf: (module?: string) => string;
}

/**
 * Text does not shrink with the screen, so there is a drawing for each size, made for its least width.
 * Lines beyond `inFront` are faint and have no figures, until one of their modules is chosen.
 */
const SCREENS = [
  { width: 326, inFront: 6, className: 'md:hidden' },
  { width: 680, inFront: 12, className: 'max-md:hidden xl:hidden' },
  { width: 940, inFront: 16, className: 'max-xl:hidden' },
];

export function ModuleMap({ floors, flows, chosen, hrefOf }: Props): ReactNode {
  // Nearly every module hears from the sources, so their lines show only for a chosen one.
  const edges = edgesOf(flows).filter(({ from, to }) =>
    chosen ? from === chosen || to === chosen : !SOURCES.includes(from),
  );
  const isActive = (name: string) =>
    (chosen ? edges : flows).some(({ from, to }) => from === name || to === name);
  const hasErrors = (name: string) => flows.some(({ to, errors }) => to === name && errors > 0);
  const most = Math.max(2, ...edges.map(({ count }) => count));

  return SCREENS.map(({ width, inFront, className }) => {
    const isInFront = ({ errors }: Edge, rank: number) =>
      chosen !== undefined || rank < inFront || errors > 0;
    const { height, bands, places, lines } = draw(floors, edges, width, chosen);
    const at = ({ x, y }: { x: number; y: number }) => ({ left: `${(100 * x) / width}%`, top: y });
    return (
      <nav key={width} aria-label="Modules" className={`relative ${className}`}>
        {bands.map((band) => (
          <p
            key={band.title}
            style={{ height: band.height }}
            className="odd:bg-paper text-muted px-3 pt-1 text-xs"
          >
            {band.title}
          </p>
        ))}
        <svg
          aria-hidden
          viewBox={`0 0 ${width} ${height}`}
          preserveAspectRatio="none"
          className="absolute inset-0 size-full fill-none"
        >
          {lines.map((line, rank) => (
            <path
              key={line.path + String(line.heard)}
              d={line.path}
              vectorEffect="non-scaling-stroke"
              stroke="currentColor"
              strokeWidth={isInFront(line, rank) ? 1 + (2 * Math.log(line.count)) / Math.log(most) : 1}
              strokeDasharray={line.heard ? '5 4' : undefined}
              opacity={isInFront(line, rank) ? 0.55 : 0.15}
              className={colourOf(line)}
            />
          ))}
        </svg>
        {lines.map(
          (line, rank) =>
            line.label &&
            isInFront(line, rank) && (
              <span
                key={line.path + String(line.heard)}
                aria-hidden
                style={at(line.label)}
                className={`absolute -translate-1/2 rounded-full border bg-white px-1.5 text-[11px]/4 whitespace-nowrap tabular-nums ${colourOf(line)}`}
              >
                {line.label.text}
              </span>
            ),
        )}
        {[...places].map(([name, place]) => (
          <PageLink
            key={name}
            href={hrefOf(name === chosen ? undefined : name)}
            scroll={false}
            aria-current={name === chosen || undefined}
            style={{ ...at(place), ...BOX }}
            className={`hover:border-ink aria-[current]:bg-ink absolute grid -translate-1/2 place-items-center rounded-lg border bg-white text-[13px] aria-[current]:text-white ${isActive(name) ? 'border-edge font-medium' : 'border-line text-muted'}`}
          >
            {name}
            {hasErrors(name) && (
              <span className="bg-clay absolute -top-1 -right-1 size-3 rounded-full">
                <span className="sr-only"> (has errors)</span>
              </span>
            )}
          </PageLink>
        ))}
      </nav>
    );
  });
}

function colourOf({ errors, heard }: Edge): string {
  if (errors > 0) return 'text-clay';
  return heard ? 'text-amber' : 'text-pine';
}

export function Legend(): ReactNode {
  const keys = [
    ['border-pine', 'Commands and queries, going down'],
    ['border-amber border-dashed', 'Events, going up'],
    ['border-clay', 'With errors'],
  ];
  return (
    <ul className="text-muted border-line flex flex-wrap gap-x-5 gap-y-1 border-t px-4 py-3 text-xs sm:px-5">
      {keys.map(([look, meaning]) => (
        <li key={meaning} className="flex items-center gap-2">
          <span className={`w-6 border-t-2 ${look}`} />
          {meaning}
        </li>
      ))}
      <li>Figures are the count and the mean time.</li>
    </ul>
  );
}
