import { runningShop } from '@app/_server/shop';

export async function GET(): Promise<Response> {
  const { documentOf } = await import('../_rest/document');
  return Response.json(documentOf(runningShop()));
}
