// Builds cli/ into dist/cli/. The launcher's `bundleCli` runs this when its inputs have changed.
// Packages are built in, as finding and reading their thousands of files would take half of a start.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const OUT = 'dist/cli';

/** These read files of their own. */
const INSTALLED = ['next', 'sharp'];
/** Packages name these for features that the shop never uses. */
const UNUSED = ['pg-native', 'typescript'];

const { metafile } = await build({
  entryPoints: ['cli/main.ts'],
  outdir: OUT,
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  external: [...INSTALLED, ...UNUSED],
  banner: { js: `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);` },
  metafile: true,
  logLevel: 'error',
});

// A CommonJS package that becomes a chunk of its own loses its named exports, without a word.
for (const [file, { imports }] of Object.entries(metafile.inputs)) {
  const lazy = imports.find(
    ({ kind, path }) => kind === 'dynamic-import' && metafile.inputs[path]?.format === 'cjs',
  );
  if (lazy && !file.includes('node_modules'))
    throw new Error(
      `${file} loads ${lazy.original} late. Import it plainly in a file, and load that file late.`,
    );
}

// Cleared afterwards, as a running shop may load a chunk at any moment.
for (const name of fs.readdirSync(OUT))
  if (name.endsWith('.js') && !metafile.outputs[`${OUT}/${name}`]) fs.rmSync(`${OUT}/${name}`);

const folders = Object.keys(metafile.inputs).flatMap(
  (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
);
fs.writeFileSync(`${OUT}/LICENSES.txt`, [...new Set(folders)].sort().map(licenceOf).join('\n\n'));

/**
 * @param {string} folder
 * @returns {string}
 */
function licenceOf(folder) {
  const read = (/** @type {string} */ name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const { name, version, license } = /** @type {Record<string, string>} */ (JSON.parse(read('package.json')));
  const notices = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [`# ${name} ${version} (${license})`, ...notices.map(read)].join('\n\n');
}
