import { randomUUID } from 'node:crypto';

const WRAPPERS = ['optional', 'nullable', 'default', 'prefault', 'readonly', 'nonoptional', 'catch'];
const SCALARS = ['string', 'template_literal', 'number', 'boolean', 'enum', 'literal', 'null', 'undefined'];
const SAMPLES = [
  'mug',
  'GB',
  'ada@example.com',
  '1',
  '2030-01-01',
  '2030-01-01T00:00:00Z',
  '/mug.png',
  1,
  true,
];

/**
 * Every part of a zod schema, as `{path, type, schema, inputWith}`. `inputWith(value)` makes the smallest input
 * that has the value there. `known` gives values for fields by their name, such as the id of a real order.
 */
export function partsOf(schema, known = {}, path: string[] = [], inputWith = (value) => value) {
  const { def } = schema;
  const within = (inner, step, wrap) =>
    partsOf(inner, known, [...path, step], (value) => inputWith(wrap(value)));
  const own = { path, type: def.type, schema, inputWith };
  if (WRAPPERS.includes(def.type)) return partsOf(def.innerType, known, path, inputWith);
  if (SCALARS.includes(def.type)) return [own];
  switch (def.type) {
    case 'pipe':
      return partsOf(def.in.def.type === 'transform' ? def.out : def.in, known, path, inputWith);
    case 'union':
      return def.options.flatMap((option) => partsOf(option, known, path, inputWith));
    case 'array':
      return [own, ...within(def.element, '0', (item) => [item])];
    case 'record':
      return [
        own,
        ...within(def.keyType, '(key)', (key) => ({ [key]: sampleOf(def.valueType, known) })),
        ...within(def.valueType, 'mug', (value) => ({ mug: value })),
      ];
    case 'object':
      return Object.entries(def.shape).flatMap(([name, field]) =>
        within(field, name, (value) => ({ ...sampleOf(schema, known), [name]: value })),
      );
    default:
      throw new Error(`${path.join('.')} is of the type ${def.type}. Say here how to look into it.`);
  }
}

export function sampleOf(schema, known = {}) {
  const { def } = schema;
  if (def.type === 'object') {
    const required = Object.entries(def.shape).filter(([, field]) => !field.safeParse(undefined).success);
    return Object.fromEntries(required.map(([name, field]) => [name, known[name] ?? sampleOf(field, known)]));
  }
  if (def.type === 'array') return [sampleOf(def.element, known)];
  const inner = def.innerType ?? def.in ?? def.options?.[0];
  if (inner) return sampleOf(inner, known);
  const listed = def.values ?? Object.values(def.entries ?? {});
  return [...listed, randomUUID(), ...SAMPLES].find((sample) => schema.safeParse(sample).success);
}
