import { expect, test } from 'vitest';
import { z } from 'zod';
import { EVENT_TYPES, PAYLOADS } from '..';
import { SOURCES } from './fan-out';
import { bodyOf } from './post';

const SECRET_LOOKING =
  /token|secret|key|pass|credential|auth|session|cookie|signature|hash|code|url|uri|link|cart/i;

/** The path of every field, however deep. */
function fieldsOf(shape) {
  const walk = (node, path) =>
    Object.entries(typeof node === 'object' && node ? node : {}).flatMap(([key, inner]) =>
      key === 'properties'
        ? Object.entries(inner).flatMap(([name, field]) => [path + name, ...walk(field, `${path}${name}.`)])
        : walk(inner, path),
    );
  return walk(z.toJSONSchema(shape), '');
}
const suspectsIn = (shape) => fieldsOf(shape).filter((path) => SECRET_LOOKING.test(path));

/** The longest value that a field allows. Free text has none. */
function largest(node) {
  if (node.enum) return node.enum.toSorted((a, b) => b.length - a.length)[0];
  if (node.format === 'uuid') return 'x'.repeat(36);
  if (node.type === 'string' && node.maxLength === 3) return 'USD';
  if (node.type === 'boolean') return false;
  if (node.type === 'integer') return Number.MIN_SAFE_INTEGER;
  if (node.maxItems) return Array(node.maxItems).fill(largest(node.items));
  if (node.properties)
    return Object.fromEntries(Object.entries(node.properties).map(([name, field]) => [name, largest(field)]));
  throw new Error(`${JSON.stringify(node)} is unbounded, and could hold a secret or a shopper's details.`);
}

test('no offered event has a secret-looking field, in its payload or at its source', () => {
  const grown = z.object({ parcels: z.array(z.object({ accessToken: z.string() }).nullable()) });
  expect(suspectsIn(grown)).toEqual(['parcels.accessToken']);

  expect(EVENT_TYPES.flatMap((type) => suspectsIn(PAYLOADS[type]))).toEqual([]);
  // The carrier's public page, which is not sent either.
  expect(EVENT_TYPES.flatMap((type) => suspectsIn(SOURCES[type].data))).toEqual(['trackingUrl']);
});

test.each(EVENT_TYPES)('%s holds no free text, and is under 20 kB at its largest', (type) => {
  expect(bodyOf(type, new Date(), largest(z.toJSONSchema(PAYLOADS[type]))).length).toBeLessThan(20_000);
});

test('the names and fields that receivers rely on stay', () => {
  const order = 'orderId number currency total isTest';
  expect(Object.fromEntries(EVENT_TYPES.map((type) => [type, fieldsOf(PAYLOADS[type]).join(' ')]))).toEqual({
    'order.placed': order,
    'order.held': order,
    'order.confirmed': order,
    'order.cancelled': `${order} cause refundDue`,
    'order.shipped': `${order} shipmentId complete`,
    'order.delivered': order,
    'refund.issued': `${order} refundId amount cause`,
    'refund.succeeded': `${order} refundId amount`,
    'refund.failed': `${order} refundId amount`,
    'return.changed': `${order} returnId status`,
    'product.changed': 'productId',
    'stock.availability_changed': 'variantIds',
  });
});
