import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root, tool } from '../../cli/launcher/run.mjs';
import { modelFaults } from '../../scripts/boundaries/models';

const LEAF = 'export const it = 1;\nexport type It = number;';
const uses = (...targets) => targets.map((target) => `import '${target}';`).join('\n');
const typeFrom = (target) => `import type { It } from '${target}';\nexport type Same = It;`;
const wiring = (dependsOn) => `export const it = defineModule({ dependsOn: ${dependsOn} });`;

// From the bottom up. The dependsOn of hen and eager are planted below.
const listed = ['money', 'stock', 'till', 'news', 'hen', 'egg', 'eager', 'last'];
const declared = { money: [], stock: ['money'], till: ['stock'], news: [], egg: ['hen'], last: [] };

const lawful = {
  ...Object.fromEntries(listed.map((name) => [`modules/${name}/index.ts`, LEAF])),
  ...Object.fromEntries(
    Object.entries(declared).map(([name, used]) => [
      `modules/${name}/module.ts`,
      wiring(JSON.stringify(used)),
    ]),
  ),
  'prisma/generated/client.ts': LEAF,
  'cli/main.ts': uses('@modules', '@modules/kernel/server'),
  'modules/kernel/index.ts': uses('./contract/fields'),
  'modules/kernel/contract/fields.ts': uses('zod'),
  'modules/kernel/server.ts': uses('./internal/database'),
  'modules/kernel/testing.ts': LEAF,
  'modules/kernel/internal/database.ts': uses('../../../prisma/generated/client', 'pg'),
  'modules/stock/index.ts': uses('./shapes', '@modules/kernel', '@modules/money'),
  'modules/stock/shapes.ts': uses('zod'),
  'modules/stock/router.ts': uses('@modules/kernel/server', './internal/reserve'),
  'modules/stock/internal/reserve.ts': `${uses('..', 'node:fs', '@modules/kernel/server')}\nprocess.cwd();`,
  'modules/stock/internal/reserve.test.ts': uses('../module', '@modules/kernel/testing'),
  'modules/till/internal/sell.ts': `${uses('../../stock')}\nawait import('@modules/stock');`,
  'modules/egg/internal/hatch.ts': uses('@modules/hen'),
  'modules/unlisted/module.ts': wiring(`['till']`),
  'modules/unlisted/index.ts': uses('@modules/till'),
  'app/page.tsx': `${typeFrom('@modules')}\n${uses('@modules/stock')}`,
  'app/_slots/panels.ts': `export type Shop = import('@modules/kernel/server').Shop;`,
};

const INSIDE = '@modules/stock/internal/reserve';
const plant = (folder, rows) =>
  rows.map(([rule, what, source, only], row) => ({ rule, what, source, only, file: `${folder}${row}.ts` }));

