import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startTracing } from '../../dist/src/tracing/start.js';
import { CONTRACT, Home, swap } from '../support/home.ts';
import { installationWithout } from '../support/installation.ts';
import { logged, logOf } from '../support/operating.ts';
import { bearer, eventually, listen, serve } from '../support/server.ts';

const [TRACE, PARENT] = ['4bf92f3577b34da6a3ce929d0e0e4736', '00f067aa0ba902b7'];
const UNSAMPLED = '5cf92f3577b34da6a3ce929d0e0e4737';
/** What the collector's stand-in has received. */
const received = [];
let collector;
let home;
let agent;

beforeAll(async () => {
  collector = await listen(
    createServer(async (request, response) => {
      const { url, headers } = request;
      received.push({ url, type: headers['content-type'], body: await buffer(request) });
      response.writeHead(url === '/v1/traces' ? 200 : 400).end();
    }),
  );
  home = await Home.create();
  agent = await home.agent();
});

describe('without the tracing packages', () => {
  const installation = installationWithout('@opentelemetry');
  let server;
  const metrics = async () => (await server.request('/metrics')).body;
  const metric = async (name) => new RegExp(`^${name} (.+)$`, 'm').exec(await metrics())?.[1];

  beforeAll(async () => {
    server = await serve(home, installation);
  });

  test('metrics describe both processes, and count refusals', async () => {
    await server.tool({ access_key: 'unknown' }, 'get_context');
    expect(await metric('trust_gateway_http_refusals_total{code="unauthenticated"}')).toBe('1');
    expect(await metric('trust_gateway_enclave_up')).toBe('1');
    expect(await metric('trust_gateway_ledger_up')).toBe('1');
    expect(await metric('trust_gateway_calls_in_flight')).toBe('0');
    for (const prefix of ['process', 'trust_gateway_enclave']) {
      expect(Number(await metric(`${prefix}_resident_memory_bytes`))).toBeGreaterThan(1e6);
      expect(Number(await metric(`${prefix}_cpu_seconds_total`))).toBeGreaterThan(0);
    }
  });

  test('metrics and log follow the policy', async () => {
    const loadedAt = async () =>
      Number(await metric('trust_gateway_policy_loaded_timestamp_seconds'));
    const [{ policy_revision: revision }] = logged(server, 'started');
    const firstLoad = await loadedAt();

    home.writePolicy('rules: [');
    await eventually(() => metric('trust_gateway_policy_edit_rejected')).toBe('1');
    expect(await metrics()).toContain(`policy_info{revision="${revision}"} 1`);
    expect(await loadedAt()).toBe(firstLoad);

    home.writePolicy({ rules: [{ id: 'renamed', effect: 'allow' }] });
    await eventually(() => metric('trust_gateway_policy_edit_rejected')).toBe('0');
    expect(await metrics()).not.toContain(revision);
    expect(await loadedAt()).toBeGreaterThan(firstLoad);
    await eventually(() => logOf(server).map(({ level, event }) => `${level} ${event}`)).toEqual([
      'info started',
      'error policy_rejected',
      'info policy_reloaded',
    ]);
  });

  test('asking for traces names what to install', async () => {
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: collector };
    const run = await home.cli(['serve', '--port', '0'], { env, ...installation });
    expect(run.code).toBe(2);
    expect(run.stderr).toMatch(/npm install .*@opentelemetry\/sdk-trace-base@/);
  });
});

describe('traces', () => {
  test("join the caller's trace, show the enclave's steps, and hold no secret", async () => {
    const server = await serve(home, {
      env: {
        OTEL_EXPORTER_OTLP_ENDPOINT: collector,
        OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
        OTEL_SERVICE_NAME: 'door',
      },
    });
    const call = (traceparent) =>
      server.post('/v1/tools/request_authorization', swap({ params: { memo: 'private' } }), {
        ...bearer(agent.access_key),
        traceparent,
        tracestate: 'vendor=private',
      });
    const { body: decision } = await call(`00-${TRACE}-${PARENT}-01`);
    await call(`00-${UNSAMPLED}-${PARENT}-00`);
    await server.stop();

    const texts = received.splice(0).map(({ body }) => body.toString());
    const batches = texts.flatMap((text) => JSON.parse(text).resourceSpans);
    const spans = batches.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans));
    const childrenOf = (id) => spans.filter(({ parentSpanId }) => parentSpanId === id);
    const attribute = (key, stringValue) => ({ key, value: { stringValue } });
    const [root] = childrenOf(PARENT);
    const [enclave] = childrenOf(root.spanId);

    expect(new Set(spans.map(({ traceId }) => traceId))).toEqual(new Set([TRACE]));
    expect([root.name, enclave.name]).toEqual(['tools/call request_authorization', 'enclave']);
    expect(childrenOf(enclave.spanId).map(({ name }) => name)).toEqual(
      'admit queue authenticate delegation policy charge release commit'.split(' '),
    );
    expect(root.attributes).toEqual([
      attribute('gen_ai.tool.name', 'request_authorization'),
      attribute('trust_gateway.outcome', 'allow'),
      attribute('trust_gateway.decision_id', decision.decision_id),
    ]);
    expect(batches[0].resource.attributes).toContainEqual(attribute('service.name', 'door'));
    for (const secret of [agent.access_key, decision.token, 'private', CONTRACT.slice(2, 8)]) {
      expect(texts.join()).not.toContain(secret);
    }
  });

  function tracingWith(variables, log) {
    onTestFinished(() => vi.unstubAllEnvs());
    for (const name of Object.keys(process.env)) {
      if (name.startsWith('OTEL_')) vi.stubEnv(name, undefined);
    }
    const all = { OTEL_EXPORTER_OTLP_ENDPOINT: collector, ...variables };
    for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
    return startTracing(log);
  }

  test('go as protobuf by default, and a refusal by the collector is logged', async () => {
    const log = { warn: vi.fn() };
    const tracing = await tracingWith(
      { OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${collector}/x` },
      log,
    );
    tracing.startCall('get_context').end('ok');
    await tracing.close();
    const [{ type, body }] = received.splice(0);
    expect([type, body.includes('tools/call get_context')]).toEqual([
      'application/x-protobuf',
      true,
    ]);
    expect(log.warn).toHaveBeenCalledWith({ event: 'traces_lost' }, expect.any(String));
  });

  test.each([
    { OTEL_SDK_DISABLED: 'true' },
    { OTEL_TRACES_EXPORTER: 'none' },
    { OTEL_EXPORTER_OTLP_ENDPOINT: '' },
  ])('are off with %j', async (variables) => {
    expect(await tracingWith(variables)).toBeUndefined();
  });

  test.each([
    [{ OTEL_TRACES_EXPORTER: 'console' }, 'Set it to otlp or none'],
    [{ OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' }, 'http/protobuf or http/json'],
  ])('refuse %j', async (variables, reason) => {
    await expect(tracingWith(variables)).rejects.toThrow(reason);
  });
});
