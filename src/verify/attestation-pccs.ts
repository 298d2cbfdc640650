// Collateral from a caching service (Intel's PCCS API, version 4). All of it is signed, so the
// service is trusted for nothing. dcap-qvl's own client has no deadline, and contacts other hosts.
import { type Collateral, collateralFile } from '../../protocol/attestation.js';
import { GatewayError } from '../../protocol/errors.js';
import type { ConnectionOptions } from '../client/gateway-api.js';
import { download } from './attestation-fetch.js';

export async function fetchCollateral(
  pccs: string | URL,
  { fmspc, ca }: { fmspc: string; ca: string },
  options: ConnectionOptions,
): Promise<Collateral> {
  const { origin, pathname } = new URL(pccs);
  const base = origin + pathname.replace(/(\/(sgx|tdx)\/certification\/v4)?\/*$/, '');
  const failed = (what: string) => new GatewayError('fetch_failed', `The PCCS at ${base} ${what}.`);

  const get = async (tee: 'sgx' | 'tdx', path: string) => {
    const url = `${base}/${tee}/certification/v4/${path}`;
    const { status, headers, body } = await download(url, options, failed);
    if (status !== 200) throw failed(`answered ${status} for ${path}`);
    const chain = (name: string) => decodeURIComponent(headers.get(`${name}-Issuer-Chain`) ?? '');
    return { body, chain };
  };

  try {
    const [rootCrl, pckCrl, tcb, qe] = await Promise.all([
      get('sgx', 'rootcacrl'),
      get('sgx', `pckcrl?ca=${ca}&encoding=der`),
      get('tdx', `tcb?fmspc=${fmspc.toUpperCase()}`),
      get('tdx', 'qe/identity?update=standard'),
    ]);
    const [info, identity] = [tcb, qe].map(({ body }) => JSON.parse(body.toString()));
    return collateralFile.parse({
      root_ca_crl: rootCrl.body.toString().trim(),
      pck_crl: pckCrl.body.toString('hex'),
      pck_crl_issuer_chain: pckCrl.chain('SGX-PCK-CRL'),
      tcb_info: JSON.stringify(info.tcbInfo),
      tcb_info_signature: info.signature,
      tcb_info_issuer_chain: tcb.chain('TCB-Info') || tcb.chain('SGX-TCB-Info'),
      qe_identity: JSON.stringify(identity.enclaveIdentity),
      qe_identity_signature: identity.signature,
      qe_identity_issuer_chain: qe.chain('SGX-Enclave-Identity'),
    });
  } catch (cause) {
    if (cause instanceof GatewayError) throw cause;
    throw Object.assign(failed('gave no usable answer'), { cause });
  }
}