// Both tools catch each of these, unless one is named.
const planted = [
  ...plant('modules/till/internal/', [
    ['contract-only', 'an alias', uses(INSIDE)],
    ['contract-only', 'a relative path', uses('../../stock/internal/reserve')],
    ['contract-only', 'a path that doubles back', uses('@modules/till/../stock/internal/reserve.js')],
    ['contract-only', 'a re-export', `export { it } from '${INSIDE}';`],
    ['contract-only', 'a re-export of everything', `export * from '${INSIDE}';`],
    ['contract-only', 'a type import', typeFrom(INSIDE)],
    ['contract-only', 'an import() of a type', `export type It = import('${INSIDE}').It;`],
    ['contract-only', 'an import()', `await import('${INSIDE}');`],
    ['contract-only', 'an import() in backticks', `await import(\`${INSIDE}\`);`],
    ['contract-only', 'a part of a contract', uses('@modules/stock/shapes')],
    ['contract-only', "the kernel's inside", uses('@modules/kernel/internal/database')],
    ['literal-imports', 'a computed import()', 'await import(`../../${name}/router`);', 'eslint'],
    ['undeclared-dependency', "a dependency's dependency", uses('@modules/money')],
    ['undeclared-dependency', 'a type', typeFrom('../../money')],
    ['upward-dependency', 'a later module', uses('@modules/news')],
    ['upward-dependency', 'a module that is not listed', uses('@modules/loose')],
    ['wired-at-the-root', "another module's wiring", uses('@modules/stock/module')],
    ['harness-for-tests', 'the harness in a handler', uses('@modules/kernel/testing')],
    ['modules-stand-alone', 'a page in a module', uses('@app/page')],
    ['modules-stand-alone', 'the list of modules in a module', uses('@modules')],
    ['prisma-through-the-kernel', "Prisma's client", uses('../../../prisma/generated/client')],
    ['resolvable', 'a path to nowhere', uses('@modules/nowhere'), 'cruiser'],
  ]),
  ...plant('modules/money/internal/', [['no-module-cycles', 'a cycle of three', uses('@modules/till')]]),
  ...plant('modules/hen/internal/', [['no-module-cycles', 'a declared cycle', uses('@modules/egg')]]),
  ...plant('modules/eager/internal/', [['upward-dependency', 'a declared one', uses('@modules/last')]]),
  ...plant('modules/news/internal/', [['no-cycles', 'a cycle of files', typeFrom('./back'), 'cruiser']]),
  ...plant('modules/kernel/internal/', [['kernel-knows-no-module', 'a type', typeFrom('@modules/money')]]),
  ...plant('modules/stock/', [
    ['no-server-code-in-contracts', 'a handler', `export * from './internal/reserve';`],
    ['no-server-code-in-contracts', 'a router', typeFrom('./router')],
    ['no-server-code-in-contracts', "the kernel's server side", uses('@modules/kernel/server')],
    ['no-server-code-in-contracts', 'a part of Node', uses('node:fs')],
    ['no-server-code-in-contracts', 'a package', uses('pg')],
    ['no-server-code-in-contracts', 'a global of Node', 'export const it = process.env.KEY;', 'eslint'],
  ]),
  ...plant('app/', [
    ['no-reaching-inside', 'an alias', uses(INSIDE)],
    ['no-reaching-inside', 'a relative path', typeFrom('../modules/stock/router')],
    ['pages-take-types-only', 'the list of modules', uses('@modules')],
    ['pages-take-types-only', 'a value beside a type', `${typeFrom('@modules')}\n${uses('@modules')}`],
  ]),
  ...[
    ['no-module-cycles', 'hen', `['egg']`],
    ['upward-dependency', 'eager', `['last']`],
    ['unknown-module', 'loose', `['stok']`],
    ['literal-depends-on', 'sly', 'names'],
  ].map(([rule, name, dependsOn]) => ({
    rule,
    what: `dependsOn: ${dependsOn}`,
    file: `modules/${name}/module.ts`,
    source: wiring(dependsOn),
    only: 'eslint',
  })),
];

const project = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tillhouse-boundaries-')));
afterAll(() => fs.rmSync(project, { recursive: true }));

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
    fs.writeFileSync(path.join(project, name), content);
  }
}

