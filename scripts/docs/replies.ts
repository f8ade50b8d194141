import type TS from 'typescript';
import { descendants, ts, type Source } from './source';

/** For each of a module's procedures, by its path, the messages whose replies it passes on whole. */
export function repliesOf(module: string, source: Source): [path: string, messages: string[]][] {
  const passedOn = (value: TS.Node): string[] =>
    source
      .origins(value)
      .flatMap((origin) =>
        ts.isObjectLiteralExpression(origin)
          ? origin.properties.filter(ts.isSpreadAssignment).flatMap(({ expression }) => passedOn(expression))
          : source.usesIn(origin).map(({ name }) => name),
      );

  return source
    .nodes((file) => file === `${module}/router.ts`)
    .filter(ts.isPropertyAssignment)
    .flatMap((property) => {
      const resolver = ts.isCallExpression(property.initializer) && property.initializer.arguments[0];
      if (!resolver || !(ts.isArrowFunction(resolver) || ts.isFunctionExpression(resolver))) return [];
      return [
        [`${module}.${pathOf(property).join('.')}`, [...new Set(resultsOf(resolver).flatMap(passedOn))]],
      ];
    });
}

function resultsOf(resolver: TS.ArrowFunction | TS.FunctionExpression): TS.Node[] {
  if (!ts.isBlock(resolver.body)) return [resolver.body];
  return descendants(resolver.body)
    .filter((node) => ts.isReturnStatement(node) || ts.isYieldExpression(node))
    .filter((node) => ts.findAncestor(node, ts.isFunctionLike) === resolver)
    .flatMap(({ expression }) => expression ?? []);
}

function pathOf(property?: TS.PropertyAssignment): string[] {
  if (!property) return [];
  return [...pathOf(ts.findAncestor(property.parent, ts.isPropertyAssignment)), property.name.getText()];
}
