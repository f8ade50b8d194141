import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BAD_CURSOR } from '@modules/kernel';
import { readCursor, writeCursor } from './cursor';

const places = fc.record({
  rank: fc.nat(100),
  key: fc.oneof(fc.maxSafeInteger(), fc.string({ unit: 'grapheme' })),
  id: fc.uuid(),
});
const typeOf = ({ key }) => (typeof key === 'number' ? 'number' : 'text');

test('a cursor is read back exactly, in its own order alone', () => {
  const property = fc.property(places, (place) => {
    const cursor = writeCursor('price', place);
    expect(readCursor(cursor, 'price', typeOf(place))).toEqual(place);
    expect(() => readCursor(cursor, 'title', typeOf(place))).toThrow(BAD_CURSOR);
  });
  fc.assert(property, { seed: 7 });
});

test('a cursor that is cut short, or holds what the database cannot, is refused', () => {
  const property = fc.property(
    places,
    fc.nat(),
    fc.constantFrom('\0', 0.5, 1e30, null, {}),
    (place, at, key) => {
      const cursor = writeCursor('price', place);
      for (const bad of [cursor.slice(0, at % cursor.length), writeCursor('price', { ...place, key })])
        expect(() => readCursor(bad, 'price', typeOf(place))).toThrow(BAD_CURSOR);
    },
  );
  fc.assert(property, { seed: 7 });
});
