import type { AnyTRPCRouter } from '@trpc/server';
import { onTestFinished } from 'vitest';
import { ownerOf } from '../../contract/message';
import { router } from '../api/procedures';
import { readConfig } from '../config';
import type { Logger } from '../logger';
import type { Module, Wiring } from '../module';
import { withAuthorship } from './authorship';
import { createTestDatabase } from './databases';
import { withDeclaredRefusals } from './declared-refusals';
import { createRoles, enforceRoles } from './roles';
import { TestShop } from './test-shop';

export interface TestOptions {
  /** Settings, as the environment would give them. */
  readonly env?: Record<string, string>;
  /** To boot a second shop on the database of a first. */
  readonly databaseUrl?: string;
  /** False leaves events and jobs waiting until the test calls `work`. */
  readonly work?: boolean;
  readonly log?: Logger;
}

/** Boots one module. `fakes` stand in for the handlers that it calls and the suppliers of its ports. */
export function bootAlone<Router extends AnyTRPCRouter | undefined>(
  module: Module<string, Router>,
  fakes: Wiring[] = [],
  options: TestOptions = {},
): Promise<TestShop<NonNullable<Router>>> {
  const standIn = (name: string, wiring: Wiring[]): Module => {
    return { name, dependsOn: [module.name], contract: {}, wiring, router: undefined };
  };
  const handlers = fakes.filter(({ role }) => role === 'handler');
  const below = module.dependsOn.map((name) =>
    standIn(
      name,
      handlers.filter((fake) => ownerOf(fake.message) === name),
    ),
  );
  const above = standIn(
    'fakes',
    fakes.filter(({ role }) => role !== 'handler'),
  );
  const api = (module.router ?? router({})) as NonNullable<Router>;
  return boot([...below, watched(module), above], api, options);
}

export function bootTogether<Router extends AnyTRPCRouter>(
  modules: readonly Module[],
  api: Router,
  options: TestOptions = {},
): Promise<TestShop<Router>> {
  return boot(modules.map(watched), api, options);
}

function watched(module: Module): Module {
  return withAuthorship(withDeclaredRefusals(module));
}

async function boot<Router extends AnyTRPCRouter>(
  modules: readonly Module[],
  api: Router,
  { env, databaseUrl, work = true, log }: TestOptions,
): Promise<TestShop<Router>> {
  const config = readConfig({ LOG_LEVEL: process.env.LOG_LEVEL ?? 'silent', RATE_LIMIT: 'off', ...env });
  if (databaseUrl) await createRoles(databaseUrl);
  const shop = new TestShop(modules, api, {
    config,
    log,
    databaseUrl: databaseUrl ?? (await createTestDatabase()),
  });
  enforceRoles(shop.bus.database.pool);
  onTestFinished(() => shop.close());
  if (work) await shop.work();
  return shop;
}
