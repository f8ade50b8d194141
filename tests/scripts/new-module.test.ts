import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fingerprint } from '../../cli/launcher/fingerprint.mjs';
import { root } from '../../cli/launcher/run.mjs';
import { objectionTo } from '../../scripts/new-module/name';

const FOLDERS = ['cli', 'docs', 'modules', 'prisma', 'scripts', 'tests/support'];
let copy;

beforeAll(() => {
  copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tillhouse-')));
  const settings = fs.readdirSync(root).filter((file) => /\.(json|[cm]js|ts)$/.test(file));
  for (const entry of [...FOLDERS, ...settings]) {
    fs.cpSync(path.join(root, entry), path.join(copy, entry), { recursive: true });
  }
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(copy, 'node_modules'));
});
afterAll(() => fs.rmSync(copy, { recursive: true }));

/** Never through the launcher, which might install over the packages that the copy shares. */
function node(...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: copy }, (error, stdout, stderr) =>
      resolve({ failed: error !== null, stdout, stderr }),
    );
  });
}
const script = (name, ...args) => node('--import=tsx', `scripts/${name}.ts`, ...args);
const read = (file) => fs.readFileSync(path.join(copy, file), 'utf8');

/** What the formatter, the compiler and the linter say of these files. One program serves the last two. */
async function complaintsAbout(files) {
  const paths = files.map((file) => path.join(copy, file));
  const typed = paths.filter(
    (file) =>
      file.startsWith(`${copy}/modules/`) &&
      /\/\w+\/(internal\/)?\w+\.ts$/.test(file.slice(`${copy}/modules`.length)),
  );
  const { options } = ts.convertCompilerOptionsFromJson(
    JSON.parse(read('tsconfig.json')).compilerOptions,
    copy,
  );
  const program = ts.createProgram(typed, { ...options, pathsBasePath: copy, incremental: false });
  const parserOptions = { projectService: false, programs: [program] };
  const eslint = new ESLint({
    cwd: copy,
    overrideConfig: {
      files: typed.map((file) => path.relative(copy, file)),
      languageOptions: { parserOptions },
    },
  });
  const linted = await eslint.lintFiles([...typed, ...paths.filter((file) => file.endsWith('.test.ts'))]);

  const complaints = [
    ...typed
      .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ...linted.flatMap(({ messages }) => messages.map(({ message }) => message)),
  ];
  const style = { ...(await resolveConfig(paths[0])), plugins: [] };
  for (const filepath of files.filter((file) => /\.(ts|md)$/.test(file))) {
    if ((await format(read(filepath), { ...style, filepath })) !== read(filepath))
      complaints.push(`${filepath} is not formatted.`);
  }
  return { linted: linted.length, complaints };
}

test.each([
  ['', 'lower-case letters'],
  ['gift-cards', 'lower-case letters'],
  ['../cart', 'lower-case letters'],
  ['Wishlist', 'lower-case letters'],
  ['kernel', 'reserved by Tillhouse'],
  ['import', 'reserved by JavaScript'],
  ['then', 'reserved by tRPC'],
  ['orders', 'modules/orders already exists'],
  ['router', 'modules/index.ts already uses'],
  ['order', 'too like orders'],
  ['cartons', 'too like cart'],
])('a module cannot be called "%s"', (name, reason) => {
  expect(objectionTo(name)).toContain(reason);
});

test('a refused name changes nothing', async () => {
  const before = fingerprint(copy, FOLDERS);
  expect(await script('new-module', 'cart')).toMatchObject({
    failed: true,
    stderr: 'tillhouse: modules/cart already exists. Choose another name.\n',
  });
  expect(fingerprint(copy, FOLDERS)).toBe(before);
});

test('a new module is wired in and documented, and passes its test and the checks', async () => {
  const made = await script('new-module', 'zettelkasten');
  expect(made.failed, made.stderr).toBe(false);
  expect(read('modules/zettelkasten/README.md')).toContain('- **Tables:** `zettelkasten.note`');
  expect(read('docs/architecture.md')).toContain('  zettelkasten\n');
  expect(JSON.parse(read('modules/map.json')).zettelkasten.publishes).toEqual(['zettelkasten.NoteAdded']);
  expect(JSON.parse(read('modules/contracts.json')).procedures['zettelkasten.addNote']).toMatchObject({
    access: 'manager',
  });

  const testing = node('node_modules/vitest/vitest.mjs', 'run', 'modules/zettelkasten');
  expect(await complaintsAbout(made.stdout.trim().split('\n'))).toEqual({ linted: 5, complaints: [] });
  const tested = await testing;
  expect(tested.failed, tested.stdout + tested.stderr).toBe(false);
});
