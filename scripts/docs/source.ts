import { createRequire } from 'node:module';
import path from 'node:path';
import type TS from 'typescript';

/** An import would have Node scan all nine megabytes for exports first. */
export const ts = createRequire(import.meta.url)('typescript') as typeof TS;

/** A call of `send`, `queue`, `ask` or `publish`, with one of the messages that it may carry. */
export interface Use {
  readonly call: TS.CallExpression;
  readonly verb: string;
  readonly kind: string;
  readonly name: string;
}

const VERBS = ['send', 'queue', 'ask', 'publish'];
const KINDS = ['command', 'external', 'query', 'event'];

/** The modules' code, tests aside. Names are followed to their declarations; no type is worked out, as that is slow. */
export class Source {
  private readonly program: TS.Program;
  private readonly checker: TS.TypeChecker;

  constructor(private readonly folder = path.resolve('modules')) {
    const options = {
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      paths: { '@modules/*': [`${folder}/*`] },
      noLib: true,
      types: [],
    };
    this.program = ts.createProgram([`${folder}/index.ts`], options, hostConfinedTo(folder));
    this.checker = this.program.getTypeChecker();
  }

  /** Every node of the files that `wanted` picks by their paths from modules/. */
  nodes(wanted: (file: string) => boolean): TS.Node[] {
    const files = this.program.getSourceFiles();
    return files
      .filter(({ fileName }) => wanted(path.relative(this.folder, fileName)))
      .flatMap((file) => descendants(file));
  }

  declarationOf(node: TS.Node): TS.Declaration | undefined {
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
    const isImport = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isImport ? this.checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  }

  /** The expressions that a value may come from, through constants, conditions and `await`. */
  origins(node: TS.Node): TS.Node[] {
    if (ts.isConditionalExpression(node))
      return [node.whenTrue, node.whenFalse].flatMap((arm) => this.origins(arm));
    if (ts.isParenthesizedExpression(node) || ts.isAwaitExpression(node))
      return this.origins(node.expression);
    const declared =
      (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && this.declarationOf(node);
    const isConstant =
      declared && ts.isVariableDeclaration(declared) && declared.parent.flags & ts.NodeFlags.Const;
    return isConstant && declared.initializer ? this.origins(declared.initializer) : [node];
  }

  /** The message that an expression such as `command('cart.AddItem', …)` defines. */
  messageOf(node: TS.Node): { kind: string; name: string } | undefined {
    if (!ts.isCallExpression(node) || !KINDS.includes(calleeOf(node))) return undefined;
    const [name] = node.arguments;
    return name && ts.isStringLiteralLike(name) ? { kind: calleeOf(node), name: name.text } : undefined;
  }

  usesIn(call: TS.Node): Use[] {
    if (!ts.isCallExpression(call) || !VERBS.includes(calleeOf(call)) || !call.arguments[0]) return [];
    return this.origins(call.arguments[0]).flatMap((origin) => {
      const message = this.messageOf(origin);
      if (message) return [{ call, verb: calleeOf(call), ...message }];
      if (!/\bctx\./.test(call.expression.getText())) return [];
      throw new Error(
        `${placeOf(call)}: the map of the modules cannot tell which message this is. Name it here.`,
      );
    });
  }
}

function hostConfinedTo(root: string): TS.CompilerHost {
  const host = ts.createCompilerHost({});
  const isOurs = (file: string) => file.startsWith(root);
  return {
    ...host,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    fileExists: (file) => isOurs(file) && file.endsWith('.ts') && host.fileExists(file),
    directoryExists: (folder) => isOurs(folder) && ts.sys.directoryExists(folder),
  };
}

export function calleeOf({ expression }: TS.CallExpression): string {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isIdentifier(name) ? name.text : '';
}

export function descendants(node: TS.Node, found: TS.Node[] = []): TS.Node[] {
  found.push(node);
  node.forEachChild((child) => void descendants(child, found));
  return found;
}

function placeOf(node: TS.Node): string {
  const file = node.getSourceFile();
  return `${path.relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}
