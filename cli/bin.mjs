#!/usr/bin/env node
// The installed `tillhouse` command. It is the one file of cli/ in the package, so it imports no other.
import fs from 'node:fs';

const launcher = new URL('launch.mjs', import.meta.url);
const bundle = new URL('../dist/cli/main.js', import.meta.url);

// Files are relative to the working folder, even when an npm script calls this command from elsewhere.
delete process.env.INIT_CWD;

if (fs.existsSync(launcher)) {
  // A linked checkout, whose sources may be newer than its build.
  process.argv.splice(2, 0, 'tillhouse');
  await import(launcher.href);
} else if (fs.existsSync(bundle)) {
  Object.assign(process.env, { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' });
  await import(bundle.href);
} else {
  console.error('tillhouse: This copy was never built. Install it again, without --ignore-scripts.');
  process.exitCode = 1;
}
