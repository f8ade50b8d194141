import { isDeepStrictEqual } from 'node:util';
import type { AnyTRPCProcedure, AnyTRPCRouter } from '@trpc/server';
import { z } from 'zod';
import * as kernel from '@modules/kernel';
import type { Module } from '@modules/kernel/server';
import { breakingChanges, type Contracts, type Entry, type Schema } from './breaking';
import { compactJson } from './json';

export const SNAPSHOT = 'modules/contracts.json';

/** What other modules and other programs may rely on. `replies` is as `repliesOf` gives it. */
export function contractsOf(
  modules: Module[],
  api: AnyTRPCRouter,
  replies: Map<string, string[]>,
): Contracts {
  const handled = modules.flatMap(({ wiring }) => wiring.map(({ message }) => message));
  const passedOn = new Set([...replies.values()].flat());
  // A private message or one of the kernel's is public too, once a procedure passes on its reply.
  const exposed = [...handled, ...Object.values(kernel)]
    .filter(isCall)
    .filter(({ name }) => passedOn.has(name));
  const messages = [...modules.flatMap(messagesOf), ...exposed].map(
    (message) => [message.name, entryOf(message)] as const,
  );

  const all = api._def.procedures as Record<string, AnyTRPCProcedure>;
  const procedures = Object.entries(all).map(([path, { _def }]) => {
    const inputs = (_def.inputs as z.ZodType[]).map((input) => schemaOf(input, 'input'));
    const entry: Entry = {
      kind: _def.type,
      access: (_def.meta as { access: string }).access,
      input: inputs.length > 0 ? inputs.reduce(bothOf) : undefined,
      replies: replies.get(path),
    };
    return [path, entry] as const;
  });
  return { messages: byName(messages), procedures: byName(procedures) };
}

/** The commands, queries, events and ports of a module's own contract. */
export function messagesOf({ name, contract }: Module): (kernel.Call | kernel.Event | kernel.Port)[] {
  return Object.values(contract as Record<string, Partial<kernel.Call | kernel.Event | kernel.Port> | null>)
    .filter((value) => isCall(value) || value?.kind === 'event' || value?.kind === 'port')
    .map((value) => value as kernel.Call | kernel.Event | kernel.Port)
    .filter((message) => kernel.ownerOf(message) === name);
}

function isCall(value: unknown): value is kernel.Call {
  return ['command', 'external', 'query'].includes((value as Partial<kernel.Call> | null)?.kind ?? '');
}

function entryOf(message: kernel.Call | kernel.Event | kernel.Port): Entry {
  const { kind } = message;
  if (kind === 'port') return { kind };
  if (kind === 'event') return { kind, version: message.version, data: schemaOf(message.data, 'output') };
  return { kind, input: schemaOf(message.input, 'input'), output: schemaOf(message.output, 'output') };
}

/** Without what zod adds to every schema of a kind, which would bury the rest and change with zod's version. */
function schemaOf(type: z.ZodType, io: 'input' | 'output'): Schema {
  const { $schema, ...schema } = z.toJSONSchema(type, {
    io,
    unrepresentable: 'any',
    override({ jsonSchema: part }) {
      if (part.format && ['uuid', 'date', 'date-time'].includes(part.format)) delete part.pattern;
      if (part.minimum === Number.MIN_SAFE_INTEGER) delete part.minimum;
      if (part.maximum === Number.MAX_SAFE_INTEGER) delete part.maximum;
      if (io === 'output' && part.additionalProperties === false) delete part.additionalProperties;
      delete part.default;
      delete part.description;
      part.required &&= part.required.toSorted();
      part.enum &&= part.enum.toSorted();
    },
  });
  return JSON.parse(JSON.stringify(schema)) as Schema;
}

/** A procedure with several `.input()`s takes the fields of them all. */
function bothOf(a: Schema, b: Schema): Schema {
  const required = [...new Set([...(a.required ?? []), ...(b.required ?? [])])].sort();
  return { ...a, ...b, properties: { ...a.properties, ...b.properties }, required };
}

function byName<T>(entries: (readonly [string, T])[]): Record<string, T> {
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
}

/** The text of the snapshot. A shape that a contract exports is written once, and a procedure points to its message. */
export function pack({ messages, procedures }: Contracts, modules: Module[]): string {
  const names = shapeNames([{ name: 'kernel', contract: kernel }, ...modules]);
  const shapes = new Map<string, unknown>();
  const shorten = (value: unknown, own?: string): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    const name = names.get(JSON.stringify(value));
    if (name && name !== own) {
      if (!shapes.has(name)) shapes.set(name, shorten(value, name));
      return { $ref: `shapes/${name}` };
    }
    if (Array.isArray(value)) return value.map((item) => shorten(item));
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shorten(item)]));
  };
  const pointing = Object.entries(procedures).map(([path, entry]) => {
    const same =
      entry.input && entry.replies?.find((name) => isDeepStrictEqual(messages[name]?.input, entry.input));
    return [path, same ? { ...entry, input: { $ref: `messages/${same}/input` } } : entry] as const;
  });
  const file = { messages: shorten(messages), procedures: shorten(byName(pointing)) };
  return `${compactJson({ ...file, shapes: byName([...shapes]) })}\n`;
}

/** The name of each exported schema that is long enough to be worth one, by its JSON. The lowest module's wins. */
function shapeNames(modules: Pick<Module, 'name' | 'contract'>[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const { name: module, contract } of modules) {
    for (const [name, type] of Object.entries(contract)) {
      if (!(type instanceof z.ZodType)) continue;
      for (const io of ['output', 'input'] as const) {
        const text = JSON.stringify(schemaOf(type, io));
        if (text.length > 60 && !names.has(text))
          names.set(text, `${module}.${name}${io === 'input' ? ':input' : ''}`);
      }
    }
  }
  return names;
}

function unpack(text: string): Contracts {
  const file = JSON.parse(text) as Contracts;
  const at = (path: string) =>
    path.split('/').reduce<unknown>((part, key) => (part as Record<string, unknown>)[key], file);
  const expand = (value: unknown): unknown =>
    JSON.parse(JSON.stringify(value), (_, part: Schema | null) =>
      // A reference that starts with # is zod's own, in a recursive schema.
      part?.$ref && !part.$ref.startsWith('#') ? expand(at(part.$ref)) : part,
    );
  return expand({ messages: file.messages, procedures: file.procedures }) as Contracts;
}

/** The new snapshot, if it may replace the old. `meant` names messages, procedures or whole modules that may break. */
export function successorOf(before: string, now: string, meant: string[] = []): string {
  let promised: Contracts;
  try {
    promised = unpack(before);
  } catch {
    throw new Error(
      `${SNAPSHOT} is missing or damaged. Restore it from git (in a conflict, take either side), then run \`npm run docs\`.`,
    );
  }
  const breaks = breakingChanges(promised, unpack(now)).filter(
    ({ name }) => !meant.some((allowed) => name === allowed || name.startsWith(`${allowed}.`)),
  );
  if (breaks.length === 0) return now;
  const flags = new Set(breaks.map(({ name }) => `--break ${name}`));
  throw new Error(
    [
      `This breaks what ${SNAPSHOT} promises:`,
      ...breaks.map(({ name, reason }) => `  ${name}: ${reason}`),
      `Keep the old form working or, if nobody relies on it, run: npm run docs -- ${[...flags].join(' ')}`,
    ].join('\n'),
  );
}
