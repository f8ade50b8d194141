import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { readConfig } from '@modules/kernel/server';
import { checkDatabase, findDatabase } from '../../cli/doctor/database';
import { checkMail } from '../../cli/doctor/mail';
import { checkPayments } from '../../cli/doctor/payments';
import { checkSettings } from '../../cli/doctor/settings';
import { freePort } from '../../cli/launcher/port.mjs';
import { migrate } from '../../cli/migrate';
import { LIVE_KEY, startFakeStripe } from '../support/fake-stripe';
import { createDatabase, query } from '../support/postgres';
import { scratchShop, type Settings } from '../support/shop-process';

const SECRET = 'hunter2hunter2';
const server = process.env.TEST_DATABASE_URL!;

const linesOf = (findings) =>
  findings.map(({ status, message, mend = '' }) => `${status}: ${message} ${mend}`);
const saying = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

async function mailServer(options = {}) {
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    closeTimeout: 100,
    onAuth: ({ password }, _, done) =>
      password === SECRET ? done(null, { user: 'shop' }) : done(new Error(`${password} is wrong`)),
    ...options,
  }).on('error', () => undefined);
  await new Promise<void>((resolve) => smtp.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => new Promise<void>((resolve) => smtp.close(resolve)));
  return `127.0.0.1:${(smtp.server.address() as AddressInfo).port}`;
}

async function fakeStripe() {
  const stripe = await startFakeStripe();
  onTestFinished(() => stripe.close());
  return stripe;
}

async function doctor(settings: Settings, ...flags: string[]) {
  const shop = await scratchShop({ RATE_LIMIT: 'on', ...settings });
  onTestFinished(() => shop.discard());
  const result = await shop.run(['doctor', ...flags]);
  expect(result.stdout + result.stderr).not.toMatch(/hunter2|sk_live_|whsec_\w/);
  expect(fs.readdirSync(shop.dataDir)).toEqual([]);
  return result;
}

const everyRow = (url: string) =>
  query(
    url,
    `select query_to_xml(format('select * from %I.%I', schemaname, tablename), true, false, '')::text from pg_tables
     where schemaname not in ('pg_catalog', 'information_schema') order by schemaname, tablename`,
  );

test('a sound shop passes with the key that its owner entered, and nothing is changed here or at Stripe', async () => {
  const [stripe, mail, url] = await Promise.all([
    fakeStripe(),
    mailServer(),
    createDatabase(server, randomUUID()),
  ]);
  await migrate(url);
  await query(
    url,
    `insert into payments.setup (id, test_enabled, hold_minutes, bank_enabled, bank_instructions, bank_hold_days,
       stripe_enabled, stripe_secret_key) values (1, true, 30, false, '', 7, true, '${LIVE_KEY}')`,
  );
  const before = await everyRow(url);
  const settings = {
    DATABASE_URL: url,
    SMTP_URL: `smtp://shop:${SECRET}@${mail}`,
    MAIL_FROM: 'shop@example.com',
  };

  const { code, stdout } = await doctor({ ...settings, STRIPE_API_URL: stripe.url }, '--json');

  const { ok, findings } = JSON.parse(stdout);
  expect({ code, ok }).toEqual({ code: 0, ok: true });
  expect(linesOf(findings)).toEqual(
    saying(
      /^ok: Each setting/,
      /^ok: PostgreSQL \d+/,
      /^ok: A process opens up to/,
      /^ok: Every migration/,
      /^ok: The mail server/,
      /^ok: Mail is from shop@example.com/,
      /^ok: Shoppers can pay by stripe/,
      /^warning: Test payments are on/,
      /^ok: Stripe accepts the key that was entered/,
      /^warning: .* stands in for Stripe/,
      /^warning: .*no signing secret.*\/api\/webhooks\/stripe/,
    ),
  );
  expect(stdout).not.toContain(new URL(url).password);
  expect(await everyRow(url)).toEqual(before);
  expect(new Set(stripe.api.requests.map(({ call }) => call.split(' ')[0]))).toEqual(new Set(['GET']));
});

test('bad settings are each named, and what does not depend on them is still checked', async () => {
  const [stripe, mail] = await Promise.all([fakeStripe(), mailServer()]);
  const { code, stdout } = await doctor({
    PORT: 'eighty',
    MODULES_OFF: 'orders',
    DATABASE_URL: `mysql://shop:${SECRET}@127.0.0.1/shop`,
    SMTP_URL: `smtp://shop:${SECRET}x@${mail}`,
    STRIPE_SECRET_KEY: `sk_live_${SECRET}`,
    STRIPE_API_URL: stripe.url,
  });

  expect(code).toBe(1);
  expect(stdout.split('\n').filter((line) => /^ +(problem|skipped)/.test(line))).toEqual(
    saying(
      /problem +PORT must be a whole number/,
      /problem +DATABASE_URL must be like/,
      /problem +MODULES_OFF cannot name orders/,
      /skipped +Not checked until DATABASE_URL/,
      /problem +The mail server .* refuses the user or the password/,
      /skipped +What the owner chose/,
      /problem +Stripe refuses STRIPE_SECRET_KEY/,
    ),
  );
  expect(stdout).toMatch(/→ Stripe does not know this key[^]*Problems: 5\./);
});

