// A throwaway anvil chain on loopback, for the tests, the demo and the benchmark.
import { spawn } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { createTestClient, http, parseEther, publicActions, walletActions } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';

const require = createRequire(import.meta.url);
const ROOT = new URL('../', import.meta.url);
const CACHE = new URL('node_modules/.cache/solc/', ROOT);

export class LocalChain {
  #anvil;
  #deployer;

  static async start(chainId = 31337) {
    const architecture = process.arch === 'x64' ? 'amd64' : process.arch;
    const binary = require.resolve(
      `@foundry-rs/anvil-${process.platform}-${architecture}/bin/anvil`,
    );
    const args = ['--host', '127.0.0.1', '--port', '0', '--chain-id', `${chainId}`];
    const anvil = spawn(binary, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    return new LocalChain(chainId, anvil, await addressOf(anvil));
  }

  constructor(chainId, anvil, rpcUrl) {
    this.#anvil = anvil;
    this.chainId = chainId;
    this.rpcUrl = rpcUrl;
    this.client = this.clientFor(undefined);
  }

  /** A viem client with the public, wallet and anvil actions. */
  clientFor(account) {
    const chain = { id: this.chainId, rpcUrls: { default: { http: [this.rpcUrl] } } };
    const settings = { account, chain, mode: 'anvil', pollingInterval: 25, cacheTime: 0 };
    return createTestClient({ ...settings, transport: http(this.rpcUrl) })
      .extend(publicActions)
      .extend(walletActions);
  }

  fund(address, ether = '100') {
    return this.client.setBalance({ address, value: parseEther(ether) });
  }

  /** An account with gas. */
  async account(privateKey = generatePrivateKey()) {
    const account = privateKeyToAccount(privateKey);
    await this.fund(account.address);
    return account;
  }

  async mined(sent) {
    const hash = await sent;
    for (;;) {
      const receipt = await this.client.getTransactionReceipt({ hash }).catch((error) => {
        if (error.name !== 'TransactionReceiptNotFoundError') throw error;
      });
      if (receipt?.status === 'reverted') throw new Error('The transaction reverted.');
      if (receipt) return receipt;
    }
  }

  /** Gives the contract, with `read(name, args)` and `write(name, args, account)`. */
  async deploy({ abi, bytecode }, args = []) {
    this.#deployer ??= await this.account();
    const deployer = this.#deployer;
    const deploying = this.client.deployContract({ abi, bytecode, args, account: deployer });
    const { contractAddress: address } = await this.mined(deploying);
    const call = (functionName, values) => ({ address, abi, functionName, args: values });
    return {
      address,
      abi,
      read: (name, values) => this.client.readContract(call(name, values)),
      write: (name, values, account = deployer) =>
        this.mined(this.client.writeContract({ ...call(name, values), account })),
    };
  }

  /** A dollar token, with `asset`, its entry for gateway.yaml. */
  async deployToken({ name = 'Test Dollar', decimals = 6 } = {}) {
    const artifact = compile('test/support/contracts/TestToken.sol', 'TestToken');
    const token = await this.deploy(artifact, [name, decimals]);
    return { ...token, asset: { address: token.address, decimals, name, version: '2' } };
  }

  /** On anvil a block is final once 64 more have followed it. */
  finalize() {
    return this.client.mine({ blocks: 65, interval: 0 });
  }

  stop() {
    this.#anvil.kill();
  }
}

function addressOf(anvil) {
  return new Promise((resolve, reject) => {
    let output = '';
    anvil.once('error', reject).once('exit', () => reject(new Error('anvil ended')));
    anvil.stdout.on('data', (chunk) => {
      output = output.slice(-100) + chunk;
      const address = /Listening on (127\.0\.0\.1:\d+)\s/.exec(output)?.[1];
      if (address) resolve(`http://${address}`);
    });
  });
}

/** Compiles one contract of a file, named from the project's root. The result is kept on disk. */
export function compile(file, name, settings = {}) {
  const input = JSON.stringify({
    language: 'Solidity',
    sources: sourcesOf(file),
    settings: {
      ...settings,
      outputSelection: { [file]: { [name]: ['abi', 'evm.bytecode.object'] } },
    },
  });
  const key = createHash('sha256').update(`${require('solc/package.json').version}${input}`);
  const cached = new URL(`${key.digest('hex')}.json`, CACHE);
  if (existsSync(cached)) return JSON.parse(readFileSync(cached, 'utf8'));

  const { contracts, errors = [] } = JSON.parse(require('solc').compile(input));
  if (!contracts) throw new Error(errors.map((error) => error.formattedMessage).join('\n'));
  const { abi, evm } = contracts[file][name];
  const artifact = { abi, bytecode: `0x${evm.bytecode.object}` };

  // Another test file may be reading it.
  const partial = new URL(randomUUID(), CACHE);
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(partial, JSON.stringify(artifact));
  renameSync(partial, cached);
  return artifact;
}

function sourcesOf(file) {
  const content = readFileSync(new URL(file, ROOT), 'utf8');
  const imported = [...content.matchAll(/^import [^"]*"(\.[^"]+)";/gm)].map(([, path]) =>
    sourcesOf(posix.join(posix.dirname(file), path)),
  );
  return Object.assign({ [file]: { content } }, ...imported);
}
