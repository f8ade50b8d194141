// npm's `prepare`. A package ships built, because Next cannot build beneath node_modules.
import fs from 'node:fs';
import path from 'node:path';
import { fail, root, run } from './launcher/run.mjs';

// npm sets this when it packs a folder or a git URL, and not when it installs a checkout's own packages.
if (process.env.npm_package_resolved) {
  // The build may run `npm ci`, which runs this file.
  delete process.env.npm_package_resolved;
  try {
    for (const task of ['build', 'build:client']) await run(process.execPath, ['cli/launch.mjs', task]);
    refuseLinkedPackages();
    forgetBuildFolder();
  } catch (error) {
    fail(error);
  }
}

/** Turbopack reaches a package that it does not bundle through a link, and npm packs no links. */
function refuseLinkedPackages() {
  const links = path.join(root, '.next/node_modules');
  const names = fs.existsSync(links) ? fs.readdirSync(links) : [];
  if (names.length > 0) {
    throw new Error(`The pages load ${names.join(', ')} from outside the build. Use it in a module instead.`);
  }
}

/** Next notes where it was built, and does not need that to serve. */
function forgetBuildFolder() {
  const file = path.join(root, '.next/required-server-files.json');
  const text = fs.readFileSync(file, 'utf8');
  const { appDir } = /** @type {{ appDir: string }} */ (JSON.parse(text));
  // Renamed into place, as a running shop may be reading it.
  fs.writeFileSync(`${file}.draft`, text.replaceAll(JSON.stringify(appDir), '"."'));
  fs.renameSync(`${file}.draft`, file);
}
