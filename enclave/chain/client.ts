// Reading from a chain. Every request leaves through the egress module, to the operator's rpc_url.
import {
  BaseError,
  ContractFunctionRevertedError,
  ContractFunctionZeroDataError,
  createPublicClient,
  custom,
  ExecutionRevertedError,
  type PublicClient,
  RpcRequestError,
} from 'viem';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { isObject } from '../../protocol/json.js';
import { decodeObject } from '../../verification/sources.js';
import type { Egress } from '../egress.js';
import type { Settings } from '../settings/settings.js';

/**
 * Runs `work` against one chain. It fails with `chain_refused` if a contract reverts or is not
 * there, and with `chain_unavailable` for all else, so that no failure can pass for an answer.
 */
export async function onChain<T>(
  settings: Settings,
  chainId: number,
  work: (client: PublicClient) => Promise<T>,
): Promise<T> {
  if (!hasEndpoint(settings, chainId)) {
    throw invalid(
      `Chain ${chainId} has no endpoint. Set chains.${chainId}.rpc_url in gateway.yaml.`,
    );
  }
  const egress = await settings.egress();
  const client = createPublicClient({
    transport: custom({ request: (call) => request(egress, chainId, call) }, { retryCount: 0 }),
    cacheTime: 0,
    // With it, a contract could name a URL, which viem would fetch past the egress module.
    ccipRead: false,
  });
  try {
    // A contract has the same address on many chains, so a wrong endpoint would still answer.
    if ((await client.getChainId()) !== chainId) throw unavailable(chainId, 'serves another chain');
    return await work(client);
  } catch (error) {
    throw chainFailure(error, chainId);
  }
}

export function hasEndpoint({ config }: Settings, chainId: number): boolean {
  return config.chains.get(chainId)?.rpc_url !== undefined;
}

async function request(egress: Egress, chainId: number, call: { method: string }) {
  const body = { jsonrpc: '2.0', id: 1, ...call };
  const response = await egress.callChain(chainId, JSON.stringify(body));
  const { result, error } = decodeObject(response.body) ?? {};
  if (isObject(error)) {
    const refusal = { code: Number(error.code), message: String(error.message), data: error.data };
    throw new RpcRequestError({ body, error: refusal, url: '' });
  }
  if (result !== undefined) return result;
  throw unavailable(chainId, `answered ${response.status} with no result for ${call.method}`);
}

/** The messages of viem quote whole requests, so they are not passed on. */
export function chainFailure(error: unknown, chainId: number): GatewayError {
  if (error instanceof GatewayError) return error;
  if (!(error instanceof BaseError)) return unavailable(chainId, 'gave an unusable answer');
  const cause = <Kind>(kind: abstract new (...args: never[]) => Kind) =>
    error.walk((each) => each instanceof kind) as Kind | null;

  const ours = cause(GatewayError);
  if (ours) return new GatewayError('chain_unavailable', ours.message);
  if (cause(ContractFunctionZeroDataError)) {
    return refused(chainId, 'gave no answer. Check its address');
  }
  const revert = cause(ContractFunctionRevertedError);
  const rpcError = cause(RpcRequestError);
  // Some endpoints report their own faults under the code that viem takes for a revert.
  if (revert?.raw || cause(ExecutionRevertedError) || /revert/i.test(rpcError?.details ?? '')) {
    const reason = revert?.reason ?? revert?.data?.errorName ?? rpcError?.details;
    return refused(chainId, `reverted: ${quote(reason)}`);
  }
  const what = rpcError ? `refused a request: ${quote(rpcError.details)}` : undefined;
  return unavailable(chainId, what ?? 'gave an unusable answer');
}

function refused(chainId: number, what: string): GatewayError {
  return new GatewayError('chain_refused', `A contract on chain ${chainId} ${what}.`);
}

function unavailable(chainId: number, what: string): GatewayError {
  return new GatewayError('chain_unavailable', `The rpc_url of chain ${chainId} ${what}.`);
}
