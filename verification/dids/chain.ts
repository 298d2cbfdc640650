import { JsonRpcApiProvider, Network } from 'ethers';
import { Refusal } from '../refusal.js';
import { decodeObject, type Sources } from '../sources.js';

/** An ethers provider that has no connection, retry or cache of its own. */
export class ChainProvider extends JsonRpcApiProvider {
  /** Why the last request failed, for callers whose library keeps only the text of an error. */
  failure: unknown;
  readonly #chainId: number;
  readonly #sources: Sources;

  private constructor(chainId: number, sources: Sources) {
    const network = new Network(`eip155:${chainId}`, chainId);
    super(network, { staticNetwork: network, cacheTimeout: -1 });
    this.#chainId = chainId;
    this.#sources = sources;
  }

  /** A registry has the same address on many chains, so a wrong endpoint would still answer. */
  static async connect(chainId: number, sources: Sources): Promise<ChainProvider> {
    const provider = new ChainProvider(chainId, sources);
    if (Number(await provider.send('eth_chainId', [])) !== chainId) {
      throw new Refusal('fetch_failed', `The rpc_url of chain ${chainId} serves another chain.`);
    }
    return provider;
  }

  override async send(method: string, params: unknown): Promise<unknown> {
    try {
      return await this.#call(method, params);
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }

  async #call(method: string, params: unknown): Promise<unknown> {
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
    const reply = decodeObject(await this.#sources.callChain(this.#chainId, body));
    if (reply?.result === undefined || reply.result === null) {
      throw new Refusal(
        'fetch_failed',
        `The rpc_url of chain ${this.#chainId} gave no result for ${method}.`,
      );
    }
    return reply.result;
  }

  override _send(): never {
    throw new Error('Every request goes through send.');
  }
}

/** The messages of ethers quote whole requests, so they are not passed on. */
export function registryFailure(error: unknown, method: string, chainId: number): Refusal {
  if (error instanceof Refusal) return error;
  return new Refusal(
    'did_unresolvable',
    `The ${method} registry on chain ${chainId} gave no usable answer. Check its address.`,
  );
}
