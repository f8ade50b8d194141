import { ROOT_CONTEXT, SpanStatusCode, trace, TraceFlags } from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import * as sdk from '@opentelemetry/sdk-trace-base';
import { refusalIn, type Observing, type Step } from '@modules/kernel';
import { placesOf, type Place } from './spans';

export interface Traces extends Observing {
  close(): Promise<void>;
}

/** Sends a span for each step over OTLP. The SDK reads its own OTEL_* settings. */
export function openTraces(): Traces {
  let next: Place = { traceId: '', spanId: '' };
  const provider = new sdk.BasicTracerProvider({
    resource: resourceFromAttributes({ 'service.name': 'tillhouse' }).merge(
      detectResources({ detectors: [envDetector] }),
    ),
    idGenerator: { generateTraceId: () => next.traceId, generateSpanId: () => next.spanId },
    // A span is made after its children, so the choice goes by the trace's id and not by the parent.
    sampler: new sdk.TraceIdRatioBasedSampler(Number(process.env.OTEL_TRACES_SAMPLER_ARG?.trim() || 1)),
    spanProcessors: [new sdk.BatchSpanProcessor(new OTLPTraceExporter())],
  });
  const tracer = provider.getTracer('tillhouse');

  return {
    saw(step) {
      const { kind, name, to, error, startedAt, ms } = step;
      const title = kind === 'subscriber' || kind === 'participant' ? `${to} on ${name}` : name;
      for (next of placesOf(step)) {
        const { traceId, parentId } = next;
        const parent = parentId
          ? trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId: parentId, traceFlags: TraceFlags.SAMPLED })
          : ROOT_CONTEXT;
        const span = tracer.startSpan(
          title,
          { startTime: startedAt, attributes: attributesOf(step) },
          parent,
        );
        if (error !== undefined && !refusalIn(error)) span.setStatus({ code: SpanStatusCode.ERROR });
        span.end(startedAt + ms);
      }
    },
    // A collector that is down is no reason to fail a stop.
    close: () => provider.shutdown().catch(() => undefined),
  };
}

/** Of a message's content, only the order's id leaves the shop. */
function attributesOf({ kind, from, to, input, output, error }: Step): Record<string, string | undefined> {
  const orderIdIn = (content: unknown) => (content as { orderId?: unknown } | null | undefined)?.orderId;
  const orderId = orderIdIn(output) ?? (error === undefined ? orderIdIn(input) : undefined);
  return {
    'tillhouse.kind': kind,
    'tillhouse.from': from,
    'tillhouse.module': to,
    'tillhouse.order_id': typeof orderId === 'string' ? orderId : undefined,
    'tillhouse.refusal': refusalIn(error)?.reason,
  };
}
