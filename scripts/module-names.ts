import fs from 'node:fs';

/** The folders under modules/ that hold a module, in alphabetical order. */
export function moduleNames(): string[] {
  return fs
    .readdirSync('modules')
    .filter((name) => fs.existsSync(`modules/${name}/module.ts`))
    .sort();
}
