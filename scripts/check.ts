// npm run check [NAME…]: runs every check, or those named, side by side, and reports all that fail.
import fs from 'node:fs';
import { fail, progress, run, tool, watchForStop } from '../cli/launcher/run.mjs';
import { checkModels } from './boundaries/models';
import { schemaDiff } from './schema-diff';
import { requireTestsAlone } from './tested-alone';

const sources = ['app', 'bench', 'chaos', 'cli', 'client', 'e2e', 'modules', 'scripts', 'tests'].filter(
  fs.existsSync,
);

let analysis: Promise<void> | undefined;
/** One process does both checks. They read the types that Next writes for its routes. */
const analyse = () =>
  (analysis ??= run(tool('next'), ['typegen'], { quiet: true }).then(() =>
    run(process.execPath, ['--max-semi-space-size=64', '--import=tsx', 'scripts/analyse.ts', ...names]),
  ));

const checks: Record<string, () => Promise<void>> = {
  format: () => run(tool('prettier'), ['--check', '--cache', '--log-level=warn', '.']),
  types: analyse,
  lint: analyse,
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
const chosen = names.map((name) => ({
  name,
  check: checks[name] ?? fail(`There is no check "${name}". Try: ${Object.keys(checks).join(', ')}.`),
}));
const failed: string[] = [];

progress(`Checking ${names.join(', ')}…`);
await Promise.all(
  chosen.map(({ name, check }) =>
    check().catch((error: unknown) => {
      if (!signal.aborted) progress((error as Error).message);
      failed.push(name);
    }),
  ),
);
if (signal.aborted) fail(signal.reason);
if (failed.length > 0) fail(`Failed: ${failed.join(', ')}.`);
progress('No check failed.');
