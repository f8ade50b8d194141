import fs from 'node:fs';
import path from 'node:path';
import { discardDataDir, scratchDataDir } from '../../cli/postgres';

/** A folder for the run's installed shops. Workers learn of it through the environment. */
export default function setUp() {
  const folder = scratchDataDir();
  process.env.E2E_INSTALLED = folder;
  return async () => {
    for (const name of fs.readdirSync(folder)) await discardDataDir(path.join(folder, name));
    fs.rmdirSync(folder);
  };
}
