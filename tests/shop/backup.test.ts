import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CreateProduct } from '@modules/catalog';
import { CreateApiKey, InviteOwner } from '@modules/identity';
import { GetBacklog } from '@modules/kernel';
import { createTestDatabase } from '@modules/kernel/testing';
import { RunAudit } from '@modules/system';
import { readCatalog, schemasOf } from '../../cli/backup/catalog';
import { connect } from '../../cli/connect';
import { migrate, MIGRATIONS, readMigrations } from '../../cli/migrate';
import { PASSWORD, signUp } from '../samples/people';
import {
  backUp,
  blankDatabase,
  contentsOf,
  restore,
  rewrite,
  scratchFile,
  scratchFolder,
} from '../support/backups';
import { openMarket, orderOf, times } from '../support/market';
import { query } from '../support/postgres';

const urlOf = ({ shop }) => shop.options.databaseUrl;

async function session(url) {
  const client = await connect(url);
  onTestFinished(() => client.end());
  return client;
}

/** A backup of a shop that has one order, whose payment is still queued. */
async function smallBackup() {
  const market = await openMarket({ work: false });
  const variantId = await market.sell(1000, 5);
  const placed = await market.guest.checkout.placeOrder(orderOf([[variantId, 1]], 1000));
  return { market, variantId, placed, ...(await backUp(urlOf(market))) };
}

test('a restored shop has every row, keeps its keys and sessions, and carries on its numbers', async () => {
  const old = await openMarket();
  const variantId = await old.sell(1000, 50, `Mug \\. \\N '); drop table x; -- ☕`);
  const first = orderOf([[variantId, 1]], 1000);
  const order = await old.buy(first);
  await old.staff.orders.addNote({
    orderId: order.id,
    idempotencyKey: first.idempotencyKey,
    text: 'a\tb\r\n\\.\nc',
  });
  // Longer than a frame.
  await old.shop.sql`insert into catalog.upload (hash, webp) values ('picture', ${randomBytes(700_000)})`;
  const { key } = await old.shop.send(CreateApiKey, { role: 'manager' });
  await signUp(old.shop, 'ada@example.com', 'Ada');
  const signedIn = await old.shop.serve(
    'identity.auth',
    new Request('http://127.0.0.1:3000/api/auth/sign-in/email', {
      method: 'POST',
      headers: { origin: 'http://127.0.0.1:3000', 'content-type': 'application/json' },
      body: JSON.stringify({ email: 'ada@example.com', password: PASSWORD }),
    }),
  );
  const cookie = signedIn.headers.get('set-cookie').split(';')[0];
  await old.shop.close();

  const { file, rows } = await backUp(urlOf(old));
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  const databaseUrl = await blankDatabase();
  expect(await restore(file, databaseUrl)).toMatchObject({ rows, migrated: [], leftOut: [] });
  expect(await contentsOf(databaseUrl)).toEqual({
    ...(await contentsOf(urlOf(old))),
    'public._prisma_migrations': expect.any(String),
  });
  const rules = `select conname, pg_get_constraintdef(oid) from pg_constraint where contype = 'f' order by 1, 2`;
  expect(await query(databaseUrl, rules)).toEqual(await query(urlOf(old), rules));
  expect(await migrate(databaseUrl)).toEqual([]);

  const { shop, staff, guest, buy, charges, expectCleanBooks } = await openMarket({
    databaseUrl,
    demo: true,
  });
  const me = (headers) => shop.caller(new Headers(headers)).identity.me();
  expect(await me({ authorization: `Bearer ${key}` })).toMatchObject({ role: 'manager' });
  expect(await me({ cookie })).toMatchObject({ kind: 'customer' });
  expect((await staff.catalog.listProducts({})).items).toHaveLength(1);
  expect(await guest.checkout.placeOrder(first)).toMatchObject({ orderId: order.id });
  expect((await buy(orderOf([[variantId, 2]], 2000))).number).toBe(order.number + 1);
  expect(await shop.sql`select number from orders.invoice order by issued_at`).toEqual([
    { number: 1 },
    { number: 2 },
  ]);
  expect(await charges()).toEqual([1000, 2000]);
  await expectCleanBooks();
});

test('a backup taken in a rush is of one moment, and its queued work is finished once', async () => {
  const old = await openMarket();
  const variantId = await old.sell(1000, 10_000);
  const place = () => old.guest.checkout.placeOrder(orderOf([[variantId, 1]], 1000));
  await times(3, place);
  let trading = true;
  const rush = times(2, async () => {
    while (trading) await place();
  });
  const { file } = await backUp(urlOf(old)).finally(() => (trading = false));
  await rush;
  await old.shop.close();

  const databaseUrl = await createTestDatabase();
  await restore(file, databaseUrl);
  const market = await openMarket({ databaseUrl });
  await market.expectCleanBooks();
  const { orders } = await market.footprint();
  expect(orders).toBeGreaterThanOrEqual(3);
  expect(await market.charges()).toHaveLength(orders);
  expect(await market.stockOf(variantId)).toMatchObject({ reserved: orders });
  expect(await market.shop.sql`select distinct status from orders.order`).toEqual([{ status: 'confirmed' }]);
});

