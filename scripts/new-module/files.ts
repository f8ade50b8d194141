import fs from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { nextMigrationFile } from '../migration-file';

const TEMPLATE = path.join(import.meta.dirname, 'template');
const OWN = [
  'index.ts',
  'module.ts',
  'router.ts',
  'README.md',
  'internal/notes.ts',
  'internal/notes.test.ts',
];

/** The text of every file that a new module adds or changes, by its path. Nothing is written. */
export async function filesOf(name: string): Promise<Map<string, string>> {
  const filled = (template: string) =>
    fs
      .readFileSync(path.join(TEMPLATE, `${template}.txt`), 'utf8')
      .replaceAll('__name__', name)
      .replaceAll('__Name__', name.charAt(0).toUpperCase() + name.slice(1));

  const files = new Map([
    ...OWN.map((file) => [`modules/${name}/${file}`, filled(file)] as const),
    [`prisma/schema/${name}.prisma`, filled('model.prisma')],
    [nextMigrationFile(name), filled('migration.sql')],
    edited('prisma/schema/base.prisma', [[/^\s*schemas\s*=\s*\[[^\]]*"/m, `$&, "${name}"`]]),
    edited('modules/index.ts', [
      [placeOfImport(name), `$&import { ${name} } from './${name}/module';\n`],
      [/^(export const modules\b.*= \[[^]*?)^\]/m, `$1  ${name},\n]`],
      [/^(export const appRouter\b.*router\(\{[^]*?)^\}/m, `$1  ${name}: ${name}.router,\n}`],
    ]),
  ]);
  // Where a line breaks depends on the length of the name.
  const options = await resolveConfig('modules/index.ts');
  for (const [filepath, text] of files) {
    if (filepath.endsWith('.ts'))
      files.set(filepath, await format(text, { ...options, plugins: [], filepath }));
  }
  return files;
}

function edited(file: string, edits: [place: RegExp | string, replacement: string][]): [string, string] {
  let text = fs.readFileSync(file, 'utf8');
  for (const [place, replacement] of edits) {
    const next = text.replace(place, replacement);
    if (next === text)
      throw new Error(`${file} has no list that matches ${String(place)}, so nothing was changed.`);
    text = next;
  }
  return [file, text];
}

/** What the import follows, in alphabetical order. */
function placeOfImport(name: string): RegExp | string {
  const imports = [...fs.readFileSync('modules/index.ts', 'utf8').matchAll(/from '\.\/(\w+)\/.*\n/g)];
  return imports.findLast(([, folder = '']) => folder < name)?.[0] ?? /^(?=import )/m;
}
