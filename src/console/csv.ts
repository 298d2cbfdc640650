// The records that match a search, as CSV, a page at a time.
import { pipeline } from 'node:stream/promises';
import type { AuditRecord } from '../../protocol/audit.js';
import type { AuditPage } from '../../protocol/console-views.js';
import type { Host } from '../host.js';
import type { Exchange } from '../http/exchange.js';
import { readBody } from '../http/requests.js';
import { printable } from '../terminal.js';
import { signInOf } from './sign-in.js';

const PAGE_RECORDS = 500;
/** Whatever else a record holds goes into one more column, as JSON. */
const COLUMNS = [
  'index',
  'time',
  'type',
  'operation',
  'decision',
  'decision_id',
  'agent_name',
  'agent',
  'principal',
  'tool',
  'action',
  'target',
  'value_usd',
];

/** It takes a form, since only that lets a browser write the answer straight to a file. */
export async function exportCsv({ enclave }: Host, { request, response }: Exchange): Promise<void> {
  const form = new URLSearchParams((await readBody(request)).toString());
  const { token = '', ...search } = Object.fromEntries(form);
  const proof = signInOf(request, token);
  const read = async (before?: number) => {
    const query = { ...search, view: 'audit', limit: PAGE_RECORDS, before } as const;
    return (await enclave.call('console.read', query, proof)) as AuditPage;
  };

  // A refusal must come before the headers.
  const first = await read();
  response.writeHead(200, {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': 'attachment; filename="trust-gateway-audit.csv"',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
  await pipeline(async function* () {
    // Without the mark, Excel reads the file in a legacy code page.
    yield `\uFEFF${line([...COLUMNS, 'codes', 'more'])}`;
    for (let page = first; !response.destroyed; page = await read(page.next)) {
      yield page.records.map((record) => line(cellsOf(record, page.names))).join('');
      if (page.next === undefined) return;
    }
  }, response);
}

function cellsOf(record: AuditRecord, names: AuditPage['names']): unknown[] {
  const members: Record<string, unknown> = { agent_name: names[record.agent ?? ''], ...record };
  const codes = record.type === 'decision' ? record.reasons.map(({ code }) => code) : [];
  const more = Object.entries(members).filter(([name]) => !COLUMNS.includes(name));
  const rest = JSON.stringify(Object.fromEntries(more));
  return [...COLUMNS.map((name) => members[name]), codes.join(' '), rest];
}

function line(cells: unknown[]): string {
  return `${cells.map((value) => cell(String(value ?? ''))).join(',')}\r\n`;
}

/** An apostrophe keeps a formula from running, also where a spreadsheet splits at semicolons. */
function cell(text: string): string {
  const inert = printable(text).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return `"${inert.replaceAll('"', '""')}"`;
}
