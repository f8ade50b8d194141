import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPlacement } from './placement';

const MODULES = ['search', 'orders', 'cart'];
const read = (MODULES_REMOTE) =>
  readPlacement({ MODULES_REMOTE, MODULES_SECRET: 's'.repeat(32) }, MODULES).routes;

const route = fc.record({
  module: fc.constantFrom(...MODULES),
  queriesOnly: fc.boolean(),
  origin: fc.constantFrom('http://127.0.0.1:3001', 'https://back.example.com', 'http://[::1]:81'),
  share: fc.nat(100),
});
const write = ({ module, queriesOnly, origin, share }) =>
  `${module}${queriesOnly ? '.queries' : ''}=${origin}?share=${share}`;

test('MODULES_REMOTE is read back exactly, with commas or spaces', () => {
  const lists = fc.uniqueArray(route, { selector: ({ module }) => module, maxLength: 3 });
  const property = fc.property(lists, fc.constantFrom(',', ' ', ', ', '\n'), (routes, gap) => {
    expect(read(routes.map(write).join(gap))).toEqual(routes);
  });
  fc.assert(property, { seed: 7 });
});

test('a slip in MODULES_REMOTE gives a route that can be used, or says what is wrong', () => {
  const property = fc.property(route, fc.nat(50), fc.string({ maxLength: 2 }), (meant, at, slip) => {
    let routes;
    try {
      routes = read(write(meant).slice(0, at) + slip + write(meant).slice(at + 1));
    } catch ({ message }) {
      expect(message).toMatch(/^MODULES_REMOTE|^There is no module/);
      return;
    }
    for (const { module, origin, share } of routes) {
      expect(MODULES).toContain(module);
      expect(new URL(origin).origin).toBe(origin);
      expect(share).toBeLessThanOrEqual(100);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});
