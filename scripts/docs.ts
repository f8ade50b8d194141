// npm run docs [-- --break NAME…]: rewrites what is generated from the modules' code. With --check, it writes nothing.
import { parseArgs } from 'node:util';
import { fail, progress } from '../cli/launcher/run.mjs';
import { generate } from './docs/generate';

try {
  const { values } = parseArgs({
    options: { check: { type: 'boolean' }, break: { type: 'string', multiple: true } },
  });
  const stale = await generate(values);
  if (values.check && stale.length > 0) fail(`Out of date: ${stale.join(', ')}. Run \`npm run docs\`.`);
  for (const file of stale) console.log(file);
} catch (error) {
  // A list of breaks needs its lines, which `fail` would join.
  progress((error as Error).message);
  process.exitCode = 1;
}
