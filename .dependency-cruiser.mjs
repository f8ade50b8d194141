import { importRules } from './scripts/boundaries/import-rules.mjs';
import { readStructure } from './scripts/boundaries/structure.mjs';

/** @type {import('dependency-cruiser').IForbiddenRuleType[]} */
const rules = [
  ...importRules(readStructure()).map((rule) => ({ ...rule, to: { ...rule.to, couldNotResolve: false } })),
  {
    name: 'no-cycles',
    comment: 'Files must not import each other, even for types. Move what both need into a third.',
    from: {},
    to: { circular: true },
  },
  {
    name: 'resolvable',
    comment: 'No rule can judge an import that leads nowhere. Correct its path, or install the package.',
    // It is compiled outside the checkout, against the built client.
    from: { pathNot: '^tests/fixtures/consumer\\.ts$' },
    to: { couldNotResolve: true },
  },
];

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: ['node_modules', '^prisma/generated/'] },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
