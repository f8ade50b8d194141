// The entry of every npm script. It runs before anything is installed, so it imports no package.
import { isInstalled } from './launcher/installed.mjs';
import { requireFree } from './launcher/port.mjs';
import { fail, root, run, tool, watchForStop } from './launcher/run.mjs';
import { buildClient, buildPages, bundleCli, generateClient, install } from './launcher/steps.mjs';

const [task = '', ...args] = process.argv.slice(2);

/** @type {Record<string, () => Promise<unknown>>} */
const tasks = {
  generate: () => Promise.resolve(),
  build,
  'build:client': buildClient,
  async tillhouse() {
    await bundleCli();
    Object.assign(process.env, { NODE_ENV: 'production' });
    process.argv.splice(2, 1);
    // In this process, so that signals reach the shop and no second Node sits idle beside it.
    await import(new URL('../dist/cli/main.js', import.meta.url).href);
  },
  async dev() {
    const { signal } = watchForStop();
    const watch = ['watch', '--clear-screen=false', '--include=prisma/migrations'];
    const env = { NODE_ENV: 'development' };
    await run(tool('tsx'), [...watch, 'cli/main.ts', 'start', '--dev'], { env }).catch((error) => {
      if (!signal.aborted) throw error;
    });
  },
  async test() {
    await build();
    await run(tool('vitest'), ['run', ...args], { env: { NODE_ENV: 'test' } });
    // Arguments pick Vitest files, so they leave the browser out.
    if (args.length === 0) await run(tool('playwright'), ['test']);
  },
  async e2e() {
    await build();
    await run(tool('playwright'), ['test', ...args]);
  },
  async bench() {
    await build();
    await script('bench/main.ts');
  },
  async chaos() {
    await build();
    await script('chaos/main.ts');
  },
  'try:install': () => script('tests/install/try.ts'),
  check: () => script('scripts/check.ts'),
  docs: () => script('scripts/docs.ts'),
  'new:module': () => script('scripts/new-module.ts'),
  migration: () => script('scripts/migration.ts'),
};

async function build() {
  await bundleCli();
  await buildPages();
}

/** @param {string} file */
function script(file) {
  return run(process.execPath, ['--import=tsx', file, ...args]);
}

/** Settings are checked by code that is not installed yet, but a busy port need not wait for that. */
async function probePort() {
  const port = Number(process.env.PORT?.trim() || 3000);
  const host = process.env.HOST?.trim() || '127.0.0.1';
  if (Number.isInteger(port) && port > 0 && port < 65_536) await requireFree({ host, port });
}

try {
  const perform = tasks[task];
  if (!perform) throw new Error(`Name a task: ${Object.keys(tasks).join(', ')}.`);
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major * 100 + minor < 2019)
    throw new Error(`Node 20.19 or later is needed; this is ${process.version}.`);
  Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1' });

  if ((task === 'dev' || args.join() === 'start') && !isInstalled(root)) await probePort();
  await install();
  await generateClient();
  await perform();
} catch (error) {
  fail(error);
}
