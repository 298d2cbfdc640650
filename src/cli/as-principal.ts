// A principal's way to the enclave: through the home, or from another machine over HTTP.
import { invalid } from '../../protocol/errors.js';
import { homeLayout } from '../../protocol/home.js';
import type { JsonObject } from '../../protocol/json.js';
import type { OperationInput, OperationResults } from '../../protocol/operations.js';
import { IDENTITY_PATH, PRINCIPAL_PATH } from '../../protocol/paths.js';
import { type PrincipalOperation, SIGNATURE_HEADER } from '../../protocol/signed-requests.js';
import { GatewayApi } from '../client/gateway-api.js';
import { loadSigner } from '../signer/key-files.js';
import { signAsPrincipal } from '../signer/signer.js';
import type { Invocation } from './invocation.js';

export interface PrincipalFlags {
  principal?: string;
  as?: string;
  url?: string;
  gatewayDid?: string;
}

export interface Principal {
  did: string;
  gatewayDid: string;
  call<Op extends PrincipalOperation>(
    op: Op,
    args: OperationInput<Op>,
  ): Promise<OperationResults[Op]>;
}

interface Way {
  gatewayDid: string;
  send(op: string, args: unknown, signature: string): Promise<unknown>;
}

export async function actAsPrincipal(cli: Invocation, flags: PrincipalFlags): Promise<Principal> {
  if (flags.principal === undefined && flags.url !== undefined && !cli.hasHome) {
    throw invalid("Away from the gateway, name the principal's key file with --principal.");
  }
  const keyFile = flags.principal ?? homeLayout(cli.requireHome()).principalKey;
  const signer = await loadSigner(keyFile, { as: flags.as });
  const { gatewayDid, send } = await (flags.url === undefined
    ? throughHome(cli)
    : overHttp(flags.url, flags.gatewayDid));

  return {
    did: signer.did,
    gatewayDid,
    async call(op, args) {
      const signature = await signAsPrincipal(signer, {
        gatewayDid,
        tool: op,
        args: args as JsonObject,
      });
      return (await send(op, args, signature)) as never;
    },
  };
}

async function throughHome(cli: Invocation): Promise<Way> {
  const enclave = await cli.enclave();
  const { gateway_did: gatewayDid } = (await enclave.request(
    'status',
    {},
  )) as OperationResults['status'];
  return {
    gatewayDid,
    send: (op, args, signature) => enclave.request(op, args, { principal_signature: signature }),
  };
}

async function overHttp(url: string, pinned: string | undefined): Promise<Way> {
  const api = gatewayAt(url);
  return {
    gatewayDid: pinned ?? ((await api.request(IDENTITY_PATH)) as { did: string }).did,
    send: (op, args, signature) =>
      api.request(`${PRINCIPAL_PATH}${op}`, args, { [SIGNATURE_HEADER]: signature }),
  };
}

function gatewayAt(url: string): GatewayApi {
  try {
    return new GatewayApi(url, {});
  } catch {
    throw invalid("--url: Give the gateway's URL. It must be https://, unless it is on loopback.");
  }
}
