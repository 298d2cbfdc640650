import type { Anchor, AnchorList, AnchorPage } from '../../protocol/anchors.js';
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import { parseAddress, parseChainId } from '../../protocol/identifiers.js';
import { runStandalone } from '../link/standalone.js';
import { flag } from './flags.js';
import type { Invocation } from './invocation.js';

export interface ListFlags {
  anchoredBy?: string;
  rpcUrl?: string;
}

export interface ListedAnchors {
  anchored_by: string;
  anchors: Anchor[];
}

/** All that the chain holds, oldest first. Nothing when no flag names a list and anchoring is off. */
export async function readAnchors(
  cli: Invocation,
  flags: ListFlags,
): Promise<ListedAnchors | undefined> {
  const readPage = pageReader(cli, flags);
  const first = await readPage(0);
  if (first === null) return undefined;
  const { anchored_by, total, anchors } = first;
  while (anchors.length < total) {
    const more = (await readPage(anchors.length))?.anchors ?? [];
    if (more.length === 0) {
      const message = `The endpoint gave only ${anchors.length} of ${total} anchors. Try again.`;
      throw new GatewayError('chain_unavailable', message);
    }
    anchors.push(...more);
  }
  return { anchored_by, anchors };
}

function pageReader(
  cli: Invocation,
  { anchoredBy, rpcUrl }: ListFlags,
): (skip: number) => Promise<AnchorPage | null> {
  const list = flag('--anchored-by', anchoredBy, parseList);
  if (rpcUrl !== undefined) {
    if (list === undefined) throw invalid('--rpc-url goes with --anchored-by.');
    return (skip) => runStandalone('anchors.read', { list, skip, rpc_url: rpcUrl });
  }
  if (list && !cli.hasHome)
    throw invalid(`Give an endpoint of chain ${list.chain} with --rpc-url.`);
  return async (skip) => (await cli.operator()).call('audit.anchors', { list, skip });
}

function parseList(text: string): AnchorList {
  const [, chain, account] = /^eip155:([^:]+):(.+)$/i.exec(text.trim()) ?? [];
  if (!chain || !account) throw invalid(`${quote(text)} is not written as eip155:CHAIN:ADDRESS.`);
  return { chain: parseChainId(chain), account: parseAddress(account) };
}
