import type { Load } from './load';

/** As `npm run bench -- --help` describes them. */
export interface Options extends Load {
  readonly products: number;
  readonly large: number;
  readonly streams: number;
  readonly slowdown: number;
  readonly smtp: boolean;
  readonly vendure: boolean;
  readonly vendureDir?: string;
  readonly lighthouseDir?: string;
}
