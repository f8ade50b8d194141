import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../cli/launcher/run.mjs';
import { launch } from '../support/shop-process';
import { familyOf, isRunning } from './processes';

// The real launcher and the real npm, in a small checkout whose build tools only note that they were called.
const checkout = fs.mkdtempSync(path.join(os.tmpdir(), 'tillhouse-checkout-'));
const TOOL = `#!/bin/sh
name=$(basename "$0")
mkdir -p prisma/generated dist/cli .next
echo "$name" >> calls
if [ "$name" = next ] && [ -n "$STALL" ]; then exec sleep 600; fi
if [ "$name" = next ] && [ -n "$BREAK" ]; then echo 'a page is broken'; exit 1; fi
`;

function write(name: string, content: string) {
  fs.mkdirSync(path.dirname(path.join(checkout, name)), { recursive: true });
  fs.writeFileSync(path.join(checkout, name), content, { mode: 0o755 });
}
const calls = () => fs.readFileSync(path.join(checkout, 'calls'), 'utf8').split('\n').filter(Boolean);
const npm = (...args: string[]) =>
  execFileSync('npm', [...args, '--offline', '--no-audit'], { cwd: checkout });

function launcher(args: string[], env = {}) {
  write('calls', '');
  return launch([process.execPath, 'cli/launch.mjs', ...args], env, checkout);
}
const build = (env = {}) => launcher(['build'], env).exited;

beforeAll(() => {
  for (const part of ['cli/launch.mjs', 'cli/launcher']) {
    fs.cpSync(path.join(root, part), path.join(checkout, part), { recursive: true });
  }
  const bin = { prisma: 'tool', esbuild: 'tool', next: 'tool' };
  write('tools/package.json', JSON.stringify({ name: 'tools', version: '1.0.0', bin }));
  write('tools/tool', TOOL);
  write(
    'scripts/bundle-cli.mjs',
    `process.getBuiltinModule('child_process').execFileSync('node_modules/.bin/esbuild');`,
  );
  write('package.json', JSON.stringify({ devDependencies: { tools: 'file:tools' } }));
  npm('install', '--package-lock-only');
});
afterAll(() => fs.rmSync(checkout, { recursive: true }));

test('a busy port is reported before anything is installed', async () => {
  fs.rmSync(path.join(checkout, 'node_modules'), { recursive: true, force: true });
  const rival = net.createServer().listen(0, '127.0.0.1');
  await once(rival, 'listening');
  const { port } = rival.address() as net.AddressInfo;
  const { code, stderr } = await launcher(['tillhouse', 'start'], { PORT: `${port}` }).exited;
  rival.close();

  expect(stderr).toMatch(/^tillhouse: [^\n]*already in use[^\n]*\n$/);
  expect(code).toBe(1);
});

test('launchers started together in a fresh checkout do each step once, even in production', async () => {
  const results = await Promise.all([1, 2, 3].map(() => build({ NODE_ENV: 'production' })));

  expect(results).toMatchObject(Array(3).fill({ code: 0, stdout: '' }));
  expect(results.filter(({ stderr }) => stderr.includes('Installing'))).toHaveLength(1);
  expect(calls()).toEqual(['prisma', 'esbuild', 'next']);
});

test('a step is redone only when the content of its inputs changes', async () => {
  write('app/page.tsx', 'one');
  await build();
  npm('ci');
  write('app/page.tsx', 'one');
  write('app/page.test.ts', 'a test');
  write('modules/cart/README.md', 'a doc');
  expect(await build()).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(calls()).toEqual([]);

  write('app/page.tsx', 'two');
  await build();
  expect(calls()).toEqual(['next']);

  write('prisma/schema/cart.prisma', 'a model');
  await build();
  expect(calls()).toEqual(['prisma', 'esbuild']);
});

test('a build that fails shows why, and is redone though its inputs are put back', async () => {
  write('app/page.tsx', 'good');
  await build();
  write('app/page.tsx', 'bad');
  expect(await build({ BREAK: '1' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('a page is broken'),
  });

  write('app/page.tsx', 'good');
  await build();
  expect(calls()).toEqual(['next']);
});

test.each(['SIGTERM', 'SIGKILL'] as const)('a build ended by %s is redone', async (signal) => {
  write('app/page.tsx', signal);
  const stalled = launcher(['build'], { STALL: '1' });
  await expect.poll(calls).toContain('next');
  const family = familyOf(stalled.pid);
  if (signal === 'SIGKILL') family.forEach((pid) => process.kill(pid, signal));
  await stalled.kill(signal);
  await expect.poll(() => family.filter(isRunning)).toEqual([]);

  expect(await build()).toMatchObject({ code: 0 });
  expect(calls()).toEqual(['next']);
});
