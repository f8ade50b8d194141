import { ownerOf, type Call } from '@modules/kernel';

/** Where some of a module's calls go. */
export interface Route {
  readonly module: string;
  /** Its commands stay here. */
  readonly queriesOnly: boolean;
  readonly origin: string;
  /** The percentage of callers that are sent there. */
  readonly share: number;
}

/** Which modules run in another process, and which this one serves for others. */
export interface Placement {
  readonly routes: readonly Route[];
  readonly served: readonly string[];
  readonly secret: string;
}

const EXAMPLE = 'search=http://127.0.0.1:3001, or orders.queries=http://127.0.0.1:3001?share=25';

export function readPlacement(
  env: Record<string, string | undefined>,
  modules: readonly string[],
): Placement {
  const served = listIn(env.MODULES_SERVED);
  const routes = listIn(env.MODULES_REMOTE).map(readRoute);
  const routed = routes.map(({ module }) => module);
  const secret = env.MODULES_SECRET?.trim() ?? '';

  const unknown = [...served, ...routed].find((name) => !modules.includes(name));
  if (unknown) throw new Error(`There is no module ${unknown} to move. There are ${modules.join(', ')}.`);
  const twice = routed.find((name, place) => routed.indexOf(name) !== place);
  if (twice) throw new Error(`MODULES_REMOTE names ${twice} twice.`);
  if (served.length + routes.length > 0 && !/^[!-~]{32,}$/.test(secret)) {
    throw new Error(
      'MODULES_SECRET must be 32 characters or more, without spaces, and the same in each process.',
    );
  }
  // So that every process can be given the same MODULES_REMOTE.
  return { routes: routes.filter(({ module }) => !served.includes(module)), served, secret };
}

export function routeOf(routes: readonly Route[], call: Pick<Call, 'kind' | 'name'>): Route | undefined {
  const owner = ownerOf(call);
  return routes.find(
    ({ module, queriesOnly }) => module === owner && (call.kind === 'query' || !queriesOnly),
  );
}

/** Whether this process works a module's events and jobs. While a module is in two places, both do. */
export function worksHere({ routes, served }: Placement, module: string): boolean {
  if (served.length > 0) return served.includes(module);
  return !routes.some((route) => route.module === module && route.share === 100 && !route.queriesOnly);
}

function listIn(setting = ''): string[] {
  return setting.split(/[\s,]+/).filter(Boolean);
}

function readRoute(entry: string): Route {
  const [, module, part, address = '', share = '100'] =
    /^(\w+)(\.queries)?=(https?:\/\/[^/?#@]+)\/?(?:\?share=(100|\d\d?))?$/.exec(entry) ?? [];
  const origin = URL.parse(address)?.origin;
  if (!module || !origin)
    throw new Error(`MODULES_REMOTE must be like ${EXAMPLE}. A share is from 0 to 100.`);
  return { module, queriesOnly: Boolean(part), origin, share: Number(share) };
}
