import { runningShop } from '@app/_server/shop';

export async function GET(request: Request): Promise<Response> {
  // Next loads every route at the start, and a shop that is never asked should not hold the library.
  const { serveRest } = await import('../_rest/serve');
  return serveRest(runningShop(), request);
}

export const POST = GET;
export const PUT = GET;
export const PATCH = GET;
export const DELETE = GET;
