// Shows the rules of import-rules.mjs in the editor, at the line that breaks them.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { advice, importRules } from './import-rules.mjs';
import { objection, readStructure, root } from './structure.mjs';

/** @import { Rule } from 'eslint' */
/** @import { Node } from 'estree' */
/** @import { ImportKind, ImportRule } from './import-rules.mjs' */

const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
const localPrefixes = ['.', '/', ...Object.keys(options.paths ?? {}).map((alias) => alias.replace('*', ''))];

/** @type {WeakMap<object, ImportRule[]>} */
const rulesByStructure = new WeakMap();

/** @type {Rule.RuleModule} */
const imports = {
  meta: { type: 'problem' },
  create(context) {
    const file = fromRoot(context.filename);
    const module = /^modules\/([^/]+)\//.exec(file)?.[1] ?? '';
    const structure = readStructure();
    const all = rulesByStructure.get(structure) ?? importRules(structure);
    rulesByStructure.set(structure, all);
    const rules = all.filter(({ from }) => selects(from, file, module));

    /** @param {Node & { source?: Node | null, importKind?: string, exportKind?: string }} node */
    function check({ type, source, importKind, exportKind }) {
      if (!source) return;
      const specifier = textOf(source);
      if (specifier === undefined) {
        const message =
          'literal-imports: No rule can judge a computed path. Write an import() for each file.';
        if (/^(app|modules)\//.test(file)) context.report({ node: source, message });
        return;
      }
      const target = resolve(specifier, context.filename);
      if (target === undefined) return;
      /** @type {Record<ImportKind, boolean>} */
      const is = {
        core: isBuiltin(specifier),
        'type-only': (importKind ?? exportKind) === 'type',
        'type-import': String(type) === 'TSImportType',
      };
      for (const { name, comment, to } of rules) {
        if (!selects(to, target, module) || to.dependencyTypesNot?.some((kind) => is[kind])) continue;
        context.report({ node: source, message: `${name}: ${comment}` });
      }
    }

    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration':
        check,
    };
  },
};

/** @type {Rule.RuleModule} */
const dependsOn = {
  meta: { type: 'problem' },
  create(context) {
    const user = path.basename(path.dirname(context.filename));
    const structure = readStructure();

    /** @param {Node} entry */
    function faultOf(entry) {
      if (entry.type !== 'Literal' || typeof entry.value !== 'string')
        return "literal-depends-on: Tools read dependsOn without running it. Write it out, as in ['catalog', 'orders'].";
      if (entry.value === user || !structure.dependsOn.has(entry.value))
        return "unknown-module: Name another module's folder, or remove this. The kernel needs no declaring.";
      const broken = objection(structure, user, entry.value);
      return broken && `${broken}: ${advice[broken]}`;
    }

    return {
      Property({ key, value }) {
        if ((key.type === 'Identifier' ? key.name : textOf(key)) !== 'dependsOn') return;
        for (const node of value.type === 'ArrayExpression' ? value.elements : [value]) {
          const message = node && faultOf(node);
          if (message) context.report({ node, message });
        }
      },
    };
  },
};

/** @type {import('eslint').ESLint.Plugin} */
export const boundaries = { rules: { imports, 'depends-on': dependsOn } };

/**
 * @param {ImportRule['from']} files
 * @param {string} file
 * @param {string} module
 */
function selects(files, file, module) {
  /** @param {string} pattern */
  const matches = (pattern) => new RegExp(pattern.replace('$1', module)).test(file);
  return (files.path?.some(matches) ?? true) && !files.pathNot?.some(matches);
}

/**
 * The imported file's path from the root. A package is not looked up: its name is all that the rules need.
 * @param {string} specifier
 * @param {string} importer
 */
function resolve(specifier, importer) {
  if (!localPrefixes.some((prefix) => specifier.startsWith(prefix))) return `node_modules/${specifier}/`;
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, ts.sys);
  return resolvedModule && fromRoot(resolvedModule.resolvedFileName);
}

/** @param {Node} node */
function textOf(node) {
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.raw;
  return node.type === 'Literal' ? String(node.value) : undefined;
}

/** @param {string} file */
function fromRoot(file) {
  return path.relative(root, file).replaceAll(path.sep, '/');
}
