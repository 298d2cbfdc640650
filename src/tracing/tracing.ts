// The host makes every span, the enclave's too, from the laps that come back with an answer.
// A span holds a tool's name, an outcome and a decision's id: no argument, key or token.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  type Context,
  defaultTextMapGetter,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  type Tracer,
  trace,
} from '@opentelemetry/api';
import { setGlobalErrorHandler, W3CTraceContextPropagator } from '@opentelemetry/core';
import {
  defaultResource,
  detectResources,
  envDetector,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import {
  BasicTracerProvider,
  BatchSpanProcessor,
  type SpanExporter,
} from '@opentelemetry/sdk-trace-base';
import type { Logger } from 'pino';
import { errorCodes, isErrorCode, systemCode } from '../../protocol/errors.js';
import type { Lap } from '../../protocol/frames.js';
import { packageInfo } from '../package-info.js';

export interface CallSpan {
  traceId: string;
  /** Absent when the call is not sampled, so that the enclave times nothing. */
  onLaps: ((laps: Lap[]) => void) | undefined;
  end(outcome: string, decisionId: unknown): void;
}

export class Tracing {
  readonly #provider: BasicTracerProvider;
  readonly #tracer: Tracer;
  readonly #log: Logger;
  readonly #propagator = new W3CTraceContextPropagator();
  readonly #parent = new AsyncLocalStorage<Context>();

  constructor(exporter: SpanExporter, log: Logger) {
    const { name, version } = packageInfo;
    const resource = defaultResource()
      .merge(resourceFromAttributes({ 'service.name': name, 'service.version': version }))
      .merge(detectResources({ detectors: [envDetector] }));
    const spanProcessors = [new BatchSpanProcessor(exporter)];
    this.#provider = new BasicTracerProvider({ resource, spanProcessors });
    this.#tracer = this.#provider.getTracer(name, version);
    this.#log = log;
    setGlobalErrorHandler((error) => this.#reportLoss(error));
  }

  /** Calls made during `work` join the caller's trace. `tracestate` is free text, and is dropped. */
  continuing<T>(traceparent: string | undefined, work: () => T): T {
    const parent = this.#propagator.extract(ROOT_CONTEXT, { traceparent }, defaultTextMapGetter);
    return this.#parent.run(parent, work);
  }

  startCall(tool: string): CallSpan {
    const startTime = performance.now();
    const span = this.#tracer.startSpan(
      `tools/call ${tool}`,
      { kind: SpanKind.SERVER, startTime, attributes: { 'gen_ai.tool.name': tool } },
      this.#parent.getStore() ?? ROOT_CONTEXT,
    );
    return {
      traceId: span.spanContext().traceId,
      onLaps: span.isRecording() ? (laps) => this.#addLaps(span, startTime, laps) : undefined,
      end: (outcome, decisionId) => endCall(span, outcome, decisionId),
    };
  }

  /** Sends the spans that are still waiting. */
  async close(): Promise<void> {
    await this.#provider.shutdown().catch((error) => this.#reportLoss(error));
  }

  /** The enclave gives durations only, so its span is centred in the round trip. */
  #addLaps(call: Span, sentAt: number, laps: Lap[]): void {
    const startWithin = (parent: Span, name: string, startTime: number) =>
      this.#tracer.startSpan(name, { startTime }, trace.setSpan(ROOT_CONTEXT, parent));
    const total = laps.reduce((sum, { ms }) => sum + ms, 0);
    let time = (sentAt + performance.now() - total) / 2;

    const enclave = startWithin(call, 'enclave', time);
    for (const { step, ms } of laps) {
      startWithin(enclave, step, time).end(time + ms);
      time += ms;
    }
    enclave.end(time);
  }

  /** The exporter's message may quote the collector's address, with a password in it. */
  #reportLoss(error: unknown): void {
    const cause = systemCode(error) ?? 'it refused them, or did not answer';
    this.#log.warn({ event: 'traces_lost' }, `Traces did not reach the collector (${cause}).`);
  }
}

function endCall(span: Span, outcome: string, decisionId: unknown): void {
  span.setAttribute('trust_gateway.outcome', outcome);
  if (typeof decisionId === 'string') span.setAttribute('trust_gateway.decision_id', decisionId);
  if (isErrorCode(outcome) && errorCodes[outcome].status >= 500) {
    span.setAttribute('error.type', outcome).setStatus({ code: SpanStatusCode.ERROR });
  }
  span.end(performance.now());
}
