import { ArrowRight, Clock, CornerDownRight, Zap, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Moment } from '@app/_ui/moment';
import { Badge } from '@app/_ui/notice';
import { Card } from '@app/admin/_ui/card';
import type { Chain, TimelineStep } from '@modules/traffic';
import { durationText, isHeard } from '../../figures';

export function ChainCard({ correlationId, steps }: Chain): ReactNode {
  const [first] = steps;
  if (!first) return null;
  const start = Math.min(...steps.map(({ at }) => Date.parse(at)));
  const span = Math.max(1, ...steps.map(({ at, ms }) => Date.parse(at) - start + (ms ?? 0)));
  return (
    <Card
      flush
      title={first.name}
      aside={
        <span className="text-muted text-sm">
          <Moment at={first.at} />
        </span>
      }
    >
      <ol className="py-2 text-sm">
        {steps.map((step, place) => (
          <Row key={place} step={step} after={Date.parse(step.at) - start} span={span} />
        ))}
      </ol>
      <p className="text-muted border-line border-t px-4 py-2 text-xs sm:px-5">
        In the log, its correlationId is <code className="select-all">{correlationId}</code>
      </p>
    </Card>
  );
}

function Row({ step, after, span }: { step: TimelineStep; after: number; span: number }) {
  const { depth, ms, error, rolledBack } = step;
  const { Icon, title, note } = wordsFor(step);
  const colour = step.kind === 'event' || isHeard(step) ? 'text-amber' : 'text-pine';
  return (
    <li aria-level={depth + 1} className="hover:bg-paper flex gap-3 px-4 sm:px-5">
      <div className="flex min-w-0 flex-1">
        {Array.from({ length: depth }, (_, level) => (
          <span key={level} className="border-line w-1.5 shrink-0 border-l md:ml-1.5 md:w-2" />
        ))}
        <Icon aria-hidden className={`mt-2 mr-1.5 size-3.5 shrink-0 ${colour}`} />
        <p className="min-w-0 py-1">
          <span className={`font-medium max-md:block ${rolledBack ? 'text-muted line-through' : ''}`}>
            {title}
          </span>{' '}
          <span className="text-muted text-xs">
            {note}
            {rolledBack && ', rolled back'}
          </span>{' '}
          {error && <Badge tone="bad">{error}</Badge>}
        </p>
      </div>
      <div aria-hidden className="relative w-1/4 shrink-0 max-md:hidden">
        <span
          style={{ left: `${(100 * after) / span}%`, width: `${(100 * (ms ?? 0)) / span}%` }}
          className={`absolute top-2.5 h-2 min-w-1 rounded-xs bg-current ${error ? 'text-clay' : colour}`}
        />
      </div>
      <p className="shrink-0 py-1 text-right text-xs/5 tabular-nums md:flex">
        <span className="block md:w-14">{ms !== null && durationText(ms)}</span>
        <span className="text-muted block md:w-20">at {durationText(after)}</span>
      </p>
    </li>
  );
}

function wordsFor({ kind, name, from, to }: TimelineStep): { Icon: LucideIcon; title: string; note: string } {
  const title = name.slice(name.indexOf('.') + 1);
  if (kind === 'event') return { Icon: Zap, title, note: `event of ${from}` };
  if (kind === 'participant') return { Icon: CornerDownRight, title: to, note: `takes part in ${title}` };
  if (kind === 'subscriber') return { Icon: CornerDownRight, title: to, note: `hears of ${title}` };
  if (from === 'queue') return { Icon: Clock, title, note: `job of ${to}` };
  return { Icon: ArrowRight, title, note: `to ${to}` };
}
