// What a checkout needs before it can run. Each step does nothing when its result is up to date.
import fs from 'node:fs';
import path from 'node:path';
import { exclusively } from './claims.mjs';
import { fingerprint } from './fingerprint.mjs';
import { isInstalled } from './installed.mjs';
import { progress, root, run, tool } from './run.mjs';

const lock = path.join(root, 'dist/lock');
const modules = ['modules', 'package.json', 'package-lock.json', 'tsconfig.json'];
const schema = ['prisma/schema', 'prisma.config.ts', 'package-lock.json'];

/** @returns {Promise<void>} */
export function install() {
  return unless(
    () => isInstalled(root),
    async () => {
      progress('Installing packages…');
      // The build tools are devDependencies, which NODE_ENV=production would leave out.
      await run('npm', ['ci', '--include=dev', '--include=optional', '--no-audit'], { quiet: true, lock });
    },
  );
}

/** @returns {Promise<void>} */
export function generateClient() {
  return make('prisma/generated', schema, async () => {
    progress('Generating the database client…');
    // Generating never runs the schema engine, yet would download it unless some executable is named.
    const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    await run(tool('prisma'), ['generate'], { env, quiet: true, lock });
  });
}

/** @returns {Promise<void>} */
export function bundleCli() {
  return make('dist/cli', ['cli', 'scripts/bundle-cli.mjs', ...modules, ...schema], async () => {
    progress('Building the server…');
    await run(process.execPath, ['scripts/bundle-cli.mjs'], { quiet: true, lock });
  });
}

/**
 * `tillhouse/client`, with its declarations. The shop itself has no use for it.
 * @returns {Promise<void>}
 */
export function buildClient() {
  const inputs = ['client', 'scripts/build-client.ts', 'scripts/client', ...modules];
  return make('dist/client', inputs, async () => {
    progress('Building the client…');
    await run(process.execPath, ['--import=tsx', 'scripts/build-client.ts'], { quiet: true, lock });
  });
}

/**
 * @param {AbortSignal} [signal]
 * @returns {Promise<void>}
 */
export function buildPages(signal) {
  const inputs = [
    'app',
    'public',
    'proxy.ts',
    'instrumentation-client.ts',
    'next.config.mjs',
    'postcss.config.mjs',
    ...modules,
  ];
  const build = async () => {
    progress('Building the pages, which takes up to a minute…');
    await run(tool('next'), ['build'], { env: { NODE_ENV: 'production' }, quiet: true, lock });
  };
  return make('.next', inputs, build, signal);
}

/**
 * The stamp goes first and comes back last, so a build that was killed is redone.
 * @type {(output: string, inputs: string[], build: () => Promise<void>, signal?: AbortSignal) => Promise<void>}
 */
function make(output, inputs, build, signal) {
  const stamp = path.join(root, output, '.stamp');
  const isFresh = () => fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === fingerprint(root, inputs);
  const rebuild = async () => {
    const built = fingerprint(root, inputs);
    fs.rmSync(stamp, { force: true });
    await build();
    fs.writeFileSync(stamp, built);
  };
  return unless(isFresh, rebuild, signal);
}

/**
 * Looks again under the lock: whoever held it may have done the work.
 * @type {(isDone: () => boolean, work: () => Promise<void>, signal?: AbortSignal) => Promise<void>}
 */
async function unless(isDone, work, signal) {
  if (!isDone()) await exclusively(lock, async () => (isDone() ? undefined : work()), signal);
}
