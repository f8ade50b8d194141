import type { Flow } from '@modules/traffic';

export type Load = Pick<Flow, 'count' | 'errors' | 'meanMs'>;

export function loadOf(flows: readonly Flow[]): Load {
  const total = (of: (flow: Flow) => number) => flows.reduce((sum, flow) => sum + of(flow), 0);
  const count = total((flow) => flow.count);
  const meanMs = count && total((flow) => flow.meanMs * flow.count) / count;
  return { count, errors: total((flow) => flow.errors), meanMs };
}

const compact = new Intl.NumberFormat('en', { notation: 'compact' });

export const countText = (count: number): string => compact.format(count);

export function durationText(ms: number): string {
  if (ms < 9.95) return `${ms.toFixed(1)} ms`;
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 120_000) return `${(ms / 1000).toFixed(1)} s`;
  return ms < 7_200_000 ? `${Math.round(ms / 60_000)} min` : `${Math.round(ms / 3_600_000)} h`;
}

export const isHeard = ({ kind }: Pick<Flow, 'kind'>): boolean =>
  kind === 'participant' || kind === 'subscriber';
