// What holds a module in its process: the transactions that it shares with others.
import { ownerOf } from '@modules/kernel';
import type { Module } from '@modules/kernel/server';
import map from '../../modules/map.json';
import type { Placement } from './placement';

/** What each module's code sends, as `npm run docs` found it. */
const uses: Record<string, Record<'sends' | 'joins' | 'queues' | 'asks', string[]>> = map;

export interface Use {
  readonly caller: string;
  readonly message: string;
}

export function usesOf(module: string, ...verbs: (keyof (typeof uses)[string])[]): Use[] {
  return Object.entries(uses).flatMap(([caller, sent]) =>
    [...new Set(verbs.flatMap((verb) => sent[verb]))]
      .filter((name) => caller !== module && ownerOf({ name }) === module)
      .map((message) => ({ caller, message })),
  );
}

/** Its participants and suppliers run in another module's transaction or request, so in that one's process. */
export function staysBehind({ wiring }: Module): string[] {
  return wiring.flatMap(({ role, message }) =>
    role === 'participant' || role === 'supplier' ? [message.name] : [],
  );
}

/** A transaction cannot span two processes, and without it the promise would not hold. */
export function assertMovable({ routes }: Placement): void {
  for (const { module } of routes.filter(({ queriesOnly }) => !queriesOnly)) {
    const shared = usesOf(module, 'joins').map(({ caller, message }) => `${caller} sends ${message}`);
    if (shared.length === 0) continue;
    throw new Error(
      `${module} cannot move out, as its commands share their callers' transactions: ${shared.join('; ')}. ` +
        `Move its queries alone, with MODULES_REMOTE=${module}.queries=…, or have those callers queue the commands.`,
    );
  }
}
