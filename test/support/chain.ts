import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { ContractFactory, JsonRpcProvider, parseEther, toQuantity, Wallet } from 'ethers';

const require = createRequire(import.meta.url);

/** Starts a local anvil chain. Call `stop` when done. */
export async function startChain(chainId = 31337) {
  const architecture = process.arch === 'x64' ? 'amd64' : process.arch;
  const binary = require.resolve(`@foundry-rs/anvil-${process.platform}-${architecture}/bin/anvil`);
  const anvil = spawn(binary, ['--host', '127.0.0.1', '--port', '0', '--chain-id', `${chainId}`], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const rpcUrl = await new Promise((resolve, reject) => {
    let output = '';
    anvil.once('error', reject).once('exit', () => reject(new Error('anvil ended')));
    anvil.stdout.on('data', (chunk) => {
      output = output.slice(-100) + chunk;
      const address = /Listening on (127\.0\.0\.1:\d+)\s/.exec(output)?.[1];
      if (address) resolve(`http://${address}`);
    });
  });
  const provider = new JsonRpcProvider(rpcUrl, chainId, {
    staticNetwork: true,
    cacheTimeout: -1,
    batchMaxCount: 1,
  });

  /** A funded account. */
  async function wallet(privateKey = Wallet.createRandom().privateKey) {
    const account = new Wallet(privateKey, provider);
    await provider.send('anvil_setBalance', [account.address, toQuantity(parseEther('100'))]);
    return account;
  }

  /** Waits for a transaction by polling: ethers waits for the next block, which may never come. */
  async function mined(sent) {
    const { hash } = await sent;
    for (;;) {
      const receipt = await provider.getTransactionReceipt(hash);
      if (receipt?.status === 0) throw new Error('The transaction reverted.');
      if (receipt) return receipt;
    }
  }

  async function deploy({ abi, bytecode }) {
    const contract = await new ContractFactory(abi, bytecode, await wallet()).deploy();
    await mined(contract.deploymentTransaction());
    return contract;
  }

  function stop() {
    provider.destroy();
    anvil.kill();
  }

  return { chainId, rpcUrl, provider, wallet, mined, deploy, stop };
}

export function ethrRegistryArtifact() {
  return require('ethr-did-registry').EthereumDIDRegistry;
}

/** Compiles one contract of a Solidity file. */
export function compile(file, name) {
  const input = {
    language: 'Solidity',
    sources: { source: { content: readFileSync(file, 'utf8') } },
    settings: { outputSelection: { source: { [name]: ['abi', 'evm.bytecode.object'] } } },
  };
  const { contracts, errors } = JSON.parse(require('solc').compile(JSON.stringify(input)));
  if (!contracts) throw new Error(errors[0].formattedMessage);
  const { abi, evm } = contracts.source[name];
  return { abi, bytecode: evm.bytecode.object };
}