test('a job that was running is freed with its attempt, a timer keeps its time, and a parked job stays parked', async () => {
  const { market: old, placed } = await smallBackup();
  await old.shop.sql`
    update graphile_worker._private_jobs
    set locked_at = now(), locked_by = 'gone', attempts = max_attempts, run_at = now() - interval '1 day'
    where run_at <= now()`;
  await old.shop.sql`update kernel.delivery set queued_at = now() - interval '1 day'`;
  await old.shop.sql`select graphile_worker.add_job('desk.Timer', run_at => '2999-01-01Z')`;
  const { file } = await backUp(urlOf(old));
  const databaseUrl = await createTestDatabase();
  await restore(file, databaseUrl);

  const { shop, staff, charges } = await openMarket({ databaseUrl, work: false });
  expect(await shop.ask(RunAudit, {})).toEqual({ ok: true, violations: [] });
  await shop.work();
  await shop.settled();
  expect(await staff.orders.get(placed)).toMatchObject({ status: 'confirmed' });
  expect(await charges()).toEqual([1000]);
  expect(
    await shop.sql`select run_at from graphile_worker.jobs where task_identifier = 'desk.Timer'`,
  ).toEqual([{ runAt: new Date('2999-01-01Z') }]);

  await old.shop.sql`update graphile_worker._private_jobs set locked_at = null, locked_by = null`;
  const parkedUrl = await createTestDatabase();
  await restore((await backUp(urlOf(old))).file, parkedUrl);
  const parked = await openMarket({ databaseUrl: parkedUrl, work: false });
  expect(await parked.shop.ask(GetBacklog, {})).toMatchObject({ parked: 1 });
});

test('a shop that has only its seed and a key is replaced, but not while it runs or once it is used', async () => {
  const { file, market: source } = await smallBackup();
  const seeded = await openMarket({ demo: true });
  const url = urlOf(seeded);
  await seeded.shop.send(CreateApiKey, { role: 'owner' });
  await seeded.shop.send(InviteOwner, {});
  await seeded.shop.settled();
  await expect(restore(file, url)).rejects.toThrow('This shop is running');
  await seeded.shop.close();
  await restore(file, url);
  expect(await query(url, 'select title from catalog.product')).toEqual([{ title: 'Mug' }]);

  const before = await contentsOf(urlOf(source));
  await expect(restore(file, urlOf(source))).rejects.toThrow('This shop is not empty');
  expect((await contentsOf(urlOf(source)))['orders.order']).toBe(before['orders.order']);
});

test.for([
  ['an imported product', ({ shop }) => shop.send(CreateProduct, { title: 'Jug', variants: [{ price: 1 }] })],
  ['a change to what was seeded', (market) => market.chargeForShipping({ price: 500 })],
  ["a row in a new module's table", ({ shop }) => shop.sql`create table cart.wish as select 1 as id`],
])('a shop with %s is not empty', async ([, use]) => {
  const { file } = await backUp(await createTestDatabase());
  const market = await openMarket({ work: false });
  await use(market);
  await expect(restore(file, urlOf(market))).rejects.toThrow('This shop is not empty');
});

test('a file that is damaged, foreign or too new is refused, and the target stays as it was', async () => {
  const { file } = await smallBackup();
  const target = await openMarket({ work: false });
  await target.shop.close();
  const before = await contentsOf(urlOf(target));
  const refuses = (bad, why) => expect(restore(bad, urlOf(target))).rejects.toThrow(why);
  const bytes = fs.readFileSync(file);
  const bad = scratchFile();
  const refusesBytes = (content, why) => {
    fs.writeFileSync(bad, content);
    return refuses(bad, why);
  };

  for (const at of [17, 19, 25, bytes.length >> 1, bytes.length - 33, bytes.length - 1]) {
    await refusesBytes(bytes.subarray(0, at), 'damaged or cut short');
    await refusesBytes(bytes.with(at, bytes[at] ^ 0x40), 'damaged or cut short');
  }
  await refusesBytes(Buffer.concat([bytes, Buffer.from('\n')]), 'damaged or cut short');
  await refusesBytes('', 'not a Tillhouse backup');
  await refusesBytes('drop schema orders cascade;', 'not a Tillhouse backup');
  await refusesBytes('tillhouse-backup 2\n', 'newer release: it has format 2');
  await refuses(path.dirname(file), 'is not a file');
  await refuses(`${file}.missing`, 'no such file');

  const injected = 'id) from stdin; drop table cart.item; --';
  for (const [change, why] of [
    [({ migrations }) => migrations.push({ name: '3000_next', checksum: '0' }), 'newer release'],
    [(manifest) => manifest.queue++, 'newer release'],
    [(manifest) => (manifest.release = '999.0.0'), 'newer release'],
    [({ migrations }) => (migrations[0].checksum = '0'), 'was edited'],
    [({ tables }) => tables.pop(), 'lacks the table'],
    [({ tables }) => (tables[0].columns = [injected]), 'a column that no migration makes'],
    [(_, rows) => (rows['shipping.zone'] += 'not a row\n'.repeat(50_000)), 'Cannot restore shipping.zone'],
    [(_, rows) => (rows['orders."order"'] = ''), 'violates foreign key'],
    // The last step, after the other sequences have been set.
    [({ sequences }) => sequences.pop(), 'lacks the sequence'],
  ]) {
    await refuses(await rewrite(file, change), why);
  }
  expect(await contentsOf(urlOf(target))).toEqual(before);
});

