// The EIP-712 form of an allowed request, for contracts/GatewayPermit.sol.
import {
  type Address,
  encodeAbiParameters,
  type Hex,
  keccak256,
  parseAbiParameters,
  parseSignature,
  stringToBytes,
} from 'viem';
import { type Permit, type PermitTerms, permitTermsOf } from '../../protocol/permits.js';
import type { AccountTarget } from '../../protocol/targets.js';
import { SECOND } from '../../protocol/time.js';
import { permitSigner } from '../chain/accounts.js';
import type { Granted } from '../grant.js';
import type { Keyring } from '../keys/keyring.js';

const DOMAIN = { name: 'trust-gateway', version: '1' };

const TYPES = {
  GatewayPermit: [
    { name: 'caller', type: 'address' },
    { name: 'action', type: 'string' },
    { name: 'callDataHash', type: 'bytes32' },
    { name: 'maxMicroUsd', type: 'uint256' },
    { name: 'nonce', type: 'bytes16' },
    { name: 'deadline', type: 'uint256' },
  ],
} as const;

const SUFFIX = parseAbiParameters(
  '(address caller, bytes32 actionHash, bytes32 callDataHash, uint256 maxMicroUsd, bytes16 nonce, uint256 deadline, bytes32 r, bytes32 s, uint8 v)',
);

/** For a request with a permit's terms, which only one whose target is a contract can have. */
export async function issuePermit(
  keyring: Keyring,
  { request, decisionId }: Granted,
  expiresAt: number,
): Promise<Permit> {
  const { chainId, address } = request.target as AccountTarget;
  const contract = address as Address;
  const { caller, call_data_hash: callDataHash } = permitTermsOf(request) as PermitTerms;
  const message = {
    caller,
    // As the policy saw it: a contract compares bytes, and would take "Swap" for another action.
    action: request.action,
    callDataHash,
    maxMicroUsd: request.value ?? 0n,
    // One decision is one use, and the use leads back to its record.
    nonce: `0x${decisionId.replaceAll('-', '')}` as Hex,
    deadline: BigInt(expiresAt / SECOND),
  };

  const signer = permitSigner(keyring);
  const signature = await signer.signTypedData({
    domain: { ...DOMAIN, chainId, verifyingContract: contract },
    types: TYPES,
    primaryType: 'GatewayPermit',
    message,
  });
  const { r, s, v } = parseSignature(signature);
  const actionHash = keccak256(stringToBytes(message.action));
  return {
    chain_id: chainId,
    contract,
    caller,
    action: message.action,
    call_data_hash: callDataHash,
    max_micro_usd: `${message.maxMicroUsd}`,
    nonce: message.nonce,
    deadline: Number(message.deadline),
    signature,
    signer: signer.address,
    suffix: encodeAbiParameters(SUFFIX, [{ ...message, actionHash, r, s, v: Number(v) }]),
  };
}
