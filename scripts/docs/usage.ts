import type TS from 'typescript';
import { calleeOf, ts, type Source, type Use } from './source';

/** The messages that a module's handlers use, by their full names. */
export interface Usage {
  readonly sends: string[];
  /** Those of `sends` that may run in the sender's transaction. */
  readonly joins: string[];
  readonly queues: string[];
  readonly asks: string[];
  readonly publishes: string[];
}

/** The router is left out: it calls from outside, and is in no transaction. */
export function usageOf(module: string, source: Source): Usage {
  const nodes = source.nodes((file) => file.startsWith(`${module}/`) && file !== `${module}/router.ts`);
  const uses = nodes.flatMap((node) => source.usesIn(node));
  const names = (verb: string, also: (use: Use) => boolean = () => true) =>
    [...new Set(uses.filter((use) => use.verb === verb && also(use)).map(({ name }) => name))].sort();

  /**
   * A context's type proves nothing, as a transaction's passes for an `ExternalContext`. So it is followed back, through
   * every caller, to an external handler or a route. Where the trail is lost, the answer is no.
   */
  function isOutsideTransactions(ctx: TS.Node | undefined, followed: TS.Node[] = []): boolean {
    const parameter = ctx && source.declarationOf(ctx);
    if (!parameter || !ts.isParameter(parameter)) return false;
    if (followed.includes(parameter)) return true;

    const position = parameter.parent.parameters.indexOf(parameter);
    const mentions = mentionsOf(parameter.parent);
    const isFromOutside = (mention: TS.Node) => {
      const call = mention.parent;
      if (!ts.isCallExpression(call)) return false;
      if (call.expression === mention)
        return isOutsideTransactions(call.arguments[position], [...followed, parameter]);
      return calleeOf(call) === 'route' || (calleeOf(call) === 'handle' && isExternal(call.arguments[0]));
    };
    return mentions.length > 0 && mentions.every(isFromOutside);
  }

  function isExternal(message?: TS.Node): boolean {
    return (
      !!message && source.origins(message).every((origin) => source.messageOf(origin)?.kind === 'external')
    );
  }

  /** The expressions that stand for a function: each use of its name or, if it has none, itself. */
  function mentionsOf(fn: TS.SignatureDeclaration): TS.Node[] {
    const declared = ts.isVariableDeclaration(fn.parent) ? fn.parent : fn;
    const name = declared.name?.getText();
    if (!name) return [fn];
    return nodes
      .filter((node) => ts.isIdentifier(node) && node.text === name && node !== declared.name)
      .filter(({ parent }) => !ts.isImportSpecifier(parent) || parent.propertyName)
      .filter((node) => source.declarationOf(node) === declared)
      .map((node) =>
        ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node,
      );
  }

  const joins = ({ kind, call: { expression } }: Use) =>
    kind === 'command' &&
    !(ts.isPropertyAccessExpression(expression) && isOutsideTransactions(expression.expression));
  return {
    sends: names('send'),
    joins: names('send', joins),
    queues: names('queue'),
    asks: names('ask'),
    publishes: names('publish'),
  };
}