test.each([
  [
    { DATABASE_URL: `postgres://localhost:1/${SECRET}@127.0.0.1/shop` },
    /^problem: The password in DATABASE_URL.*%2F/,
  ],
  [{ SMTP_URL: `smtp://shop:a@localhost#${SECRET}@127.0.0.1` }, /^problem: The password in SMTP_URL/],
  [{ HOST: '0.0.0.0' }, /^warning: Other machines.*Set BASE_URL/],
  [{ BASE_URL: 'http://shop.example.com' }, /^warning: .*unencrypted/],
  [{ BASE_URL: 'https://shop.example.com' }, /^warning: Every visitor seems to come from the proxy/],
  [{ RATE_LIMIT: 'off' }, /^warning: Rate limits are off/],
])('the settings %o are spoken of', (settings, pattern) => {
  expect(linesOf(checkSettings(settings).findings).at(-1)).toMatch(pattern);
});

test('a data folder is looked at, and not made', async () => {
  const shop = await scratchShop();
  onTestFinished(() => shop.discard());
  const at = (name: string) => path.join(shop.dataDir, name);
  const look = async (name: string) =>
    linesOf((await findDatabase(readConfig({ DATA_DIR: at(name) }))).findings);
  fs.writeFileSync(at('file'), '');
  fs.mkdirSync(at('lost'));
  fs.symlinkSync(at('gone'), at('lost/postgres'));

  expect(await look('new')).toEqual(saying(/^ok: There is no shop/));
  expect(await look('file')).toEqual(saying(/^problem: .*Set DATA_DIR/));
  expect(await look('lost')).toEqual(saying(/^problem: .*is missing. Put it back/));
  expect(fs.readdirSync(shop.dataDir)).toEqual(['file', 'lost']);
});

test('each fault of a database comes with its own mend', async () => {
  const name = `doctor_${randomUUID().slice(0, 8)}`;
  const admin = await createDatabase(server, name);
  await query(admin, `create role ${name} login password '${SECRET}' connection limit 20`);
  const look = async (change: Partial<URL> = {}, DATABASE_POOL_SIZE = '2') => {
    const url = Object.assign(new URL(admin), { username: name, password: SECRET }, change);
    const lines = linesOf((await checkDatabase(url.href, readConfig({ DATABASE_POOL_SIZE }))).findings);
    expect(lines.join()).not.toContain(SECRET);
    return lines.filter((line) => !line.startsWith('ok'));
  };

  expect(await look({ port: String(await freePort()) })).toEqual(saying(/^problem: .*Start PostgreSQL/));
  expect(await look({ password: `${SECRET}x` })).toEqual(
    saying(/^problem: .*Correct the user and the password/),
  );
  expect(await look({ pathname: 'absent' })).toEqual(saying(/^problem: .*Create the database/));
  expect(await look({}, '30')).toEqual(
    saying(
      /^problem: The user may not create/,
      /^problem: .*the user's connection limit allows 20.*set DATABASE_POOL_SIZE to \d+ or less/,
      /^warning: Migrations not yet applied/,
    ),
  );
  expect(await everyRow(admin)).toEqual([]);

  await query(admin, `alter database ${name} owner to ${name}`);
  await migrate(Object.assign(new URL(admin), { username: name, password: SECRET }).href);
  expect(await look()).toEqual([]);
  await query(admin, `insert into _prisma_migrations values ('x', 'x', now(), '99990101000000_later')`);
  expect(await look()).toEqual(saying(/^problem: The database is from a newer release/));
});

test('a mail server that is absent, unwilling or untrusted is told apart', async () => {
  const look = async (SMTP_URL: string) => linesOf(await checkMail(readConfig({ SMTP_URL })))[0];
  const unwilling = await mailServer({ onConnect: (_, greet) => greet(new Error('Go away')) });

  expect(await look('')).toMatch(/^warning: No mail is sent/);
  expect(await look(`smtp://127.0.0.1:${await freePort()}`)).toMatch(/^problem: .*does not answer/);
  expect(await look(`smtp://${unwilling}`)).toMatch(/^problem: .*turns the shop away with 5\d\d/);
  expect(await look(`smtps://${await mailServer()}`)).toMatch(/^problem: .*no trusted TLS/);
  expect(await look(`smtp://${await mailServer({ disabledCommands: [] })}`)).toMatch(
    /^problem: .*no trusted TLS/,
  );
});

test('a Stripe that is down is not blamed on the key', async () => {
  const stripe = await fakeStripe();
  stripe.api.before = () => 'error';
  expect(linesOf(await checkPayments(readConfig(stripe.env), undefined))[1]).toMatch(
    /^problem: Stripe does not answer/,
  );
});
