// npm run try:install: installs the tarball, a newer one over it, and the last commit by its git URL.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { progress, root } from '../../cli/launcher/run.mjs';
import { clientOf } from '../support/http-client';
import { emptyFolder, type Installation, pack, trade } from './installation';

async function step<T>(name: string, work: () => Promise<T>): Promise<T> {
  progress(`${name}…`);
  const began = Date.now();
  const result = await work();
  console.log(`${name}: done in ${Math.round((Date.now() - began) / 1000)} s`);
  return result;
}

/** This release again, with a higher version and one more migration. */
async function nextRelease(tarball: string, scratch: string) {
  execFileSync('tar', ['-xzf', tarball, '-C', scratch]);
  const source = path.join(scratch, 'package');
  execFileSync('npm', ['pkg', 'set', 'version=999.0.0'], { cwd: source });
  execFileSync('npm', ['pkg', 'delete', 'scripts'], { cwd: source });
  const migration = path.join(source, 'prisma/migrations/99990101000000_next_release');
  fs.mkdirSync(migration);
  fs.writeFileSync(path.join(migration, 'migration.sql'), 'alter table orders.order add column later text;');
  return (await pack(scratch, source)).tarball;
}

async function tryTarballAndUpgrade(shop: Installation) {
  const { tarball } = await step('Packing', () => pack(shop.scratch));
  await step('Installing the tarball', () => shop.install(tarball));
  const { key, order, pictureUrl } = await step('Taking an order', () => trade(shop));

  await step('Installing a newer one', async () => shop.install(await nextRelease(tarball, shop.scratch)));
  await step('Finding the order again', async () => {
    assert.match(await shop.run('doctor'), /Migrations not yet applied: 1\./);
    const { url, stop } = await shop.start();
    assert.deepEqual(await clientOf(url, key)('orders.get', { orderId: order.id }), order);
    assert.equal((await fetch(new URL(pictureUrl, url))).status, 200);
    assert.match(await shop.run('doctor'), /Every migration is applied/);
    await shop.run('audit');
    await stop();
  });
}

async function tryGit(shop: Installation) {
  await step('Installing from git, which builds', () => shop.install(`git+${pathToFileURL(root).href}`));
  await step('Taking an order', () => trade(shop));
}

for (const attempt of [tryTarballAndUpgrade, tryGit]) {
  const shop = await emptyFolder();
  await attempt(shop).finally(() => shop.discard());
}
