import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { createDatabase } from '../support/postgres';
import { scratchShop } from '../support/shop-process';

test('the help has an example of every command', async () => {
  const shop = await scratchShop();
  onTestFinished(() => shop.discard());
  const { stdout } = await shop.run(['--help']);
  const [, commands, examples] = stdout.split(/^Commands:|^Examples:/m);
  const names = commands!.match(/(?<=^ {2})(?!help)\w+/gm);

  expect(names).toContain('doctor');
  expect(examples!.match(/(?<=^ {2}.*tillhouse )\w+/gm), 'Add one to cli/examples.ts').toEqual(names);
});

test('with --json, a command prints its result as JSON and nothing else', async () => {
  const DATABASE_URL = await createDatabase(process.env.TEST_DATABASE_URL!, randomUUID());
  const shop = await scratchShop({ DATABASE_URL, DEMO: '0' });
  onTestFinished(() => shop.discard());
  const result = async (...args: string[]) => JSON.parse((await shop.run([...args, '--json'])).stdout);

  expect(await result('search', 'rebuild')).toEqual({ products: 0 });
  expect(await result('owner', 'link')).toEqual({
    url: expect.stringContaining(`:${shop.port}/`),
    email: null,
  });
});
