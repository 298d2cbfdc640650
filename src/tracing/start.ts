// Reads the standard OTEL_* variables. Unless they ask for traces, no tracing code is loaded.
import type { Logger } from 'pino';
import { invalid, quote, systemCode } from '../../protocol/errors.js';
import { packageInfo } from '../package-info.js';
import type { Tracing } from './tracing.js';

const EXPORTERS = {
  'http/protobuf': () => import('@opentelemetry/exporter-trace-otlp-proto'),
  'http/json': () => import('@opentelemetry/exporter-trace-otlp-http'),
};

export async function startTracing(log: Logger): Promise<Tracing | undefined> {
  if (!isWanted()) return undefined;
  const protocol = otlpSetting('PROTOCOL') ?? 'http/protobuf';
  if (!Object.hasOwn(EXPORTERS, protocol)) {
    throw invalid(
      `Traces cannot be sent by ${quote(protocol)}. Set OTEL_EXPORTER_OTLP_PROTOCOL to http/protobuf or http/json.`,
    );
  }
  try {
    const { OTLPTraceExporter } = await EXPORTERS[protocol as keyof typeof EXPORTERS]();
    const { Tracing } = await import('./tracing.js');
    return new Tracing(new OTLPTraceExporter(), log);
  } catch (error) {
    if (systemCode(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw invalid(
      `The OTEL_* variables ask for traces. Set OTEL_TRACES_EXPORTER=none, or run: npm install ${packages().join(' ')}`,
    );
  }
}

function isWanted(): boolean {
  const exporter = process.env.OTEL_TRACES_EXPORTER?.trim();
  if (process.env.OTEL_SDK_DISABLED?.toLowerCase() === 'true' || exporter === 'none') return false;
  if (!exporter) return otlpSetting('ENDPOINT') !== undefined;
  if (exporter === 'otlp') return true;
  throw invalid(`OTEL_TRACES_EXPORTER is ${quote(exporter)}. Set it to otlp or none.`);
}

function otlpSetting(name: string): string | undefined {
  const { env } = process;
  return env[`OTEL_EXPORTER_OTLP_TRACES_${name}`] || env[`OTEL_EXPORTER_OTLP_${name}`] || undefined;
}

function packages(): string[] {
  return Object.entries(packageInfo.peerDependencies)
    .filter(([name]) => name.startsWith('@opentelemetry/'))
    .map(([name, range]) => `${name}@${range}`);
}
