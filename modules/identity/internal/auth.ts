import { AsyncLocalStorage } from 'node:async_hooks';
import { newId, type ExternalContext, type Logger } from '@modules/kernel/server';
import { PASSWORD_LENGTH } from '..';
import { ownOrigins } from './origins';
import { hashOf, newToken } from './tokens';

type Identity = ExternalContext<'identity'>;
type Auth = Awaited<ReturnType<typeof openAuth>>;

export const AUTH_PATH = '/api/auth';
export const SESSION_COOKIE = /tillhouse-[\w-]+\.session_token=/;
const SESSION_SECONDS = 14 * 24 * 60 * 60;

const instances = new WeakMap<Identity['db'], Promise<Auth>>();
/** One instance serves every request, and each request's lines carry its own correlation id. */
const currentLog = new AsyncLocalStorage<Logger>();

/** Calls better-auth, which is loaded at first use. It keeps `ctx.db`, so this is never for a transaction. */
export async function withAuth<T>(ctx: Identity, work: (auth: Auth) => Promise<T>): Promise<T> {
  const instance =
    instances.get(ctx.db) ??
    openAuth(ctx).catch((error: unknown) => {
      instances.delete(ctx.db);
      throw error;
    });
  instances.set(ctx.db, instance);
  return currentLog.run(ctx.log, work, await instance);
}

async function openAuth({ db, sql, config, log }: Identity) {
  const [{ betterAuth }, { prismaAdapter }, { apiKey }, secret] = await Promise.all([
    import('better-auth/minimal'),
    import('better-auth/adapters/prisma'),
    import('@better-auth/api-key'),
    sharedSecret(sql),
  ]);
  const { identityUser, identitySession, identityAccount, identityVerification, identityApiKey } = db;
  const models = { identityUser, identitySession, identityAccount, identityVerification, identityApiKey };

  return betterAuth({
    secret,
    baseURL: config.baseUrl,
    basePath: AUTH_PATH,
    trustedOrigins: (request) => ownOrigins(config.baseUrl, request?.headers),
    database: prismaAdapter(models, { provider: 'postgresql' }),
    user: {
      modelName: 'identityUser',
      additionalFields: { role: { type: 'string', required: false, input: false } },
    },
    session: { modelName: 'identitySession', expiresIn: SESSION_SECONDS },
    account: { modelName: 'identityAccount' },
    verification: { modelName: 'identityVerification' },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: PASSWORD_LENGTH.min,
      maxPasswordLength: PASSWORD_LENGTH.max,
    },
    plugins: [
      apiKey({
        schema: { apikey: { modelName: 'identityApiKey' } },
        defaultPrefix: 'th_',
        maximumNameLength: 100,
        enableMetadata: true,
        rateLimit: { enabled: false },
      }),
    ],
    // Its own counts are kept in one process. The shop's are in serve-auth.ts.
    rateLimit: { enabled: false },
    advanced: {
      // Browsers share cookies between ports, so shops that run side by side need names of their own.
      cookiePrefix: `tillhouse-${hashOf(secret).slice(0, 6)}`,
      useSecureCookies: config.baseUrl.startsWith('https:'),
      // Left unsaid, the check is off under test.
      disableOriginCheck: false,
      database: { generateId: () => newId() },
    },
    telemetry: { enabled: false },
    onAPIError: { throw: true },
    logger: {
      // Its other arguments can be whole users and sessions.
      log: (level, message, ...details: unknown[]) => {
        const err = details.find((detail) => detail instanceof Error);
        (currentLog.getStore() ?? log)[level]({ err }, message);
      },
    },
  });
}

/** Of processes that start together, the first to write wins, and all read what it wrote. */
async function sharedSecret(sql: Identity['sql']): Promise<string> {
  const [secret] = await sql<{ value: string }>`
    insert into identity.secret (id, value) values (1, ${newToken()})
    on conflict (id) do update set value = secret.value
    returning value`;
  if (!secret) throw new Error('The secret was not stored.');
  return secret.value;
}
