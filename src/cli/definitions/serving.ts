// Making a gateway, and running it.
import type { Command } from 'commander';
import { AS_FLAG, run } from './define.js';

export function defineServing(program: Command): void {
  program
    .command('init')
    .description('make a home: configuration, a starter policy, keys and a database')
    .action(run(() => import('../commands/init.js'), 'init'));

  program
    .command('serve')
    .description('serve MCP and REST over HTTP, or MCP over stdio')
    .option('--port <n>', 'the port, or 0 for any free one', '8787')
    .option('--host <address>', 'beyond loopback, this needs TLS or a TLS proxy', '127.0.0.1')
    .option('--stdio', 'serve the agent whose key is in TRUST_GATEWAY_ACCESS_KEY')
    .option('--tls-cert <file>', 'serve HTTPS with this PEM chain; it is reloaded when it changes')
    .option('--tls-key <file>', "the certificate's private key")
    .option('--enclave <socket>', 'use the enclave that listens there, and no home')
    .option('--drain <seconds>', 'when told to stop, serve this long while not ready', '0')
    .action(run(() => import('../commands/serve.js'), 'serve'));

  program
    .command('enclave')
    .description('run the enclave apart from its hosts')
    .command('serve')
    .description('serve hosts on a Unix socket, as another user or in another container')
    .requiredOption('--socket <path>', 'where to listen; its group may connect')
    .action(run(() => import('../commands/enclave.js'), 'serve'));

  program
    .command('connect <url>')
    .description("serve MCP over stdio, and sign each call to a gateway with the agent's own key")
    .requiredOption('--key <file>', "the agent's key file")
    .option(...AS_FLAG)
    .option('--gateway-did <did>', 'sign for this gateway only')
    .action(run(() => import('../commands/connect.js'), 'connect'));
}
