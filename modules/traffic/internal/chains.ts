import type { Chain, TimelineStep } from '..';
import type { Mark, Trail } from './trails';

type Node = ReturnType<typeof nodeOf>;

function nodeOf(
  [id, cause, kind, name, from, to, joined, startedAt, ms, error]: Mark,
  correlationId: string,
) {
  return { id, cause, kind, name, from, to, joined, startedAt, ms, error, correlationId };
}

/** Puts each step under its cause. One whose cause left no mark stands at the top of its chain. */
export function chainsOf(trails: readonly Trail[]): Chain[] {
  const nodes = trails
    .flatMap(({ marks, correlationId }) => marks.map((mark) => nodeOf(mark, correlationId)))
    .sort((a, b) => a.startedAt - b.startedAt);
  const effects = new Map<Node | undefined, Node[]>();
  for (const node of nodes) {
    const cause = causeOf(node, nodes);
    effects.set(cause, [...(effects.get(cause) ?? []), node]);
  }

  const stepsFrom = (node: Node, depth: number, inFailure: boolean): TimelineStep[] => {
    const { from, to, name, kind, error = null } = node;
    const isUndone = inFailure && node.joined === 1;
    const [at, ms] = [new Date(node.startedAt).toISOString(), kind === 'event' ? null : node.ms];
    return [
      { from, to, name, kind, depth, at, ms, error, rolledBack: isUndone && !error },
      ...(effects.get(node) ?? []).flatMap((next) => stepsFrom(next, depth + 1, isUndone || error !== null)),
    ];
  };

  const chains = new Map<string, TimelineStep[]>();
  for (const root of effects.get(undefined) ?? [])
    chains.set(root.correlationId, [...(chains.get(root.correlationId) ?? []), ...stepsFrom(root, 0, false)]);
  return [...chains].map(([correlationId, steps]) => ({ correlationId, steps }));
}

const isListener = ({ kind }: Node) => kind === 'participant' || kind === 'subscriber';

/** A listener runs under its event's id, and a job keeps its id from try to try, so an id may fit several steps. */
function causeOf(node: Node, nodes: readonly Node[]): Node | undefined {
  if (isListener(node)) return nodes.find(({ id, kind }) => kind === 'event' && id === node.cause);
  const fitting = nodes.filter(
    (other) =>
      other !== node && (other.id === node.cause || (isListener(other) && other.cause === node.cause)),
  );
  const sender = node.from === 'queue' ? node.to : node.from;
  const earlier = fitting.filter(({ kind, startedAt }) => kind !== 'event' && startedAt <= node.startedAt);
  return earlier.findLast(({ to }) => to === sender) ?? fitting.find(({ id }) => id === node.cause);
}
