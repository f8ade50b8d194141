import { json } from 'node:stream/consumers';
import { ownerOf, type Call } from '@modules/kernel';
import type { Shop } from '@modules/kernel/server';
import { answer, type Handler } from '../http';
import { bears } from '../secret';
import type { Placement } from './placement';
import { CALLS_PATH, Parcel, replyTo, type Reply } from './wire';

/** Answers other processes' calls to the served modules. */
export function hostModules(shop: Shop, { served, secret }: Placement): Handler {
  return async (request, response) => {
    const { url = '' } = request;
    if (!bears(request, secret)) {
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
    return answer(response, 200, reply);
  };
}
