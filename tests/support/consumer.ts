import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from '../../cli/launcher/run.mjs';
import { buildClient } from '../../cli/launcher/steps.mjs';

/** All that the client may need. A consumer has none of the shop's other packages, and none of its code. */
const PACKAGES = ['@trpc/client', '@trpc/server', 'eventsource', '@types/node'];

/** A project outside the checkout, with `tillhouse/client` installed and these files in it. */
export async function consumerWith(files: Record<string, string>) {
  await buildClient();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tillhouse-consumer-'));
  const installed = (name: string) => path.join(folder, 'node_modules', name);
  for (const part of ['package.json', 'dist/client']) {
    fs.cpSync(path.join(root, part), installed(`tillhouse/${part}`), { recursive: true });
  }
  for (const name of PACKAGES) {
    fs.mkdirSync(path.dirname(installed(name)), { recursive: true });
    fs.symlinkSync(path.join(root, 'node_modules', name), installed(name));
  }
  for (const [name, text] of Object.entries({ 'package.json': '{"type": "module"}', ...files })) {
    fs.writeFileSync(path.join(folder, name), text);
  }
  return { folder, discard: () => fs.rmSync(folder, { recursive: true }) };
}
