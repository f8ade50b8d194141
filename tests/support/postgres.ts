import { createRoles } from '@modules/kernel/testing';
import { connect } from '../../cli/connect';
import { migrate } from '../../cli/migrate';
import { openScratchPostgres } from '../../cli/postgres';
import { forgetShopSettings } from './settings';

/** Vitest's global set-up: a throw-away server with a migrated database, `template`, for tests to copy. */
export default async function setUp() {
  forgetShopSettings();
  const postgres = await openScratchPostgres({
    max_connections: 300,
    shared_buffers: '128MB',
  });
  try {
    // Each test opens some twenty connections, and each would stretch the password 4,096 times.
    const { password } = new URL(postgres.url);
    await query(postgres.url, `set scram_iterations = 1; alter role postgres password '${password}'`);
    const template = await createDatabase(postgres.url, 'template');
    await migrate(template);
    await createRoles(template);
  } catch (error) {
    await postgres.release();
    throw error;
  }
  process.env.TEST_DATABASE_URL = postgres.url;
  return () => postgres.release();
}

/** Makes an empty database on the server, and gives its URL. */
export async function createDatabase(serverUrl: string, name: string) {
  await query(serverUrl, `create database "${name}"`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return url.href;
}

export async function query(databaseUrl: string, sql: string) {
  const client = await connect(databaseUrl);
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}
