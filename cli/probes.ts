import type { Shop } from '@modules/kernel/server';
import { PROBE } from './door';
import { answer, type Handler } from './http';

/** Health checks, for every kind of process. They ask neither Next nor the database, so a rush does not delay them. */
export function withProbes(shop: Shop, next: Handler): Handler {
  return (request, response) => {
    const probe = PROBE.exec(request.url ?? '');
    if (!probe) return next(request, response);
    const ok = probe[1] === '/live' || shop.ready();
    return answer(response, ok ? 200 : 503, { ok });
  };
}
