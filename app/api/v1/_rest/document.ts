import { initTRPC } from '@trpc/server';
import { generateOpenApiDocument, type OpenApiMeta, type OpenAPIObject } from 'trpc-to-openapi';
import { z } from 'zod';
import type { Shop } from '@modules/kernel/server';
import { BASE_PATH, operationsOf, type Operation } from './operations';
import { ROUTES, SHAPES } from './routes';

const INTRODUCTION =
  'Requests and replies are JSON. Dates are ISO strings, and money is a whole number of minor units, such as cents. ' +
  'A list takes a cursor and a limit, and returns the nextCursor until its last page.';

const KEY_HEADER =
  'New for each action, such as a UUID. A repeat waits for the first and returns its reply, ' +
  'so after a time-out or a 5xx, send the same request again.';

const WHO: Record<Operation['access'], string> = {
  anyone: 'Needs no API key.',
  customer: "Needs a customer's session.",
  fulfilment: 'Needs an API key of any role.',
  manager: "Needs a manager's or an owner's API key.",
  owner: "Needs an owner's API key.",
};

const Failure = z.object({
  error: z.object({
    message: z.string().describe('What happened, and what to do.'),
    code: z.int(),
    data: z.object({
      code: z.string().optional(),
      httpStatus: z.int(),
      path: z.string().optional().describe('The procedure.'),
      reason: z.string().optional().describe('On every 4xx, such as OUT_OF_STOCK or INVALID_INPUT.'),
      details: z.unknown().optional().describe('More about some reasons, such as the fields that are wrong.'),
      correlationId: z.string().optional().describe("Finds the request in the shop's log."),
    }),
  }),
});

const t = initTRPC.meta<OpenApiMeta>().create();
const documents = new WeakMap<Shop, OpenAPIObject>();

export function documentOf(shop: Shop): OpenAPIObject {
  const document = documents.get(shop) ?? describe(operationsOf(shop.router), shop.options.config.baseUrl);
  documents.set(shop, document);
  return document;
}

function describe(operations: Operation[], baseUrl: string): OpenAPIObject {
  const procedures = operations.map((operation) => [operation.route.at, likenessOf(operation)] as const);
  const document = generateOpenApiDocument(t.router(Object.fromEntries(procedures)), {
    title: 'Tillhouse REST API',
    description: INTRODUCTION,
    version: '1',
    baseUrl: baseUrl + BASE_PATH,
    tags: Object.keys(ROUTES),
    defs: { ...SHAPES, Failure },
    securitySchemes: { key: { type: 'http', scheme: 'bearer', description: 'From `tillhouse key create`.' } },
  });

  // The library knows only its own errors, and no route on which a key is optional.
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Failure' } } };
  for (const { method, path, access } of operations) {
    const described = document.paths?.[path]?.[method.toLowerCase() as Lowercase<typeof method>];
    if (!described) continue;
    if (access === 'anyone') described.security = [{}, { key: [] }];
    described.responses = {
      ...described.responses,
      '4XX': { description: 'A refusal.', content },
      '5XX': { description: 'A fault. The request may be sent again.', content },
    };
  }
  return JSON.parse(JSON.stringify(document), forGeneratedClients) as OpenAPIObject;
}

/** Leaves out what would make such a client reject a good reply: a ban on new fields, and Unicode classes, which many misread. */
function forGeneratedClients(keyword: string, value: unknown): unknown {
  if (keyword === 'additionalProperties' && value === false) return undefined;
  if (keyword === 'pattern' && typeof value === 'string' && /\\p\{/i.test(value)) return undefined;
  return value;
}

/** A procedure that is never called: it takes and returns what the route does, for the library to read. */
function likenessOf({ route, section, method, path, access, fields }: Operation) {
  const { idempotencyKey, ...others } = fields;
  const input = Object.entries(others).map(
    ([name, field]) => [name === route.id ? 'id' : name, field] as const,
  );
  return t.procedure
    .meta({
      openapi: {
        method,
        path,
        operationId: route.procedure.replace('.', '-'),
        tags: [section],
        summary: route.summary,
        description: WHO[access],
        requestHeaders:
          idempotencyKey && z.object({ 'Idempotency-Key': idempotencyKey.describe(KEY_HEADER) }),
        successDescription: 'Done.',
        errorResponses: [],
      },
    })
    .input(z.object(Object.fromEntries(input)))
    .output(route.reply as z.ZodType)
    .mutation(() => undefined);
}
