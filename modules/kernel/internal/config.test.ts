import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readConfig } from './config';

test('a shop needs no setting, and an empty one counts as absent', () => {
  expect(readConfig({ DATABASE_URL: '' })).toMatchObject({
    baseUrl: 'http://127.0.0.1:3000',
    databaseUrl: undefined,
    demo: true,
    rateLimit: true,
  });
});

test.each([
  [{ HOST: '0.0.0.0', PORT: '8080' }, 'http://127.0.0.1:8080'],
  [{ HOST: '::1' }, 'http://[::1]:3000'],
  [{ BASE_URL: 'https://shop.example.com/' }, 'https://shop.example.com'],
])('%j gives the address %s', (env, baseUrl) => {
  expect(readConfig(env).baseUrl).toBe(baseUrl);
});

test.each([
  [{ PORT: 'eighty' }, 'PORT must be a whole number from 1 to 65535.'],
  [{ PORT: '70000' }, 'PORT must be a whole number from 1 to 65535.'],
  [{ DEMO: 'maybe' }, 'DEMO must be on or off (1 or 0).'],
  [
    { STRIPE_SECRET_KEY: 'pk_test_1' },
    'STRIPE_SECRET_KEY must begin with sk_test_, sk_live_, rk_test_ or rk_live_.',
  ],
  ...['example.com', 'https://example.com/shop', 'https://*.example.com', 'null'].map((CORS_ORIGINS) => [
    { CORS_ORIGINS },
    'CORS_ORIGINS must be * or origins like https://www.example.com, with no path.',
  ]),
  [
    { TRUSTED_PROXIES: '10.0.0.0/33' },
    'TRUSTED_PROXIES must be IP addresses or ranges, like 127.0.0.1,10.0.0.0/8.',
  ],
  [{ BASE_URL: 'https://example.com/shop' }, 'BASE_URL must have no path.'],
  [
    { DATABASE_URL: 'mysql://me:hunter2@db/shop' },
    'DATABASE_URL must be like postgres://user:password@host:5432/database.',
  ],
])('%j is refused in one line', (env, message) => {
  expect(() => readConfig(env)).toThrow(new Error(message));
});

test('any value of a setting is taken, or refused by the name of the setting and never by its value', () => {
  const names = [
    'PORT',
    'HOST',
    'BASE_URL',
    'DATABASE_URL',
    'DATABASE_POOL_SIZE',
    'DEMO',
    'SMTP_URL',
    'MAIL_FROM',
  ];
  const pieces = ['http://', 'postgres://', 'smtp://', 'hunter2', ...'09.:/@%[]-', '999', '::1', 'xn--'];
  const values = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 });
  const property = fc.property(fc.constantFrom(...names), values, (name, value) => {
    let config;
    try {
      config = readConfig({ [name]: value });
    } catch ({ message }) {
      expect(message).toMatch(new RegExp(`^${name} must (?!.*hunter2)`));
      return;
    }
    expect(new URL(config.baseUrl).origin).toBe(config.baseUrl);
  });
  fc.assert(property, { seed: 7, numRuns: 1000, examples: [['HOST', '999.9']] });
});
