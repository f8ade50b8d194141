import { expect, test } from 'vitest';
import { z } from 'zod';
import { command, event, Id, query } from '@modules/kernel';
import { anyone, customer, manager, owner, router, staff } from '@modules/kernel/server';
import { contractsOf, pack, successorOf } from '../../scripts/docs/snapshot';

const Line = z.object({ sku: z.string().max(20), quantity: z.int().min(1) });
const Card = z.object({ by: z.literal('card'), last4: z.string() });
const Cash = z.object({ by: z.literal('cash') });
const Input = z.object({ lines: z.array(Line), speed: z.enum(['slow', 'fast']), note: z.string().nullish() });
const Output = z.object({
  id: Id,
  status: z.enum(['open', 'paid']),
  lines: z.array(Line),
  paid: z.discriminatedUnion('by', [Card, Cash]).nullable(),
});
const Data = z.object({ id: Id });
const upgrade = (data) => data;

/** The snapshot of a small module. */
function snapshot({
  input = Input,
  output = Output,
  define = command,
  Sold = event('till.Sold', Data, [upgrade]),
  Peek = query('till.Peek', { input: Data, output: Output }),
  sell = manager.input(Input).mutation(() => null),
  replies = ['till.Sell'],
  procedures = { sell },
} = {}) {
  const contract = { Line, Sell: define('till.Sell', { input, output }), Sold, Peek };
  const modules = [{ name: 'till', contract, wiring: [] }];
  const api = router({ till: router(procedures) });
  return pack(contractsOf(modules, api, new Map([['till.sell', replies]])), modules);
}

const released = snapshot();
const takes = (fields) => ({ input: Input.extend(fields) });
const gives = (fields) => ({ output: Output.extend(fields) });
const lines = (fields) => ({ lines: z.array(Line.extend(fields)) });
const sellFor = (access, input = Input) => ({ sell: access.input(input).mutation(() => null) });

test.each([
  ['till.Peek: it is gone', { Peek: null }],
  ['till.sell: it is gone', { procedures: {} }],
  ['till.Sell: its kind was command, and is now query', { define: query }],
  ['till.sell: its kind was mutation, and is now query', { sell: manager.input(Input).query(() => null) }],
  ['till.sell: it was for manager, and is now for owner', sellFor(owner)],
  ['till.sell: it was for manager, and is now for customer', sellFor(customer)],
  ['till.sell: input.pin is now required', sellFor(manager.input(z.object({ pin: z.string() })))],
  ['till.sell: it no longer replies as till.Sell does', { replies: [] }],
  [
    'till.sell: output.status is gone',
    {
      replies: ['till.Peek'],
      Peek: query('till.Peek', { input: Data, output: Output.omit({ status: true }) }),
    },
  ],
  ['till.Sell: input.pin is now required', takes({ pin: z.string() })],
  ['till.Sell: input.note is now required', takes({ note: z.string().nullable() })],
  ['till.Sell: input.note is gone', { input: Input.omit({ note: true }) }],
  ['till.Sell: input.note no longer takes null', takes({ note: z.string().optional() })],
  ['till.Sell: input.note no longer takes any string', takes({ note: z.enum(['gift']).nullish() })],
  ['till.Sell: input.note has a tighter pattern', takes({ note: z.string().regex(/^\w+$/).nullish() })],
  ['till.Sell: input.speed no longer takes "fast"', takes({ speed: z.enum(['slow', 'faster']) })],
  ['till.Sell: input has a tighter additionalProperties', { input: Input.strict() }],
  ['till.Sell: input.lines has a tighter maxItems', takes({ lines: z.array(Line).max(10) })],
  ['till.Sell: input.lines[].sku has a tighter maxLength', takes(lines({ sku: z.string().max(19) }))],
  ['till.Sell: input.lines[].quantity has a tighter minimum', takes(lines({ quantity: z.int().min(2) }))],
  ['till.Sell: input.lines[].quantity no longer takes integer', takes(lines({ quantity: z.string() }))],
  ['till.Sell: output.lines[].sku is gone', gives({ lines: z.array(Line.omit({ sku: true })) })],
  ['till.Sell: output.id may now be missing', gives({ id: Id.optional() })],
  ['till.Sell: output.id may now be null', gives({ id: Id.nullable() })],
  ['till.Sell: output.lines[].quantity may now be number', gives(lines({ quantity: z.number() }))],
  [
    'till.Sell: output.paid.last4 is gone',
    gives({ paid: z.union([Card.omit({ last4: true }), Cash]).nullable() }),
  ],
  ['till.Sell: output may now be anything', { output: z.void() }],
  [
    'till.Sold: its data changed, but it is still version 2',
    { Sold: event('till.Sold', Data.extend({ total: z.int() }), [upgrade]) },
  ],
  ['till.Sold: its version fell from 2 to 1', { Sold: event('till.Sold', Data) }],
])('it is a break that %s', (reason, change) => {
  expect(() => successorOf(released, snapshot(change))).toThrow(reason);
});

test.each([
  ['nothing', {}],
  ['a new procedure', { procedures: { ...sellFor(manager), ping: anyone.query(() => null) } }],
  ['a lower role', sellFor(staff)],
  ['an optional input', takes({ pin: z.string().optional(), copies: z.int().default(1) })],
  [
    'a wider input',
    takes({ speed: z.string(), ...lines({ sku: z.string().max(21), quantity: z.number() }) }),
  ],
  ['a new output field or status', gives({ total: z.int(), status: z.enum(['paid', 'open', 'void']) })],
  [
    'a new case of a union',
    gives({ paid: z.union([Cash, Card, z.object({ by: z.literal('gift') })]).nullable() }),
  ],
  ['an output that is never null', gives({ paid: Card })],
  ['another message with the same reply', { replies: ['till.Peek'] }],
  [
    'new event data with an upgrade',
    { Sold: event('till.Sold', z.object({ saleId: Id }), [upgrade, upgrade]) },
  ],
])('%s breaks nothing', (_, change) => {
  const next = snapshot(change);
  expect(successorOf(released, next)).toBe(next);
});

test('a break is taken in only by its name or its module, and not by deleting the snapshot', () => {
  const next = snapshot({ Peek: null, ...sellFor(owner) });
  expect(() => successorOf(released, next, ['till.Peek', 'til'])).toThrow(
    /npm run docs -- --break till.sell$/,
  );
  expect(successorOf(released, next, ['till.Peek', 'till.sell'])).toBe(next);
  expect(successorOf(released, next, ['till'])).toBe(next);
  expect(() => successorOf('', next)).toThrow('Restore it from git');
});
