// Installs the package as its users do, and uses what was installed. For tarball.test.ts and `npm run try:install`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { freePort } from '../../cli/launcher/port.mjs';
import { root } from '../../cli/launcher/run.mjs';
import { discardDataDir, scratchDataDir } from '../../cli/postgres';
import { accountFor, canReach, handOver } from '../../cli/postgres/account';
import { clientOf } from '../support/http-client';
import { launch } from '../support/shop-process';

export type Installation = Awaited<ReturnType<typeof emptyFolder>>;

async function succeed({ exited }: ReturnType<typeof launch>) {
  const { code, stdout, stderr } = await exited;
  assert.equal(code, 0, stderr);
  return stdout;
}

/** An npm script hands its own project's settings down, and a user's shell has none. */
function npm(args: string[], cwd: string) {
  const inherited = Object.keys(process.env).filter((name) =>
    /^(npm_config_local_prefix|NODE_ENV)$/.test(name),
  );
  return succeed(launch(['env', ...inherited.flatMap((name) => ['-u', name]), 'npm', ...args], {}, cwd));
}

export async function pack(into: string, source = root, flags: string[] = []) {
  const [{ filename, files }] = JSON.parse(
    await npm(['pack', '--json', `--pack-destination=${into}`, ...flags], source),
  );
  return { tarball: path.join(into, filename), files: files.map(({ path }) => path) as string[] };
}

/** An empty folder to install into, and another to work in, so that the data is seen to follow the latter. */
export async function emptyFolder() {
  const scratch = scratchDataDir();
  const [prefix, workDir] = ['installed', 'shop'].map((name) => path.join(scratch, name)) as [string, string];
  for (const folder of [prefix, workDir]) fs.mkdirSync(folder);
  const env = { PORT: String(await freePort()) };
  // Root could write to a read-only package, so it leaves the shop to an ordinary user where there is one.
  const nobody = accountFor(path.join(workDir, 'none'));
  const account = canReach(nobody, process.execPath) && canReach(nobody, workDir) ? nobody : undefined;
  handOver(account, workDir);
  const children: ReturnType<typeof launch>[] = [];

  const chmod = (mode: string) => execFileSync('chmod', ['-R', mode, prefix]);
  function spawn(args: string[]) {
    children.push(launch([path.join(prefix, 'node_modules/.bin/tillhouse'), ...args], env, workDir, account));
    return children.at(-1)!;
  }

  return {
    scratch,
    workDir,
    packageDir: path.join(prefix, 'node_modules/tillhouse'),
    /** Leaves the package read-only. */
    async install(spec: string, ...flags: string[]) {
      chmod('u+w');
      await npm(['install', '--prefer-offline', '--no-audit', '--no-fund', ...flags, spec], prefix);
      chmod('a+rX,a-w');
    },
    /** Runs `tillhouse ARGS`, which must succeed, and gives what it printed. */
    run: (...args: string[]) => succeed(spawn(args)),
    /** Runs a program of the user's own, beside the package. */
    evaluate: (code: string) =>
      succeed(launch([process.execPath, '--input-type=module', '-e', code], {}, prefix)),
    async start() {
      const server = spawn(['start', '--json']);
      await server.printed(/\n/);
      const { url } = JSON.parse(server.output.stdout) as { url: string };
      return { url, stop: () => (void server.kill(), succeed(server)) };
    },
    async discard() {
      await Promise.all(children.map((child) => child.kill()));
      await discardDataDir(path.join(workDir, '.data'));
      chmod('u+w');
      fs.rmSync(scratch, { recursive: true, force: true });
    },
  };
}

async function get(url: string | URL, type: RegExp) {
  const reply = await fetch(url);
  assert.equal(reply.status, 200, String(url));
  assert.match(reply.headers.get('content-type') ?? '', type, String(url));
  return reply.text();
}

/** Fetches pages, and every script, style sheet, font and picture that they name. */
async function browse(url: string, pages: string[]) {
  const html = (await Promise.all(pages.map((page) => get(url + page, /html/)))).join();
  const types = { js: /javascript/, css: /css/, woff2: /font/, svg: /svg/ };
  for (const [ending, type] of Object.entries(types)) {
    const named = new Set(html.match(new RegExp(`(?<=")/[\\w/.~%-]+\\.${ending}(?=[\\\\"?])`, 'g')));
    assert.ok(named.size > 0, `The pages name no .${ending} file.`);
    await Promise.all([...named].map((file) => get(url + file, type)));
  }
}

/** Starts the shop, looks round it, uploads a picture, buys something, and stops it. */
export async function trade(installation: Installation) {
  const { url, stop } = await installation.start();
  const { key } = JSON.parse(await installation.run('key', 'create', '--role', 'owner', '--json'));
  const call = clientOf(url, key);
  await browse(url, ['/', '/products/stoneware-mug', '/cart']);

  const picture = sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } }).png();
  const upload = await fetch(`${url}/api/pictures`, {
    method: 'POST',
    headers: { authorization: `Bearer ${key}`, 'content-type': 'image/png' },
    body: await picture.toBuffer(),
  });
  const pictureUrl = (await upload.json()).url;
  await get(new URL(pictureUrl, url), /^image/);

  const { variants } = await call('catalog.getProduct', { slug: 'stoneware-mug' });
  const basket = {
    items: [{ variantId: variants[0].id, quantity: 1 }],
    shippingAddress: { name: 'Jo', line1: '1 High St', city: 'Bath', postalCode: 'BA1 1AA', country: 'GB' },
  };
  const { orderId } = await call('checkout.placeOrder', {
    ...basket,
    email: 'jo@example.com',
    idempotencyKey: randomUUID(),
    expectedTotal: (await call('checkout.quote', basket)).total,
    payment: { provider: 'test', outcome: 'approve' },
  });
  for (let waits = 0; (await call('orders.get', { orderId })).status !== 'confirmed'; waits += 1) {
    assert.ok(waits < 300, 'The order was never confirmed.');
    await sleep(100);
  }
  const order = await call('orders.get', { orderId });
  const tracked = await installation.evaluate(`
    import { createClient } from 'tillhouse/client';
    const shop = createClient(${JSON.stringify({ url, apiKey: key })});
    console.log((await shop.orders.get.query({ orderId: '${orderId}' })).status);`);
  assert.equal(tracked, 'confirmed\n');
  await stop();
  assert.ok(fs.existsSync(path.join(installation.workDir, '.data/postgres/cluster')));
  return { key: key as string, order, pictureUrl };
}
