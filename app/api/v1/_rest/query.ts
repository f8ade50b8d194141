import { z } from 'zod';

const DECIMAL = /^-?\d+(\.\d+)?$/;

/**
 * A query string as a procedure's input. What is not of its field's type stays as it came, for the procedure to refuse.
 * trpc-to-openapi would do this by switching coercion on in the schemas, where `inStock=false` is true.
 */
export function readQuery(
  query: URLSearchParams,
  fields: Record<string, z.ZodType>,
): Record<string, unknown> {
  const given = Object.entries(fields).filter(([name]) => query.has(name));
  return Object.fromEntries(given.map(([name, field]) => [name, valueOf(query.getAll(name), field)]));
}

function valueOf(texts: string[], field: z.core.$ZodType): unknown {
  const { def } = field._zod;
  if ('innerType' in def) return valueOf(texts, def.innerType as z.core.$ZodType);
  if (field instanceof z.ZodArray) return texts.map((text) => valueOf([text], field.element));

  const [text = ''] = texts;
  if (texts.length > 1) return texts;
  if (def.type === 'number' && DECIMAL.test(text)) return Number(text);
  if (def.type === 'boolean' && ['true', 'false'].includes(text)) return text === 'true';
  return text;
}
