import { expect, test } from 'vitest';
import { z } from 'zod';
import { appRouter } from '@modules';
import { refusalIn } from '@modules/kernel';
import { partsOf, sampleOf } from '../support/fields';
import { openMarket, orderOf } from '../support/market';

/** From the router itself, so that a new field is covered without a word here. */
const partsWith = (known?) =>
  Object.entries(appRouter._def.procedures).flatMap(([procedure, { _def }]) =>
    _def.inputs.flatMap((input) =>
      partsOf(input, known).map((part) => ({
        ...part,
        procedure,
        kind: _def.type,
        name: `${procedure}: ${part.path.join('.')}`,
      })),
    ),
  );

const isText = ({ type }) => type === 'string' || type === 'template_literal';

function isBounded({ type, schema }) {
  if (type === 'record') {
    const entries = Array.from({ length: 5001 }, (_, key) => [key, sampleOf(schema.def.valueType)]);
    return !schema.safeParse(Object.fromEntries(entries)).success;
  }
  if (schema.def.checks?.some(({ _zod }) => ['max_length', 'length_equals'].includes(_zod.def.check)))
    return true;
  const { format, pattern } = z.toJSONSchema(schema, { io: 'input' });
  if (['uuid', 'date', 'date-time'].includes(format)) return true;
  if (type === 'array') return false;
  if (pattern) return /^\^.*\$$/.test(pattern) && !/[*+]|,\}/.test(pattern.replace(/\\.|\[.*?\]/g, ''));
  // What is left may be checked against a list, as a country is.
  return ['x', '1', 'en-x-a'].every((start) => !schema.safeParse(start + '-a'.repeat(1000)).success);
}

test('every text of every procedure has a limit on its length, and every list on its size', () => {
  const parts = partsWith().filter((part) => isText(part) || ['array', 'record'].includes(part.type));
  expect(parts.map(({ name }) => name)).toContain('catalog.createProduct: variants.0.options.(key)');
  expect(parts.filter((part) => !isBounded(part)).map(({ name }) => name)).toEqual([]);
});

test('in every text field, awkward text is kept as it is or refused, and NUL is refused', async () => {
  const { staff, sell, buy } = await openMarket();
  const variantId = await sell(500, 100);
  const { orderId, lines } = await buy(orderOf([[variantId, 1]], 500));
  const { id: productId } = await staff.catalog.getProduct({ slug: 'mug' });
  const fields = partsWith({ orderId, variantId, productId, lineId: lines[0].id, expectedTotal: 500 }).filter(
    (part) => isText(part) && part.kind !== 'subscription',
  );

  const AWKWARD = [`=<b>"'\\%_;--$&`, 'two\r\nlines', 'nul\0'];
  const faults = [];
  const kept = [];
  for (const { procedure, name, path, schema, inputWith } of fields) {
    const [module, method] = procedure.split('.');
    for (const text of AWKWARD.filter((text) => schema.safeParse(text).success)) {
      const { reply, error } = await staff[module][method](inputWith(text)).then(
        (reply) => ({ reply }),
        (error) => ({ error }),
      );
      const echo = path.reduce((part, step) => part?.[step], reply);
      if (error && !refusalIn(error))
        faults.push(`${name} fails on ${JSON.stringify(text)}: ${error.message}`);
      else if (!error && text.includes('\0')) faults.push(`${name} takes NUL`);
      else if (typeof echo !== 'string') continue;
      else if ([text, text.replace('\r', '')].includes(echo.toLowerCase())) kept.push(name);
      else faults.push(`${name} makes ${JSON.stringify(echo)} of ${JSON.stringify(text)}`);
    }
  }
  expect(faults).toEqual([]);
  expect(kept).toEqual(
    expect.arrayContaining(['catalog.createProduct: variants.0.sku', 'settings.update: address']),
  );
});
