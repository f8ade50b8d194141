// npm run check [NAME…]: runs every check, or those named, and reports all that fail.
import fs from 'node:fs';
import { fail, progress, run, tool, watchForStop } from '../cli/launcher/run.mjs';
import { checkModels } from './boundaries/models';
import { schemaDiff } from './schema-diff';
import { requireTestsAlone } from './tested-alone';

const sources = ['app', 'bench', 'cli', 'e2e', 'modules', 'scripts', 'tests'].filter(fs.existsSync);

const checks: Record<string, () => Promise<void>> = {
  format: () => run(tool('prettier'), ['--check', '--log-level=warn', '.']),
  async types() {
    await run(tool('next'), ['typegen'], { quiet: true });
    await run(tool('tsc'), []);
  },
  lint: () => run(tool('eslint'), ['--max-warnings=0', '.']),
  boundaries: () => run(tool('depcruise'), ['--output-type=err-long', ...sources]),
  docs: () => run(process.execPath, ['--import=tsx', 'scripts/docs.ts', '--check']),
  alone: () => Promise.resolve().then(requireTestsAlone),
  models: checkModels,
  async drift() {
    const sql = await schemaDiff();
    if (sql === undefined) progress("SKIPPED: Prisma's schema engine is absent, so drift was not checked.");
    if (sql) throw new Error(`${sql}\nThe schema has changes that no migration has: npm run migration NAME`);
  },
};

const { signal } = watchForStop();
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
const failed: string[] = [];

for (const name of names) {
  const check = checks[name] ?? fail(`There is no check "${name}". Try: ${Object.keys(checks).join(', ')}.`);
  progress(`Checking ${name}…`);
  await check().catch((error: unknown) => {
    progress((error as Error).message);
    failed.push(name);
  });
  if (signal.aborted) fail(signal.reason);
}
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}.`);
progress('No check failed.');
