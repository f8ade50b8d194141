// `tillhouse/client`. It runs in Node and in browsers, and takes nothing from the shop but types.
import {
  createTRPCClient,
  httpBatchLink,
  httpSubscriptionLink,
  splitLink,
  type TRPCClient,
} from '@trpc/client';
import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import { EventSource } from 'eventsource';
import type { AppRouter } from './shop.js';

export { refusalIn, type Reason, type Refusal } from './refusal.js';
export type { AppRouter };

export type Client = TRPCClient<AppRouter>;
/** By procedure, as in `Inputs['checkout']['placeOrder']`. */
export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;

export interface ClientOptions {
  /** The shop's address, such as `https://shop.example.com`. */
  readonly url: string | URL;
  /** From `tillhouse key create`. Without one, the client may do what any shopper may. */
  readonly apiKey?: string | undefined;
  /** Sends every request in place of the global `fetch`. */
  readonly fetch?: typeof fetch | undefined;
}

/** The names of a batch's procedures go in its address, which proxies keep short. */
const MAX_BATCH = 50;

/** The queries or mutations of one tick travel in one request, and each succeeds or fails alone. */
export function createClient({ url: shop, apiKey, fetch: send = fetch }: ClientOptions): Client {
  if (!/^https?:\/\//i.test(String(shop))) {
    throw new TypeError(`The url must be like https://shop.example.com, but is "${String(shop)}".`);
  }
  const url = new URL('/api/trpc', shop).href;

  const sendWithKey = (address: RequestInfo | URL, init?: RequestInit): Promise<Response> => {
    const headers = new Headers(init?.headers);
    if (apiKey !== undefined) headers.set('authorization', `Bearer ${apiKey}`);
    return send(address, { ...init, headers });
  };

  return createTRPCClient<AppRouter>({
    links: [
      splitLink({
        condition: ({ type }) => type === 'subscription',
        // Node 20 has no EventSource, and a browser's cannot send a key.
        true: httpSubscriptionLink({ url, EventSource, eventSourceOptions: { fetch: sendWithKey } }),
        // A large basket does not fit in an address, so queries are posted too.
        false: httpBatchLink({ url, fetch: sendWithKey, methodOverride: 'POST', maxItems: MAX_BATCH }),
      }),
    ],
  });
}
