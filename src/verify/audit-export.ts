import type { Anchor } from '../../protocol/anchors.js';
import { EXPORT_FORMAT, type ExportHeader } from '../../protocol/audit.js';
import { UPGRADE } from '../../protocol/errors.js';
import { isObject } from '../../protocol/json.js';
import { auditInvalid } from '../../verification/audit/checkpoint.js';
import { type VerifiedLog, verifyAuditLog } from '../../verification/audit/log.js';

export interface AuditExportOptions {
  /** The gateway's DID, which holds its public key. Take it from anywhere but the export. */
  gatewayDid: string;
  /** Checkpoints kept from earlier. They can show that the gateway rewrote its own log. */
  checkpoints?: readonly string[];
  /** So can its anchors, as `audit anchors --json` lists them. The export must match each one. */
  anchors?: readonly Anchor[];
}

/** Checks the lines of `audit export`, offline. Throws `audit_invalid` at the first fault. */
export async function verifyAuditExport(
  lines: AsyncIterable<string> | Iterable<string>,
  { gatewayDid, checkpoints, anchors }: AuditExportOptions,
): Promise<VerifiedLog> {
  const rest = nonEmpty(lines);
  const first: string = (await rest.next()).value ?? '';
  const { header, leaves } = parseHeader(first) ?? (await parseWhole(first, rest));
  return verifyAuditLog({
    gatewayDid,
    checkpoint: header.checkpoint,
    leaves: leaves ?? rest,
    earlier: checkpoints,
    anchors,
  });
}

async function* nonEmpty(lines: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string> {
  for await (const line of lines) if (line.trim() !== '') yield line.trim();
}

/** `audit export --json` gives one JSON value, which has to be read whole. */
async function parseWhole(first: string, rest: AsyncIterable<string>) {
  let text = first;
  for await (const line of rest) text += line;
  const parsed = parseHeader(text);
  if (parsed === undefined) throw auditInvalid('This is not an audit export, or it is cut off.');
  return parsed;
}

function parseHeader(text: string): { header: ExportHeader; leaves?: string[] } | undefined {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const header = isObject(value) && value.format === EXPORT_FORMAT ? value : {};
  if (Number(header.version) > 1) {
    throw auditInvalid(`The export is of a newer format, so it was not checked. ${UPGRADE}`);
  }
  if (header.version !== 1 || typeof header.checkpoint !== 'string') {
    throw auditInvalid('This is not an audit export: its first line is no header.');
  }
  const { records } = header;
  const leaves = Array.isArray(records) ? records.map((it) => JSON.stringify(it)) : undefined;
  return { header: header as unknown as ExportHeader, leaves };
}
