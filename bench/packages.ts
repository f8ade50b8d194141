import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run } from '../cli/launcher/run.mjs';

/** Runs `work` with packages that are no dependencies of ours, in a folder that is deleted unless it was named. */
export async function withPackages<T>(
  versions: Record<string, string>,
  kept: string | undefined,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = kept ? path.resolve(kept) : fs.mkdtempSync(path.join(os.tmpdir(), 'tillhouse-bench-'));
  try {
    if (!isInstalled(versions, folder)) {
      const packages = Object.entries(versions).map(([name, version]) => `${name}@${version}`);
      console.error(`Installing ${packages.join(' and ')} in ${folder}…`);
      fs.mkdirSync(folder, { recursive: true });
      await run('npm', ['install', '--prefix', folder, '--save-exact', '--no-audit', ...packages], {
        quiet: true,
      });
    }
    return await work(folder);
  } finally {
    if (!kept) fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** npm writes this list last, so an install that was cut short does not pass. */
function isInstalled(versions: Record<string, string>, folder: string): boolean {
  const list = path.join(folder, 'node_modules/.package-lock.json');
  if (!fs.existsSync(list)) return false;
  const { packages } = JSON.parse(fs.readFileSync(list, 'utf8')) as {
    packages: Record<string, { version: string }>;
  };
  return Object.entries(versions).every(
    ([name, version]) => packages[`node_modules/${name}`]?.version === version,
  );
}