test('a restore whose connection dies at its end leaves a new database blank', async () => {
  const { file } = await smallBackup();
  const url = await blankDatabase();
  // The sequences are set once every table has been made and filled.
  await query(
    url,
    `create function die() returns event_trigger language plpgsql as $$ begin
       if current_query() like 'alter sequence%' then perform pg_terminate_backend(pg_backend_pid()); end if;
     end $$;
     create event trigger die on ddl_command_end execute function die()`,
  );
  await expect(restore(file, url)).rejects.toThrow('terminating connection');
  expect(await contentsOf(url)).toEqual({ public: null });
});

test('a backup that fails leaves the earlier file, and nothing else', async () => {
  const { file, market } = await smallBackup();
  const [url, earlier] = [urlOf(market), fs.readFileSync(file)];
  const other = await session(url);
  await other.query('begin; lock table orders.note');
  const waiting = `select pid from pg_locks where not granted and relation = 'orders.note'::regclass
    and database = (select oid from pg_database where datname = current_database())`;
  const stop = new AbortController();
  const stopped = expect(backUp(url, file, stop.signal)).rejects.toThrow('Stopped.');
  await expect.poll(() => query(url, waiting)).toHaveLength(1);
  stop.abort(new Error('Stopped.'));
  await stopped;
  await other.query('rollback');

  await expect(backUp(await blankDatabase(), file)).rejects.toThrow('There is no shop here');
  await expect(backUp(url, path.dirname(file))).rejects.toThrow('is not a file');
  await expect(backUp(url, `${file}.d/shop.backup`)).rejects.toThrow('no such file or directory');
  expect(fs.readdirSync(path.dirname(file))).toEqual(['shop.backup']);
  expect(fs.readFileSync(file)).toEqual(earlier);
});

test('tables that no migration makes are named as left out', async () => {
  const source = await createTestDatabase();
  await query(source, 'create table public.theirs (id int); create table orders.scratch as select 1 as id');
  const { file, leftOut } = await backUp(source);
  expect(leftOut).toEqual(['public.theirs']);
  expect(await restore(file, await createTestDatabase())).toMatchObject({ leftOut: ['orders.scratch'] });
});

test('a database from a newer release is neither backed up, restored into nor migrated', async () => {
  const url = await createTestDatabase();
  const { file } = await backUp(url);
  for (const change of [
    'insert into graphile_worker.migrations (id) values (999)',
    `update _prisma_migrations set migration_name = '3000_next' where migration_name like '%_traffic'`,
  ]) {
    await query(url, change);
    const before = await contentsOf(url);
    for (const run of [() => backUp(url), () => restore(file, url), () => migrate(url)])
      await expect(run()).rejects.toThrow('The database is from a newer release');
    expect(await contentsOf(url)).toEqual(before);
  }
});

test('a backup of the first release is migrated, even into a shop that this one has seeded', async () => {
  const all = readMigrations();
  const released = all.filter(({ name }) => name <= '20261218203600_search_short_titles');
  const folder = scratchFolder();
  for (const { name } of released) fs.symlinkSync(path.join(MIGRATIONS, name), path.join(folder, name));
  const oldUrl = await blankDatabase();
  await migrate(oldUrl, folder);

  // An order with its queued work, in the tables and columns of that release.
  const { market, placed, variantId } = await smallBackup();
  const [from, to] = [await session(urlOf(market)), await session(oldUrl)];
  const { tables, sequences } = await readCatalog(to, schemasOf(released));
  await to.query('set session_replication_role = replica');
  for (const { name, columns } of tables.filter(({ name }) => name !== 'graphile_worker.migrations')) {
    const { rows } = await from.query(`select json_agg(whole)::text as json from ${name} as whole`);
    await to.query(
      `insert into ${name} (${columns}) overriding system value
       select ${columns} from json_populate_recordset(null::${name}, $1)`,
      [rows[0].json],
    );
  }
  for (const name of sequences) await to.query('select setval($1, 5000)', [name]);
  const { file } = await backUp(oldUrl);
  expect(await query(oldUrl, 'select from _prisma_migrations')).toHaveLength(released.length);

  const seeded = await openMarket({ work: false });
  await seeded.shop.close();
  const databaseUrl = urlOf(seeded);
  const { migrated } = await restore(file, databaseUrl);
  expect(migrated).toEqual(all.slice(released.length).map(({ name }) => name));
  const { buy, staff, expectCleanBooks } = await openMarket({ databaseUrl });
  expect((await buy(orderOf([[variantId, 1]], 1000))).number).toBe(5001);
  expect(await staff.orders.get(placed)).toMatchObject({ status: 'confirmed', paid: 1000 });
  await expectCleanBooks();
});
