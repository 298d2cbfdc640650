import { describeBundle } from '../../../protocol/bundles.js';
import { invalid } from '../../../protocol/errors.js';
import { parseWholeNumber } from '../../../protocol/numbers.js';
import type { GatewayStatus } from '../../../protocol/operations.js';
import type { Host } from '../../host.js';
import { assertSafeToExpose } from '../../http/exposure.js';
import type { ListenOptions } from '../../http/server.js';
import { Enclave } from '../../link/enclave.js';
import { ISOLATION_TEXT } from '../../link/isolation.js';
import { startTracing } from '../../tracing/start.js';
import { flag } from '../flags.js';
import { commandLine, nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { fields, success } from '../output.js';
import { attend, socketPath, stopSignal } from '../serving.js';
import { accessKeyFromEnvironment, takeStdout } from '../stdio.js';

interface Flags {
  port: string;
  host: string;
  drain: string;
  stdio?: boolean;
  enclave?: string;
  tlsCert?: string;
  tlsKey?: string;
}

export async function serve(cli: Invocation, flags: Flags): Promise<void> {
  // The enclave starts first, so that it loads while the host does.
  const enclave = new Enclave(
    flags.enclave === undefined
      ? cli.requireHome()
      : { socket: socketPath('--enclave', flags.enclave) },
  );
  try {
    await (flags.stdio ? serveStdio(enclave) : serveHttp(cli, enclave, flags));
  } finally {
    await enclave.close();
  }
}

async function serveStdio(enclave: Enclave): Promise<void> {
  const accessKey = accessKeyFromEnvironment();
  const write = takeStdout();
  const [{ host, status }, { serveOverStdio }] = await Promise.all([
    startHost(enclave),
    import('../../mcp/stdio.js'),
  ]);
  // Whoever asked for a socket expects isolation from it, and has no other output to learn from.
  if (status.isolation !== 'child-process') logStart(host, status, 'standard input');
  const stop = stopSignal().then(() => host.settled());
  await serveOverStdio(host, accessKey, write, stop);
  await host.tracing?.close();
}

async function serveHttp(cli: Invocation, enclave: Enclave, flags: Flags): Promise<void> {
  const options = listenOptions(flags);
  const drainSeconds = flag('--drain', flags.drain, (text) => parseWholeNumber(text, 0, 600));
  const [{ host, status }, { HttpServer }] = await Promise.all([
    startHost(enclave),
    import('../../http/server.js'),
  ]);
  assertSafeToExpose(options.address, options.tls !== undefined, status);

  const server = await HttpServer.listen(host, options, status);
  enclave.onNotice = (notice) => void server.noticed(notice);
  const stop = stopSignal();
  announce(cli, server.url, status, enclave.pid);
  if (!process.stderr.isTTY) logStart(host, status, server.url);

  await stop;
  host.log.info({ event: 'stopping' }, 'Stopping. Calls under way will be answered.');
  await server.close(drainSeconds * 1000);
  await host.tracing?.close();
}

function listenOptions({ host, port, tlsCert: cert, tlsKey: key }: Flags): ListenOptions {
  if ((cert === undefined) !== (key === undefined)) {
    throw invalid('Give --tls-cert and --tls-key together.');
  }
  const tls = cert !== undefined && key !== undefined ? { cert, key } : undefined;
  return {
    address: host,
    port: flag('--port', port, (text) => parseWholeNumber(text, 0, 65_535)),
    tls,
  };
}

async function startHost(enclave: Enclave) {
  const [{ status, log }, { Host }] = await Promise.all([attend(enclave), import('../../host.js')]);
  const host = new Host(enclave, log);
  host.tracing = await startTracing(log);
  return { host, status };
}

function logStart({ log }: Host, status: GatewayStatus, where: string): void {
  const { gateway_did, isolation, policy_revision } = status;
  log.info(
    { event: 'started', gateway_did, isolation, policy_revision },
    `Serving on ${where}. Isolation is ${ISOLATION_TEXT[isolation]}.`,
  );
}

function announce(cli: Invocation, url: string, status: GatewayStatus, enclavePid?: number): void {
  const hasHome = status.isolation === 'child-process';
  cli.print({ url, ...status, enclave_pid: enclavePid }, () => [
    success(`Listening on ${url}`),
    ...fields({
      MCP: `${url}/mcp (or /sse)`,
      REST: `${url}/openapi.json`,
      console: status.console
        ? `${url}/console (sign in with: ${commandLine(cli, 'console open')})`
        : undefined,
      'public URL': status.public_url,
      home: hasHome ? cli.home : undefined,
      policy: status.policy_revision?.slice(0, 12),
      bundle: status.bundle && describeBundle(status.bundle),
      isolation: ISOLATION_TEXT[status.isolation],
    }),
    '',
    ...(hasHome ? firstSteps(cli) : ["Operator commands run as the enclave's user, on its home."]),
  ]);
}

function firstSteps(cli: Invocation): string[] {
  return [
    'To let an agent in, run these in another terminal:',
    nextCommand(cli, 'agent add trader'),
    nextCommand(cli, 'delegate --agent trader --actions swap --max-usd 1000 --expires 30d'),
  ];
}
