import { expect, onTestFinished, test } from 'vitest';
import { openShop } from '@modules';
import { readConfig } from '@modules/kernel/server';
import { freePort } from '../../cli/launcher/port.mjs';

const ID = '01a290e3-a522-734c-9273-776079b1c48a';

test.each([
  ['payments.stripeWebhook', 'POST', '/api/webhooks/stripe'],
  ['identity.auth', 'POST', '/api/auth/sign-in/email'],
  ['catalog.servePicture', 'GET', `/api/pictures/${ID}`],
] as const)(
  'while the database is down, %s answers 503 and says when to come back',
  async (route, method, path) => {
    const config = readConfig({ LOG_LEVEL: 'silent' });
    const shop = await openShop({
      config,
      databaseUrl: `postgres://shop@127.0.0.1:${await freePort()}/shop`,
    });
    onTestFinished(() => shop.close());

    const reply = await shop.serve(route, new Request(config.baseUrl + path, { method }));
    expect([reply.status, reply.headers.get('retry-after')]).toEqual([503, '1']);
  },
);
