import { GatewayError, invalid } from '../../../protocol/errors.js';
import type { Notice } from '../../../protocol/frames.js';
import type { GatewayStatus } from '../../../protocol/operations.js';
import { isLoopbackHost } from '../../../protocol/urls.js';
import { Enclave } from '../../link/enclave.js';
import { nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { fields, success } from '../output.js';
import { accessKeyFromEnvironment, takeStdout } from '../stdio.js';

interface Flags {
  port: string;
  host: string;
  stdio?: boolean;
}

export async function serve(cli: Invocation, flags: Flags): Promise<void> {
  // The enclave starts first, so that it loads while the host does.
  const enclave = new Enclave(cli.requireHome());
  try {
    await (flags.stdio ? serveStdio(enclave) : serveHttp(cli, enclave, flags));
  } finally {
    await enclave.close();
  }
}

async function serveStdio(enclave: Enclave): Promise<void> {
  const accessKey = accessKeyFromEnvironment();
  const write = takeStdout();
  const [{ host }, { serveOverStdio }] = await Promise.all([
    startHost(enclave),
    import('../../mcp/stdio.js'),
  ]);
  await serveOverStdio(host, accessKey, write, stopSignal());
}

async function serveHttp(cli: Invocation, enclave: Enclave, flags: Flags): Promise<void> {
  const port = Number(flags.port);
  if (!/^\d+$/.test(flags.port) || port > 65_535) throw invalid('--port takes 0 to 65535.');
  const [{ host, status, logNotice }, { HttpServer }] = await Promise.all([
    startHost(enclave),
    import('../../http/server.js'),
  ]);
  if (!isLoopbackHost(flags.host) && !status.public_url?.startsWith('https://')) {
    throw invalid(
      'Beyond loopback, access keys would travel in the clear. Put a TLS proxy in front, and set its https:// address as public_url in gateway.yaml.',
    );
  }

  const server = await HttpServer.listen(host, flags.host, port, status.public_url);
  enclave.onNotice = (notice) => {
    logNotice(notice);
    void server.noticed(notice);
  };
  const stop = stopSignal();
  announce(cli, server.url, status, enclave.pid);
  await stop;
  await server.close();
}

async function startHost(enclave: Enclave) {
  const [status, { Host }, { createLogger }] = await Promise.all([
    enclave.ready(),
    import('../../host.js'),
    import('../../log.js'),
  ]);
  const fault = status.policy_error ?? status.ledger_error;
  if (fault) throw GatewayError.from(fault);

  const log = createLogger();
  const logNotice = ({ level, event, message }: Notice) => log[level]({ event }, message);
  enclave.onNotice = logNotice;
  return { host: new Host(enclave, log), status, logNotice };
}

function announce(cli: Invocation, url: string, status: GatewayStatus, enclavePid?: number): void {
  cli.print({ url, ...status, enclave_pid: enclavePid }, () => [
    success(`Listening on ${url}`),
    ...fields({
      MCP: `${url}/mcp (or /sse)`,
      REST: `${url}/openapi.json`,
      'public URL': status.public_url,
      home: cli.home,
      policy: status.policy_revision?.slice(0, 12),
      isolation: 'a child process of the same user (see SECURITY.md)',
    }),
    '',
    'To let an agent in, run these in another terminal:',
    nextCommand(cli, 'agent add trader'),
    nextCommand(cli, 'delegate --agent trader --actions swap --max-usd 1000 --expires 30d'),
  ]);
}

function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    process.once('SIGINT', () => resolve());
    process.once('SIGTERM', () => resolve());
  });
}
