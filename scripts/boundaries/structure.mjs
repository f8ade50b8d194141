// Which modules there are and what each declares, read from the source: a linter cannot run the shop's code.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

export const root = path.resolve(import.meta.dirname, '../..');

/**
 * @typedef {object} Structure
 * @property {Map<string, string[]>} dependsOn For each folder under modules/, bar the kernel.
 * @property {string[]} order The list in modules/index.ts, from the bottom up.
 */

/** @type {{ sources: string, structure: Structure } | undefined} */
let last;

/**
 * An editor keeps ESLint running, so the files are read each time. The same object returns until one changes.
 * @returns {Structure}
 */
export function readStructure() {
  const names = fs
    .readdirSync(path.join(root, 'modules'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'kernel')
    .map((entry) => entry.name);
  const list = read('index.ts');
  const wirings = names.map((name) => ({ name, source: read(`${name}/module.ts`) }));
  const sources = list + wirings.map(({ name, source }) => name + source).join();
  if (last?.sources !== sources) {
    const dependsOn = new Map(wirings.map(({ name, source }) => [name, dependsOnIn(source)]));
    last = { sources, structure: { dependsOn, order: orderIn(list) } };
  }
  return last.structure;
}

/**
 * Why one module may not depend on another, if it may not. A module that is not in the list counts as the top.
 * @param {Structure} structure
 * @param {string} user
 * @param {string} used
 * @returns {'no-module-cycles' | 'upward-dependency' | undefined}
 */
export function objection({ dependsOn, order }, user, used) {
  const below = order.includes(user) ? order.slice(0, order.indexOf(user)) : order;
  if (below.includes(used)) return undefined;
  const reached = new Set([used]);
  for (const name of reached) dependsOn.get(name)?.forEach((next) => reached.add(next));
  return reached.has(user) ? 'no-module-cycles' : 'upward-dependency';
}

/** @param {string} file */
function read(file) {
  const location = path.join(root, 'modules', file);
  return fs.existsSync(location) ? fs.readFileSync(location, 'utf8') : '';
}

/** @param {string} source */
function dependsOnIn(source) {
  const list = nodesIn(source)
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => 'text' in name && name.text === 'dependsOn')?.initializer;
  if (!list || !ts.isArrayLiteralExpression(list)) return [];
  return list.elements.filter(ts.isStringLiteral).map(({ text }) => text);
}

/**
 * The folders of the modules that stand in an array, whatever names they are imported under.
 * @param {string} source
 */
function orderIn(source) {
  const nodes = nodesIn(source);
  const folders = new Map(
    nodes.filter(ts.isImportSpecifier).map(({ name, parent }) => {
      const from = parent.parent.parent.moduleSpecifier.getText();
      return [name.text, /([^/]+)\/module['"]$/.exec(from)?.[1]];
    }),
  );
  return nodes
    .filter((node) => ts.isArrayLiteralExpression(node.parent))
    .flatMap((element) => folders.get(element.getText()) ?? []);
}

/** @param {string} source */
function nodesIn(source) {
  /** @type {ts.Node[]} */
  const nodes = [];
  ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true).forEachChild(function visit(node) {
    nodes.push(node);
    node.forEachChild(visit);
  });
  return nodes;
}
