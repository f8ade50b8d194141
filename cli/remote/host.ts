import { createHash, timingSafeEqual } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { ownerOf, type Call } from '@modules/kernel';
import type { Shop } from '@modules/kernel/server';
import type { Handler } from '../http';
import type { Placement } from './placement';
import { CALLS_PATH, Parcel, replyTo, type Reply } from './wire';

const digest = (text = '') => createHash('sha256').update(text).digest();

/** Answers other processes' calls to the served modules, and the health check. It has no pages and no API. */
export function hostModules(shop: Shop, { served, secret }: Placement): Handler {
  const expected = digest(`Bearer ${secret}`);
  return async (request, response) => {
    const { url = '' } = request;
    if (url === '/api/health') {
      const ok = await shop.ready();
      return answer(response, ok ? 200 : 503, { ok });
    }
    if (!timingSafeEqual(digest(request.headers.authorization), expected)) {
      return answer(response, 401, { message: 'Give each process the same MODULES_SECRET.' });
    }
    const name = url.startsWith(CALLS_PATH) ? url.slice(CALLS_PATH.length) : '';
    const [handler] = served.includes(ownerOf({ name })) ? shop.bus.registry.find('handler', { name }) : [];
    if (!handler || request.method !== 'POST') {
      return answer(response, 404, { message: `This process takes calls for ${served.join(', ')} alone.` });
    }
    const { data: parcel } = Parcel.safeParse(await json(request).catch(() => undefined));
    if (!parcel) return answer(response, 400, { message: 'The call is not one of this release.' });

    const { input, ...scope } = parcel;
    const reply = await shop.bus.handle(handler.message as Call, input, scope).then(
      (output): Reply => ({ outcome: 'done', output }),
      (err: unknown) => {
        const failure = replyTo(err);
        const about = { err, module: handler.module, correlationId: scope.envelope.correlationId };
        if (failure.outcome !== 'refused') shop.bus.log.error(about, `${name} failed`);
        return failure;
      },
    );
    answer(response, 200, reply);
  };
}

function answer(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
