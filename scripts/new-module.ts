// npm run new:module NAME: makes a small working module, and wires it in.
import fs from 'node:fs';
import path from 'node:path';
import { fail, progress } from '../cli/launcher/run.mjs';
import { generateClient } from '../cli/launcher/steps.mjs';
import { filesOf } from './new-module/files';
import { objectionTo } from './new-module/name';

const name = process.argv.slice(2).join(' ');
const objection = objectionTo(name);
if (objection) fail(objection);

for (const [file, text] of await filesOf(name).catch(fail)) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  console.log(file);
}

try {
  // The compiler that the documents need loads while Prisma works.
  const [{ generate }] = await Promise.all([import('./docs/generate'), generateClient()]);
  for (const file of await generate()) if (!file.startsWith(`modules/${name}/`)) console.log(file);
} catch (error) {
  fail(`${name} is made, but \`npm run docs\` has still to succeed. ${(error as Error).message}`);
}
progress(
  `\nTest it with \`npx vitest run modules/${name}\`. docs/modules.md goes on to a listener and a page.`,
);
