import type { Observing } from '@modules/kernel';
import type { Config, Shop } from '@modules/kernel/server';
import type { Handler } from '../http';

export interface Telemetry {
  readonly observers: Observing[];
  /** Adds `/metrics` to what the process serves. */
  readonly expose: (shop: Shop, next: Handler) => Handler;
  close(): Promise<void>;
}

/** What is off is not even loaded. */
export async function openTelemetry({ metricsKey, tracing }: Config): Promise<Telemetry> {
  const metrics = metricsKey ? (await import('./metrics')).openMetrics(metricsKey) : undefined;
  const traces = tracing ? (await import('./traces')).openTraces() : undefined;
  return {
    observers: [metrics, traces].filter((observer) => observer !== undefined),
    expose: (shop, next) => metrics?.expose(shop, next) ?? next,
    close: async () => traces?.close(),
  };
}
