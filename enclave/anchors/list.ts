import type { AnchorResults } from '../../protocol/anchors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import type { OperatorCall } from '../calls.js';

/** Every `audit verify` asks, so nothing for chains is loaded until there is a list to read. */
export async function listAnchors(
  { gateway: { settings, keyring } }: OperatorCall,
  { list, skip }: OperationArguments<'audit.anchors'>,
): Promise<AnchorResults['audit.anchors']> {
  const chain = (list ?? settings.config.anchoring)?.chain;
  if (chain === undefined) return null;
  const { ownList, readAnchors } = await import('./read.js');
  return readAnchors(settings, list ?? ownList(keyring, chain), skip);
}
