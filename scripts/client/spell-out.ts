import type TS from 'typescript';
import { ts } from '../docs/source';

const MAX_DEPTH = 30;

/** A type of JSON data, or a stream of it, written with no name that needs an import. `path` is for errors. */
export function spellOut(checker: TS.TypeChecker, type: TS.Type, path: string[]): string {
  const inner = (part: TS.Type, ...name: string[]) => spellOut(checker, part, [...path, ...name]);
  const refuse = (problem: string) => new Error(`The client cannot declare ${path.join('.')}: ${problem}.`);

  // An import that the compiler cannot follow also ends as `any`, and would let every call through.
  if (type.flags & ts.TypeFlags.Any) throw refuse('its type is any');
  // The type of `z.json()`, which contains itself.
  if (type.aliasSymbol?.name === 'JSONType') return 'unknown';
  if (path.length > MAX_DEPTH) throw refuse('its type contains itself');
  if (type.isUnion()) {
    const members = new Set(type.types.map((member) => inner(member)));
    return [...members].join(' | ').replace('false | true', 'boolean');
  }
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
    return checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias);
  }

  const parts = checker.getTypeArguments(type as TS.TypeReference);
  const [item] = parts;
  if (checker.isTupleType(type)) return `[${parts.map((part, at) => inner(part, String(at))).join(', ')}]`;
  if (item && checker.isArrayType(type)) return `${type.symbol.name}<${inner(item, 'item')}>`;
  if (item && type.symbol.name === 'AsyncIterable') return `AsyncIterable<${inner(item, 'item')}, void>`;
  if (type.getCallSignatures().length > 0) throw refuse('a function is not JSON');

  const fields = type.getProperties().map((field) => {
    const name = /^[a-z_]\w*$/i.test(field.name) ? field.name : JSON.stringify(field.name);
    const mark = field.flags & ts.SymbolFlags.Optional ? '?' : '';
    return `${name}${mark}: ${inner(checker.getTypeOfSymbol(field), field.name)}`;
  });
  const indexes = checker
    .getIndexInfosOfType(type)
    .map((index) => `[key: ${inner(index.keyType)}]: ${inner(index.type, 'value')}`);
  return `{ ${[...fields, ...indexes].join('; ')} }`;
}
