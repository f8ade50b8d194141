import { z } from 'zod';
import { RateLimited } from '@modules/kernel';
import { isPassing, type ExternalContext, type Throttle } from '@modules/kernel/server';
import { PASSWORDS, PASSWORDS_IN_ALL, SIGN_INS } from '../limits';
import { AUTH_PATH, withAuth } from './auth';

const SIGN_IN = `POST ${AUTH_PATH}/sign-in/email`;

/** All of better-auth that can be reached from outside. An upgrade or a plug-in opens nothing more. */
const OPEN = new Set([SIGN_IN, `POST ${AUTH_PATH}/sign-out`, `GET ${AUTH_PATH}/get-session`]);

export async function serveAuth(
  request: Request,
  ctx: ExternalContext<'identity'>,
  throttle: Throttle,
): Promise<Response> {
  const endpoint = `${request.method} ${new URL(request.url).pathname}`;
  if (!OPEN.has(endpoint)) {
    return Response.json({ code: 'NOT_FOUND', message: 'There is no such endpoint.' }, { status: 404 });
  }
  try {
    if (endpoint === SIGN_IN) {
      const email = await emailIn(request);
      // In turn, so that what one client is refused does not use up the account's tries.
      await throttle([{ limit: SIGN_INS }]);
      await throttle([{ limit: PASSWORDS, by: [ctx.client, email].join() }]);
      await throttle([{ limit: PASSWORDS_IN_ALL, by: email }]);
    }
    return await withAuth(ctx, (auth) => auth.handler(request));
  } catch (err) {
    const limited = RateLimited.in(err);
    if (limited) {
      const headers = { 'retry-after': String(limited.details.retryAfter) };
      return Response.json({ code: RateLimited.reason, message: limited.message }, { status: 429, headers });
    }
    ctx.log.error({ err }, 'identity.auth failed');
    const message = 'The shop could not do that just now. Try again in a moment.';
    if (isPassing(err))
      return Response.json(
        { code: 'SERVICE_UNAVAILABLE', message },
        { status: 503, headers: { 'retry-after': '1' } },
      );
    return Response.json({ code: 'INTERNAL_SERVER_ERROR', message }, { status: 500 });
  }
}

const Credentials = z.object({ email: z.string().toLowerCase() }).catch({ email: '' });

/** The account that better-auth will try. It takes a form as well as JSON, and of a repeated field the last. */
async function emailIn(request: Request): Promise<string> {
  const text = await request.clone().text();
  const isJson = /^[^;]*json/i.test(request.headers.get('content-type') ?? '');
  try {
    return Credentials.parse(isJson ? JSON.parse(text) : Object.fromEntries(new URLSearchParams(text))).email;
  } catch {
    return '';
  }
}
