// npm run docs [-- --break NAME…]: rewrites what is generated from the modules' code. With --check, it writes nothing.
import { parseArgs } from 'node:util';
import { fail } from '../cli/launcher/run.mjs';
import { generate } from './docs/generate';

try {
  const { values } = parseArgs({
    options: { check: { type: 'boolean' }, break: { type: 'string', multiple: true } },
  });
  const stale = await generate(values);
  if (values.check && stale.length > 0) fail(`Out of date: ${stale.join(', ')}. Run \`npm run docs\`.`);
  for (const file of stale) console.log(file);
} catch (error) {
  fail(error);
}
