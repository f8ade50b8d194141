import fs from 'node:fs';
import path from 'node:path';
import type TS from 'typescript';
import { calleeOf, descendants, ts } from '../docs/source';
import { spellOut } from './spell-out';

const MODULES = path.resolve('modules');

/** The reasons given to a request that reaches no procedure. */
const PROTOCOL_REASONS = [
  'BAD_REQUEST',
  'METHOD_NOT_SUPPORTED',
  'PARSE_ERROR',
  'PAYLOAD_TOO_LARGE',
  'UNSUPPORTED_MEDIA_TYPE',
];

const PREAMBLE = `import type {
  TRPCBuiltRouter,
  TRPCMutationProcedure,
  TRPCQueryProcedure,
  TRPCSubscriptionProcedure,
} from '@trpc/server';

type query<Input, Output> = TRPCQueryProcedure<{ input: Input; output: Output; meta: object }>;
type mutation<Input, Output> = TRPCMutationProcedure<{ input: Input; output: Output; meta: object }>;
type subscription<Input, Output> = TRPCSubscriptionProcedure<{ input: Input; output: Output; meta: object }>;`;

/** The declarations of client/shop.ts as plain shapes, so that a consumer's compiler meets neither zod nor Prisma. */
export function declareShop(): string {
  // Asking for `AppRouter` itself would have the compiler check every module's wiring, which takes several times as long.
  const files = fs
    .readdirSync(MODULES)
    .map((name) => ({ name, file: path.join(MODULES, name, 'router.ts') }))
    .filter(({ file }) => fs.existsSync(file));
  const program = programOf(files.map(({ file }) => file));
  const checker = program.getTypeChecker();

  const at = (type: TS.Type, ...names: string[]): TS.Type =>
    names.reduce((parent, name) => {
      const property = parent.getProperty(name);
      if (!property) throw new Error(`A router has no ${names.join('.')}. Run \`npm run check types\`.`);
      return checker.getTypeOfSymbol(property);
    }, type);

  const routerIn = (file: string): TS.Type => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    const router = module && checker.getExportsOfModule(module).find(({ name }) => name.endsWith('Router'));
    if (!router) throw new Error(`${file} must export its router by a name that ends in Router.`);
    return checker.getTypeOfSymbol(router);
  };

  const declare = (record: TS.Type, names: string[]): string => {
    const members = record.getProperties().map(({ name }) => {
      const member = at(record, name);
      if (!member.getProperty('_def')) return `${name}: ${declare(member, [...names, name])};`;
      const kind = (at(member, '_def', 'type') as TS.StringLiteralType).value;
      const sides = ['input', 'output'].map((side) =>
        spellOut(checker, at(member, '_def', '$types', side), [...names, name, side]),
      );
      return `${name}: ${kind}<${sides.join(', ')}>;`;
    });
    return block(members);
  };

  const routers = files.map(({ name, file }) => ({ name, type: routerIn(file) }));
  const [errorShape] = routers.map(({ type }) => at(type, '_def', '_config', '$types', 'errorShape'));
  if (!errorShape) throw new Error('No module has a router.');
  return `${PREAMBLE}

type ErrorShape = ${spellOut(checker, errorShape, ['errorShape'])};

type Procedures = ${block(routers.map(({ name, type }) => `${name}: ${declare(at(type, '_def', 'record'), [name])};`))};

export type AppRouter = TRPCBuiltRouter<
  { ctx: object; meta: object; errorShape: ErrorShape; transformer: false },
  Procedures
>;

export interface DetailsByReason ${declareRefusals(program)}
`;
}

/** Of the packages, it reads only those that a procedure's type is made with. */
function programOf(roots: string[]): TS.Program {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { '@modules/*': [`${MODULES}/*`] },
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const isWanted = (file: string) => file.startsWith(MODULES) || /\/node_modules\/(zod|@trpc)\//.test(file);
  return ts.createProgram(roots, options, {
    ...host,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    fileExists: (file) => isWanted(file) && host.fileExists(file),
  });
}

/** A refusal's type does not hold its reason, so both are read from `refusal<Details>('REASON')`. */
function declareRefusals(program: TS.Program): string {
  const checker = program.getTypeChecker();
  const details = new Map(PROTOCOL_REASONS.map((reason) => [reason, 'undefined']));
  const calls = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && /\brefusal[<(]/.test(file.text))
    .flatMap((file) => descendants(file).filter(ts.isCallExpression))
    .filter((call) => calleeOf(call) === 'refusal');
  for (const {
    arguments: [reason],
    typeArguments: [type] = [],
  } of calls) {
    if (!reason || !ts.isStringLiteralLike(reason)) continue;
    const shape = type ? spellOut(checker, checker.getTypeFromTypeNode(type), [reason.text]) : 'undefined';
    details.set(reason.text, shape);
  }
  return block([...details].map(([reason, shape]) => `${reason}: ${shape};`).sort());
}

function block(members: string[]): string {
  return `{\n${members.join('\n').replace(/^/gm, '  ')}\n}`;
}
