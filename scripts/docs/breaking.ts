import { isDeepStrictEqual } from 'node:util';

/** The part of JSON Schema that is looked into. Any other keyword is a rule that an input may lose, but not gain. */
export interface Schema {
  readonly [keyword: string]: unknown;
  readonly $ref?: string;
  readonly type?: string | string[];
  readonly enum?: unknown[];
  readonly anyOf?: Schema[];
  readonly oneOf?: Schema[];
  readonly items?: Schema;
  readonly properties?: Record<string, Schema>;
  readonly additionalProperties?: Schema | boolean;
  readonly required?: string[];
}

export interface Entry {
  readonly kind: string;
  readonly access?: string;
  readonly version?: number;
  readonly input?: Schema;
  readonly output?: Schema;
  /** The messages whose replies a procedure passes on. */
  readonly replies?: string[];
  readonly data?: Schema;
}

export type Contracts = Record<'messages' | 'procedures', Record<string, Entry>>;

export interface Break {
  readonly name: string;
  readonly reason: string;
}

const ROLES = ['fulfilment', 'manager', 'owner'];
const STRUCTURE = ['type', 'enum', 'const', 'items', 'properties', 'required', '$defs'];
const NO_INPUT: Schema = { type: 'object' };

/** What would stop working for a caller or a subscriber that was written against `before`. */
export function breakingChanges(before: Contracts, now: Contracts): Break[] {
  return (['messages', 'procedures'] as const).flatMap((section) =>
    Object.entries(before[section]).flatMap(([name, entry]) =>
      [...compare(entry, now[section][name]), ...compareReplies(entry, now[section][name])].map((reason) => ({
        name,
        reason,
      })),
    ),
  );

  /** A message that is still passed on answers for itself. One that is not needs another that says as much. */
  function compareReplies({ replies = [] }: Entry, next?: Entry): string[] {
    if (!next) return [];
    const outputs = (next.replies ?? []).map((name) => now.messages[name]?.output ?? {});
    return replies
      .filter((name) => !next.replies?.includes(name))
      .flatMap((name) => {
        const promised = before.messages[name]?.output ?? {};
        if (isDeepStrictEqual(promised, {})) return [];
        return (
          fewest(outputs.map((output) => losses(promised, output, 'output'))) ?? [
            `it no longer replies as ${name} does`,
          ]
        );
      });
  }
}

function compare(before: Entry, now?: Entry): string[] {
  if (!now) return ['it is gone'];
  if (now.kind !== before.kind) return [`its kind was ${before.kind}, and is now ${now.kind}`];
  if (before.kind === 'event') return compareEvents(before, now);
  return [
    ...(admitsAll(before.access, now.access)
      ? []
      : [`it was for ${before.access ?? ''}, and is now for ${now.access ?? ''}`]),
    ...(now.input
      ? refusals(before.input ?? NO_INPUT, now.input, 'input')
      : before.input
        ? ['input is gone']
        : []),
    ...(before.output ? losses(before.output, now.output ?? {}, 'output') : []),
  ];
}

function compareEvents({ version: was = 1, data }: Entry, { version = 1, data: next }: Entry): string[] {
  if (version < was) return [`its version fell from ${was} to ${version}`];
  if (version > was || isDeepStrictEqual(data, next)) return [];
  return [`its data changed, but it is still version ${was}: add an upgrade for the events that are logged`];
}

function admitsAll(before = 'anyone', now = 'anyone'): boolean {
  return (
    now === before || now === 'anyone' || (ROLES.includes(now) && ROLES.indexOf(now) < ROLES.indexOf(before))
  );
}

/** The ways in which an input that `before` took is now refused or ignored. */
function refusals(before: Schema, now: Schema, path: string): string[] {
  return variants(before).flatMap((was) => {
    const fitting = variants(now).filter((next) => covers(next, was));
    const found = fitting.map((next) => [
      ...lostValues(was, next).map((value) => `${path} no longer takes ${value}`),
      ...Object.keys(next)
        .filter((rule) => !STRUCTURE.includes(rule) && isTighter(rule, was[rule], next[rule]))
        .map((rule) => `${path} has a tighter ${rule}`),
      ...(next.required ?? [])
        .filter((key) => !was.required?.includes(key))
        .map((key) => `${path}.${key} is now required`),
      ...(next.type ? compareParts(was, next, path, refusals) : []),
    ]);
    return fewest(found) ?? [`${path} no longer takes ${typeOf(was)}`];
  });
}

/** The ways in which an output lacks what `before` promised. A new value of an enum is an addition. */
function losses(before: Schema, now: Schema, path: string): string[] {
  return variants(now).flatMap((next) => {
    const fitting = variants(before).filter((was) => covers(was, next) && !areTaggedApart(was, next));
    const found = fitting.map((was) => [
      ...(was.required ?? [])
        .filter((key) => next.properties?.[key] && !next.required?.includes(key))
        .map((key) => `${path}.${key} may now be missing`),
      ...compareParts(was, next, path, losses),
    ]);
    const isNewCase =
      variants(now).length > variants(before).length && variants(before).some((was) => covers(was, next));
    return fewest(found) ?? (isNewCase ? [] : [`${path} may now be ${typeOf(next)}, which it never was`]);
  });
}

function compareParts(was: Schema, next: Schema, path: string, by: typeof losses): string[] {
  const [values, nextValues] = [was.additionalProperties, next.additionalProperties];
  return [
    ...Object.entries(was.properties ?? {}).flatMap(([key, field]) => {
      const kept = next.properties?.[key];
      return kept ? by(field, kept, `${path}.${key}`) : [`${path}.${key} is gone`];
    }),
    ...(was.items ? by(was.items, next.items ?? {}, `${path}[]`) : []),
    ...(typeof values === 'object' && typeof nextValues === 'object'
      ? by(values, nextValues, `${path}.*`)
      : []),
  ];
}

function variants(schema: Schema): Schema[] {
  if (Array.isArray(schema.type))
    return schema.type.map((type) => (type === 'null' ? { type } : { ...schema, type }));
  return (schema.anyOf ?? schema.oneOf)?.flatMap(variants) ?? [schema];
}

function typeOf({ type }: Schema): string {
  return type?.toString() ?? 'anything';
}

function covers(wide: Schema, narrow: Schema): boolean {
  return !wide.type || wide.type === narrow.type || (wide.type === 'number' && narrow.type === 'integer');
}

/** Whether two objects are different cases of a discriminated union. */
function areTaggedApart(a: Schema, b: Schema): boolean {
  return Object.entries(a.properties ?? {}).some(([key, field]) => {
    const tag = b.properties?.[key]?.const;
    return field.const !== undefined && tag !== undefined && field.const !== tag;
  });
}

function lostValues(was: Schema, next: Schema): string[] {
  const [before, now] = [was, next].map((schema) => ('const' in schema ? [schema.const] : schema.enum));
  if (!now) return [];
  return (
    before?.filter((value) => !now.includes(value)).map((value) => JSON.stringify(value)) ?? [
      `any ${typeOf(was)}`,
    ]
  );
}

function isTighter(rule: string, before: unknown, now: unknown): boolean {
  if (rule === 'additionalProperties') return now === false && before !== false;
  if (typeof before === 'number' && typeof now === 'number') {
    if (/min/i.test(rule)) return now > before;
    if (/max/i.test(rule)) return now < before;
  }
  return !isDeepStrictEqual(before, now);
}

/** Of the alternatives that a value might match, the nearest. */
function fewest(found: string[][]): string[] | undefined {
  return found.toSorted((a, b) => a.length - b.length)[0];
}
