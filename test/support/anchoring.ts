import { homeOn } from './databases.ts';

export function anchoringConfig(chain, { every = '1h', rpcUrl = chain.rpcUrl } = {}) {
  return {
    chains: { [chain.chainId]: { rpc_url: rpcUrl } },
    anchoring: { chain: chain.chainId, every },
  };
}

/** Its gas account, `gas`, is empty. */
export async function anchoringHome(chain, { database = 'SQLite', ...options } = {}) {
  const home = await homeOn(database, { config: anchoringConfig(chain, options) });
  home.gas = (await home.operator('wallet.gateway')).gas_account;
  home.anchors = async () => (await home.operator('audit.anchors')).anchors;
  return home;
}
