import { newId, type Handler } from '@modules/kernel/server';
import { TEST_TYPE, type SendTest } from '..';
import { findEndpoint } from './find-endpoint';
import { bodyOf, post } from './post';
import { secretsOf } from './secrets';

export const sendTest: Handler<typeof SendTest> = async ({ endpointId }, ctx) => {
  const endpoint = await findEndpoint(endpointId, ctx);
  const letter = { id: newId(), body: bodyOf(TEST_TYPE, new Date(), { endpointId }) };
  const attempt = await post(letter, {
    url: endpoint.url,
    secrets: secretsOf(endpoint),
    mayBePrivate: ctx.config.allowPrivateAddresses,
  });
  await ctx.sql`
    insert into webhooks.delivery (id, endpoint_id, type, body, status, next_at, attempts)
    select ${letter.id}, id, ${TEST_TYPE}, ${letter.body}, ${attempt.error ? 'failed' : 'delivered'}, null, ${JSON.stringify([attempt])}
    from webhooks.endpoint where id = ${endpointId} for key share`;
  return { ...attempt, deliveryId: letter.id };
};