describe('imports', () => {
  const sources = ['app', 'cli', 'modules'];
  const found = {};
  let eslint, cruise;

  async function lint(files) {
    return (await eslint.lintFiles(files)).flatMap(({ filePath, messages }) =>
      messages.map(({ message }) => {
        const [, rule, advice] = /([a-z-]+): (.*)/.exec(message)!;
        return { file: path.relative(project, filePath), rule, advice };
      }),
    );
  }

  beforeAll(async () => {
    for (const name of [
      '.dependency-cruiser.mjs',
      'eslint.config.mjs',
      'tsconfig.json',
      'scripts/boundaries',
    ]) {
      fs.cpSync(path.join(root, name), path.join(project, name), { recursive: true });
    }
    fs.symlinkSync(path.join(root, 'node_modules'), path.join(project, 'node_modules'));
    const imports = listed.toSorted().map((name) => `import { it as ${name} } from './${name}/module';`);
    write({
      ...lawful,
      ...Object.fromEntries(planted.map(({ file, source }) => [file, source])),
      'modules/index.ts': `${imports.join('\n')}\nexport const modules = [${listed.join()}];`,
      'modules/loose/index.ts': LEAF,
      'modules/news/internal/back.ts': typeFrom('./0'),
    });

    // The project's own configuration, without the slow rules that need types.
    eslint = new ESLint({
      cwd: project,
      overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
      ruleFilter: ({ ruleId }) => /^boundaries\/|^no-restricted-/.test(ruleId),
    });
    found.eslint = await lint(sources);

    const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
    const options = { cwd: project, env, encoding: 'utf8' };
    cruise = spawnSync(tool('depcruise'), ['--output-type=err-long', ...sources], options);
    found.cruiser = [...cruise.stdout.matchAll(/error (\S+): (\S+) →([^]*?)\n\n/g)].map(
      ([, rule, file, advice]) => ({ file, rule, advice }),
    );
  });

  const rulesBroken = (by, file) => found[by].filter((it) => it.file === file).map(({ rule }) => rule);

  test.each(planted.map((it) => [it.rule, it.what, it]))('%s catches %s', (rule, _, { file, only }) => {
    for (const by of only ? [only] : ['eslint', 'cruiser']) expect(rulesBroken(by, file), by).toEqual([rule]);
  });

  test.each(['eslint', 'cruiser'])('%s holds the list of modules to their dependsOn', (by) => {
    expect(rulesBroken(by, 'modules/index.ts')).toEqual(['listed-in-order', 'listed-in-order']);
  });

  test.each(['eslint', 'cruiser'])('%s passes the lawful files, and says what to do in the others', (by) => {
    expect(found[by].filter(({ file }) => file in lawful)).toEqual([]);
    for (const { advice } of found[by]) expect(advice).toMatch(/\.\s+[A-Z][^]+\.$/);
  });

  test('a violation fails the check', () => {
    expect(cruise.stderr).toBe('');
    expect(cruise.status).toBeGreaterThan(0);
  });

  test('a running ESLint follows a change to dependsOn', async () => {
    const { file } = planted.find(({ rule }) => rule === 'undeclared-dependency')!;
    write({ 'modules/till/module.ts': wiring(`['stock', 'money']`) });
    expect(await lint([file])).toEqual([]);
  });
});

describe('models', () => {
  const block = (head, schema, ...lines) =>
    [`${head} {`, ...lines, schema ? `@@schema("${schema}")` : '', '}\n'].join('\n');

  function faults(files) {
    fs.rmSync(path.join(project, 'prisma/schema'), { recursive: true, force: true });
    write({
      'modules/stock/README.md': '',
      'modules/till/README.md': '',
      'prisma/schema/stock.prisma': [
        block('enum StockState', 'stock', 'held'),
        block(
          'model StockItem',
          'stock',
          'state StockState',
          'notes Json @default("{}")',
          'moves StockMove[]',
        ),
        block('model StockMove', 'stock', 'link String @default("//*")', 'item StockItem // not TillSale'),
        `/*\n${block('model Gone', 'till')}*/`,
      ].join('\n'),
      ...Object.fromEntries(Object.entries(files).map(([name, it]) => [`prisma/schema/${name}.prisma`, it])),
    });
    return modelFaults(project);
  }

  test('that keep to their module pass', () => {
    expect(faults({ till: block('model TillSale', 'till', 'itemId String') })).toEqual([]);
  });

  test.each([
    ['model-prefix: The model Sale', block('model Sale', 'till')],
    ['model-prefix: The model StockSale', block('model StockSale', 'till')],
    ['model-prefix: The model Tillage', block('model Tillage', 'till')],
    ['model-prefix: The enum State', block('enum State', 'till', 'open')],
    ['model-schema: The model TillSale', block('model TillSale', 'stock')],
    ['model-schema: The model TillNote', block('model TillNote', '', '// @@schema("till")')],
    ['model-schema: The enum TillState', block('enum TillState', 'stock', 'open')],
    ['no-relations-across-schemas: TillSale.item', block('model TillSale', 'till', 'item StockItem?')],
    ['no-relations-across-schemas: TillSale.all', block('model TillSale', 'till', 'all StockItem[]')],
    ['no-relations-across-schemas: TillSale.state', block('model TillSale', 'till', 'state StockState')],
  ])('%s', (fault, till) => {
    expect(faults({ till })).toEqual([expect.stringContaining(`prisma/schema/till.prisma: ${fault} `)]);
  });

  test('in a file that is named after no module are refused', () => {
    const shared = block('model SharedNote', 'shared');
    expect(faults({ shared })).toEqual([expect.stringContaining('model-owner: SharedNote')]);
  });
});
