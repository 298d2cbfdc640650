// What a bundle or an order says, for whoever is to sign it or rely on it.
import {
  type BundleReference,
  describeBundle,
  describePin,
  type Order,
  type Signed,
} from '../../../protocol/bundles.js';
import { isOrder, referenceTo } from '../../../verification/bundles/files.js';
import { hashOf, signersOf } from '../../../verification/bundles/signatures.js';
import { printable } from '../../terminal.js';
import { fields, table } from '../output.js';
import { masked, settingsOf } from './lines.js';

export function summarize(signed: Signed) {
  const common = { hash: hashOf(signed), signed_by: signersOf(signed) };
  if (isOrder(signed)) {
    const { gateway, from, to } = signed;
    return { gateway, from, to: to && { ...to, bundle: referenceTo(to.bundle) }, ...common };
  }
  const entries = signed.entries.map(({ alias, sha256 }) => ({ alias, sha256 }));
  return { name: signed.name, version: signed.version, ...common, entries };
}

export function describeHead(signed: Signed): string[] {
  return fields({
    ...(isOrder(signed) ? orderFields(signed) : { bundle: describeBundle(signed) }),
    hash: hashOf(signed),
    'signed by': signersOf(signed).join(', ') || 'nobody',
  });
}

export function describeContents(signed: Signed): string[] {
  const bundle = isOrder(signed) ? signed.to?.bundle : signed;
  if (bundle === undefined) return [];
  const rows = bundle.entries.map(({ alias, sha256 }) => [alias, sha256.slice(0, 12)]);
  const settings = settingsOf(bundle).map((line) => printable(masked(line)));
  return ['', ...table(['entry', 'sha-256'], rows), '', ...settings];
}

export function withHash(bundle: BundleReference): string {
  return `${describeBundle(bundle)} (${bundle.hash.slice(0, 12)})`;
}

function orderFields({ gateway, from, to }: Order) {
  const [signers, next] = [describePin(from.pin), to ? describePin(to.pin) : 'none'];
  return {
    'order for': gateway,
    'from bundle': withHash(from.bundle),
    'to bundle': to ? withHash(referenceTo(to.bundle)) : 'none: the operator alone will decide',
    ...(signers === next ? { signers } : { 'from signers': signers, 'to signers': next }),
  };
}
