import { z } from 'zod';

const url = (protocol: RegExp, example: string) => z.url({ protocol, error: `must be like ${example}` });

const wholeNumber = (min: number, max: number) => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .pipe(z.int(error).min(min, error).max(max, error));
};

const toggle = z.stringbool({ error: 'must be on or off (1 or 0)' });

const list = z
  .string()
  .transform((value) => value.split(/[\s,]+/).filter(Boolean))
  .default([]);

/** Browsers send an origin in one exact form, so that is the form to keep. */
const origins = list
  .refine(
    (values) =>
      values.every(
        (value) => value === '*' || (/^https?:\/\/[^/?#@*]+\/?$/i.test(value) && URL.canParse(value)),
      ),
    'must be * or origins like https://www.example.com, with no path',
  )
  .transform((values) => values.map((value) => URL.parse(value)?.origin ?? value));

const Network = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);

const Environment = z.object({
  PORT: wholeNumber(1, 65535).default(3000),
  HOST: z
    .union([z.ipv4(), z.ipv6(), z.hostname()], { error: 'must be an IP address or a host name' })
    .refine((host) => URL.canParse(`http://${browsable(host)}`), 'must be an IP address or a host name')
    .default('127.0.0.1'),
  BASE_URL: url(/^https?$/, 'https://shop.example.com')
    .refine((value) => (URL.parse(value)?.pathname ?? '/') === '/', 'must have no path')
    .optional(),
  DATA_DIR: z.string().default('.data'),
  DATABASE_URL: url(/^postgres(ql)?$/, 'postgres://user:password@host:5432/database').optional(),
  DATABASE_POOL_SIZE: wholeNumber(2, 200).default(10),
  PROCESS_ROLE: z.enum(['both', 'web', 'worker'], { error: 'must be both, web or worker' }).default('both'),
  DEMO: toggle.default(true),
  RATE_LIMIT: toggle.default(true),
  TRUSTED_PROXIES: list.refine(
    (proxies) => proxies.every((proxy) => Network.safeParse(proxy).success),
    'must be IP addresses or ranges, like 127.0.0.1,10.0.0.0/8',
  ),
  ALLOW_PRIVATE_ADDRESSES: toggle.default(false),
  CORS_ORIGINS: origins,
  MODULES_OFF: list,
  SMTP_URL: url(/^smtps?$/, 'smtp://user:password@host:587').optional(),
  MAIL_FROM: z.email({ error: 'must be an e-mail address' }).optional(),
  STRIPE_SECRET_KEY: z
    .string()
    .regex(/^[sr]k_(test|live)_\w+$/, 'must begin with sk_test_, sk_live_, rk_test_ or rk_live_')
    .optional(),
  STRIPE_WEBHOOK_SECRET: z.string().startsWith('whsec_', 'must begin with whsec_').optional(),
  STRIPE_API_URL: url(/^https?$/, 'http://127.0.0.1:12111').optional(),
  METRICS_KEY: z
    .string()
    .regex(/^[!-~]{16,}$/, 'must be 16 characters or more, without spaces')
    .optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: z.string().optional(),
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: z.string().optional(),
  OTEL_SDK_DISABLED: z.string().optional(),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], {
      error: 'must be debug, info, warn, error or silent',
    })
    .default('info'),
});

export interface Config {
  readonly port: number;
  readonly host: string;
  /** An origin, with no trailing slash. */
  readonly baseUrl: string;
  readonly dataDir: string;
  readonly databaseUrl: string | undefined;
  readonly databasePoolSize: number;
  /** Whether this process serves pages and the API, works the queue, or both. */
  readonly processRole: z.output<typeof Environment>['PROCESS_ROLE'];
  readonly demo: boolean;
  readonly rateLimit: boolean;
  /** The addresses and ranges whose X-Forwarded-For is believed. */
  readonly trustedProxies: readonly string[];
  /** Whether an address that staff give may lead into the server's own network. */
  readonly allowPrivateAddresses: boolean;
  /** The other sites whose pages may call the API. `*` is any. */
  readonly corsOrigins: readonly string[];
  readonly modulesOff: readonly string[];
  readonly smtpUrl: string | undefined;
  readonly mailFrom: string | undefined;
  readonly stripeSecretKey: string | undefined;
  readonly stripeWebhookSecret: string | undefined;
  /** Another server to stand in for Stripe, in tests. */
  readonly stripeApiUrl: string | undefined;
  readonly metricsKey: string | undefined;
  readonly tracing: boolean;
  readonly logLevel: z.output<typeof Environment>['LOG_LEVEL'];
}

/** Throws one line that names each bad setting but not its value, which may hold a password. */
export function readConfig(environment: Record<string, string | undefined>): Config {
  const given = Object.entries(environment).flatMap(([name, value]) =>
    value?.trim() ? [[name, value.trim()]] : [],
  );
  const { data: env, error } = Environment.safeParse(Object.fromEntries(given));
  if (error) {
    throw new Error(error.issues.map((issue) => `${issue.path.join('.')} ${issue.message}.`).join(' '));
  }
  return {
    port: env.PORT,
    host: env.HOST,
    baseUrl: new URL(env.BASE_URL ?? `http://${browsable(env.HOST)}:${env.PORT}`).origin,
    dataDir: env.DATA_DIR,
    databaseUrl: env.DATABASE_URL,
    databasePoolSize: env.DATABASE_POOL_SIZE,
    processRole: env.PROCESS_ROLE,
    demo: env.DEMO,
    rateLimit: env.RATE_LIMIT,
    trustedProxies: env.TRUSTED_PROXIES,
    allowPrivateAddresses: env.ALLOW_PRIVATE_ADDRESSES,
    corsOrigins: env.CORS_ORIGINS,
    modulesOff: env.MODULES_OFF,
    smtpUrl: env.SMTP_URL,
    mailFrom: env.MAIL_FROM,
    stripeSecretKey: env.STRIPE_SECRET_KEY,
    stripeWebhookSecret: env.STRIPE_WEBHOOK_SECRET,
    stripeApiUrl: env.STRIPE_API_URL,
    metricsKey: env.METRICS_KEY,
    tracing:
      Boolean(env.OTEL_EXPORTER_OTLP_ENDPOINT ?? env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT) &&
      env.OTEL_SDK_DISABLED?.toLowerCase() !== 'true',
    logLevel: env.LOG_LEVEL,
  };
}

function browsable(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1';
  return host.includes(':') ? `[${host}]` : host;
}
