// trpc-to-openapi finds the route, and the shop answers it as the tRPC request that it stands for. So access, validation,
// refusals and logs cannot differ between the two, and the library, which alters the schemas it serves, gets none of ours.
import { initTRPC, TRPCError, type AnyTRPCRouter } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { createOpenApiFetchHandler, type OpenApiMeta } from 'trpc-to-openapi';
import { z } from 'zod';
import type { Shop } from '@modules/kernel/server';
import { BASE_PATH, operationsOf, type Operation } from './operations';
import { readQuery } from './query';

interface Visit {
  readonly shop: Shop;
  readonly request: Request;
}

/** Carries a refusal or fault of the shop's past the library, which would reword it. */
class Failed extends Error {
  constructor(readonly response: Response) {
    super(response.statusText);
  }
}

const t = initTRPC.context<Visit>().meta<OpenApiMeta>().create();
const routers = new WeakMap<Shop, AnyTRPCRouter>();

export async function serveRest(shop: Shop, request: Request): Promise<Response> {
  const router = routers.get(shop) ?? routerFor(shop);
  routers.set(shop, router);

  const method = request.method === 'HEAD' ? 'GET' : request.method;
  const text = (await request.text()).trim();
  if (text && !text.startsWith('{')) return refuse(new TRPCError({ code: 'PARSE_ERROR' }));
  const { origin, pathname } = new URL(request.url);
  // An action such as marking a delivery has nothing to say, and need not send a body.
  const plain = new Request(origin + pathname, {
    method,
    headers: { 'content-type': text ? (request.headers.get('content-type') ?? '') : 'application/json' },
    body: method === 'GET' ? undefined : text || '{}',
  });

  let failure: TRPCError | undefined;
  const response = await createOpenApiFetchHandler({
    endpoint: BASE_PATH,
    req: plain,
    router,
    createContext: () => ({ shop, request }),
    responseMeta: () => ({ headers: { 'cache-control': 'no-store' } }),
    onError: ({ error }) => (failure = error),
  });
  if (!failure) return response;
  return failure.cause instanceof Failed ? failure.cause.response : refuse(failure);
}

function routerFor(shop: Shop): AnyTRPCRouter {
  const procedures = operationsOf(shop.router).map((operation) => {
    const { method, path } = operation;
    const segments = Array.from(path.matchAll(/\{(\w+)\}/g), ([, name = '']) => name);
    const procedure = t.procedure
      .meta({ openapi: { method, path } })
      .input(z.looseObject(Object.fromEntries(segments.map((name) => [name, z.string()]))))
      .output(z.unknown())
      .mutation(({ input, ctx }) => {
        const fromPath = segments.map((name): [string, string] => [
          (name === 'id' && operation.route.id) || name,
          decodeURIComponent(input[name] ?? ''),
        ]);
        return call(
          operation,
          { ...input, ...fromRequest(operation, ctx.request), ...Object.fromEntries(fromPath) },
          ctx,
        );
      });
    return [`${method} ${path}`, procedure] as const;
  });
  return t.router(Object.fromEntries(procedures));
}

function fromRequest({ method, fields }: Operation, { url, headers }: Request): Record<string, unknown> {
  if (method === 'GET') return readQuery(new URL(url).searchParams, fields);
  const idempotencyKey = headers.get('idempotency-key');
  return idempotencyKey !== null && 'idempotencyKey' in fields ? { idempotencyKey } : {};
}

async function call({ route }: Operation, input: object, { shop, request }: Visit): Promise<unknown> {
  const headers = new Headers(request.headers);
  headers.set('content-type', 'application/json');
  const address = new URL(`/api/trpc/${route.procedure}`, request.url);
  const response = await shop.api(
    new Request(address, { method: 'POST', headers, body: JSON.stringify(input) }),
  );
  if (!response.ok) throw new Failed(response);
  const { result } = (await response.json()) as { result: { data?: unknown } };
  return result.data ?? {};
}

const ADVICE: Partial<Record<TRPCError['code'], string>> = {
  NOT_FOUND: `There is no such route, or it takes another method. See ${BASE_PATH}/docs.`,
  PARSE_ERROR: 'Send a JSON object as the body.',
  UNSUPPORTED_MEDIA_TYPE: 'Send the header "Content-Type: application/json".',
};

/** Answers a request that reached no procedure, in the shape of any other refusal. */
function refuse(error: TRPCError): Response {
  const { code } = error;
  const message = ADVICE[code];
  if (!message) throw error;
  const httpStatus = getHTTPStatusCodeFromError(error);
  return Response.json(
    { error: { message, code: TRPC_ERROR_CODES_BY_KEY[code], data: { code, httpStatus, reason: code } } },
    { status: httpStatus },
  );
}
