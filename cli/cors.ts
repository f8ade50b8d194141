import type { IncomingMessage, ServerResponse } from 'node:http';

const API = /^\/api\/(trpc|v1)\//;

/**
 * Lets the pages of the allowed origins read the API, and says whether it answered a preflight.
 * Credentials are never allowed, so such a page acts by a key or an order's token, and not as whoever is signed in.
 */
export function allowOrigins(
  allowed: readonly string[],
  request: IncomingMessage,
  response: ServerResponse,
): boolean {
  if (allowed.length === 0 || !API.test(request.url ?? '')) return false;
  response.setHeader('vary', 'Origin');
  const origin = allowed.find((each) => each === '*' || each === request.headers.origin);
  if (!origin) return false;

  response.setHeader('access-control-allow-origin', origin);
  response.setHeader('access-control-expose-headers', 'Retry-After');
  if (request.method !== 'OPTIONS') return false;
  response.writeHead(204, {
    'access-control-allow-methods': 'GET, POST, PUT, PATCH, DELETE',
    'access-control-allow-headers': request.headers['access-control-request-headers'] ?? '',
    'access-control-max-age': '7200',
  });
  response.end();
  return true;
}
