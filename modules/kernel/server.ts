// What handlers, routers and the composition root are written with.
export { v7 as newId } from 'uuid';
export { isPassing } from './internal/api/errors';
export { anyone, customer, manager, owner, router, staff } from './internal/api/procedures';
export type { Attempt, Throttle } from './internal/api/rate-limits';
export type { Relay, Scope } from './internal/bus/bus';
export { readConfig, type Config } from './internal/config';
export type { Context, Envelope, ExternalContext, Happened, QueryContext } from './internal/context';
export { inBatches } from './internal/database/batches';
export { Unavailable } from './internal/deadline';
export { decoratorsFor, type Decorators } from './internal/decorators';
export { createLogger, type Logger } from './internal/logger';
export { defineModule, handle, on, route, supply, within } from './internal/module';
export type { Handler, Module, Participant, Subscriber, Supplier, Wiring } from './internal/module';
export { Shop, type ShopOptions } from './internal/shop';
