import type { Module } from '@modules/kernel/server';

/** A Mermaid map of `dependsOn`, without the arrows that a longer way down implies. */
export function diagramOf(modules: Pick<Module, 'name' | 'dependsOn'>[]): string {
  const direct = new Map(modules.map(({ name, dependsOn }) => [name, dependsOn]));
  const below = (name: string, found = new Set<string>()): Set<string> => {
    for (const next of direct.get(name) ?? []) if (!found.has(next)) below(next, found.add(next));
    return found;
  };
  const lines = modules.map(({ name, dependsOn }) => {
    const nearest = dependsOn.filter((target) => !dependsOn.some((other) => below(other).has(target)));
    return nearest.length > 0 ? `  ${name} --> ${nearest.join(' & ')}` : `  ${name}`;
  });
  return ['```mermaid', 'flowchart TD', ...lines.reverse(), '```'].join('\n');
}
