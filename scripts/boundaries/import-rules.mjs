// Who may import what, for both dependency-cruiser and ESLint. Imports of types count.
import { objection } from './structure.mjs';

/**
 * Forbids imports between two sets of files. This is the part of dependency-cruiser's format that the ESLint rule
 * reads too: paths are regular expressions, and `$1` is the module that `from.path` captured.
 * @typedef {object} ImportRule
 * @property {string} name
 * @property {string} comment
 * @property {{ path?: string[], pathNot?: string[] }} from
 * @property {{ path?: string[], pathNot?: string[], dependencyTypesNot?: ImportKind[] }} to
 */
/** @typedef {'core' | 'type-only' | 'type-import'} ImportKind */

const tests = ['\\.test\\.tsx?$', '^(tests|e2e)/'];
const anyModule = '^modules/([^/]+)/';
const kernel = '^modules/kernel/';
const compositionRoot = '^modules/index\\.ts$';
const index = '^modules/[^/]+/index\\.ts$';
const wiring = '^modules/[^/]+/module\\.ts$';
const entries = [index, wiring, '^modules/kernel/(server|testing)\\.ts$'];
const serverSide = [
  '^modules/[^/]+/internal/',
  '^modules/[^/]+/(module|router)\\.ts$',
  '^modules/kernel/(server|testing)\\.ts$',
];

const serverCodeInContract = {
  name: 'no-server-code-in-contracts',
  comment:
    'A contract runs in browsers, so it imports only zod and other contracts. Every file of a module is contract ' +
    'but module.ts, router.ts and internal/: move the server code into internal/, or the shared type out of it.',
  from: { path: [anyModule], pathNot: [...serverSide, ...tests] },
};

/** @type {ImportRule[]} */
const fixedRules = [
  {
    name: 'contract-only',
    comment:
      "Another module's inside is private. Import its index.ts, and add a command, query or type there if one is missing.",
    from: { path: [anyModule] },
    to: { path: [anyModule], pathNot: ['^modules/$1/', ...entries] },
  },
  {
    name: 'no-reaching-inside',
    comment: "A module's inside is private. Import types from its index.ts, and call its procedures.",
    from: { pathNot: [anyModule] },
    to: { path: [anyModule], pathNot: entries },
  },
  {
    name: 'wired-at-the-root',
    comment: "Only modules/index.ts and tests import a module.ts. Import the module's index.ts.",
    from: { pathNot: [compositionRoot, ...tests] },
    to: { path: [wiring] },
  },
  {
    name: 'harness-for-tests',
    comment:
      "Only tests import the kernel's testing.ts, or a test. Move this code into a test, or under tests/.",
    from: { pathNot: tests },
    to: { path: ['^modules/kernel/testing\\.ts$', '\\.test\\.tsx?$'] },
  },
  { ...serverCodeInContract, to: { path: serverSide } },
  { ...serverCodeInContract, to: { pathNot: ['^modules/', '(^|/)node_modules/zod/'] } },
  {
    name: 'kernel-knows-no-module',
    comment: 'The kernel imports no module. Declare a port in the kernel, and let the module supply it.',
    from: { path: [kernel] },
    to: { path: ['^modules/'], pathNot: [kernel] },
  },
  {
    name: 'modules-stand-alone',
    comment:
      'A module imports no page, no command line and not the list of modules. Move what it needs into a module.',
    from: { path: [anyModule], pathNot: tests },
    to: { pathNot: [anyModule, '(^|/)node_modules/', '^prisma/generated/'], dependencyTypesNot: ['core'] },
  },
  {
    name: 'prisma-through-the-kernel',
    comment:
      "Only the kernel imports Prisma's client. Use the `db` of the handler's context, which is typed to the module's own models.",
    from: { pathNot: [kernel] },
    to: { path: ['^prisma/generated/'] },
  },
  {
    name: 'pages-take-types-only',
    comment:
      'A page must not bundle a second copy of the shop. Use `import type`, and reach the running one through app/_server/shop.ts.',
    from: { path: ['^app/'], pathNot: tests },
    to: {
      path: [compositionRoot, '^modules/kernel/server\\.ts$'],
      dependencyTypesNot: ['type-only', 'type-import'],
    },
  },
];

export const advice = {
  'undeclared-dependency':
    "A module uses only the modules that it declares. Add the imported one to dependsOn in the importer's module.ts.",
  'upward-dependency':
    'A module uses only modules that come before it in the list in modules/index.ts. Put the used one earlier, ' +
    'or turn the dependency round: publish an event or declare a port, for the other to hear or supply.',
  'no-module-cycles':
    'The used module already depends on this one, directly or through others. Publish an event or declare a port ' +
    'here, for the other to hear or supply.',
};

/**
 * @param {import('./structure.mjs').Structure} structure
 * @returns {ImportRule[]}
 */
export function importRules(structure) {
  const names = [...structure.dependsOn.keys()];
  const declaredRules = [...structure.dependsOn].flatMap(([user, declared]) => {
    /** @param {string} used */
    const broken = (used) =>
      objection(structure, user, used) ?? (declared.includes(used) ? undefined : 'undeclared-dependency');
    return Object.entries(advice).flatMap(([name, comment]) => {
      const barred = names.filter((used) => used !== user && broken(used) === name);
      const to = { path: barred.map((used) => `^modules/${used}/`) };
      return barred.length > 0 ? [{ name, comment, from: { path: [`^modules/${user}/`] }, to }] : [];
    });
  });
  return [...fixedRules, ...declaredRules, ...orderRules(structure)];
}

/**
 * A wrong dependsOn may have no import behind it yet, so it is held against the import that wires the module in.
 * @param {import('./structure.mjs').Structure} structure
 * @returns {ImportRule[]}
 */
function orderRules(structure) {
  return [...structure.dependsOn]
    .filter(([user, declared]) => declared.some((used) => objection(structure, user, used)))
    .map(([user]) => ({
      name: 'listed-in-order',
      comment:
        "This module's dependsOn names one that does not come before it in the list. Reorder the list; " +
        'if no order will do, there is a cycle to break with an event or a port.',
      from: { path: [compositionRoot] },
      to: { path: [`^modules/${user}/module\\.ts$`] },
    }));
}
