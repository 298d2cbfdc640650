// The checks of attestation evidence, in order. Nothing here reaches the network.
import type { X509Certificate } from 'node:crypto';
import {
  type Collateral,
  type ExpectedMeasurements,
  MEASUREMENTS,
  type Measurements,
  reportDataOf,
  type Statement,
  type TcbStatus,
} from '../../protocol/attestation.js';
import { GatewayError, quote as quoted } from '../../protocol/errors.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { replayEventLog } from './event-log.js';
import { type ParsedQuote, parseQuote, verifyQuote } from './quote.js';
import { type AttestationReport, refusal } from './report.js';

export interface Terms {
  collateralFor(quote: ParsedQuote): Collateral | Promise<Collateral>;
  now: number;
  allowTcb: readonly TcbStatus[];
  expected: ExpectedMeasurements;
  testRoot?: X509Certificate;
}

/** A recorded quote. It was made for no nonce of ours, so it gives no keys. */
export function appraiseQuote(evidence: JsonObject, terms: Terms): Promise<AttestationReport> {
  return reporting(terms, async (report) => {
    await checkMachine(evidence, terms, report);
    report.not_compared.push('nonce');
    if (evidence.statement === undefined) report.not_compared.push('key_binding');
    else checkBinding(evidence.statement, report);
  });
}

/** A gateway's answer to our nonce. It passes only if nothing is left uncompared. */
export function appraiseAnswer(evidence: JsonObject, nonce: string, terms: Terms) {
  return reporting(terms, async (report) => {
    await checkMachine(evidence, terms, report);
    if (evidence.event_log === undefined) {
      throw refusal('event_log_invalid', 'The answer has no event log.');
    }
    const statement = checkBinding(evidence.statement, report);
    if (statement.nonce !== nonce) {
      throw refusal('wrong_nonce', 'The quote was made for another nonce, so it may be old.');
    }
    report.checks.push('nonce');

    if (report.not_compared.length > 0) {
      throw refusal(
        'measurements_missing',
        `No value is expected for ${report.not_compared.join(', ')}. Other code could give the same answer, so its keys are not to be trusted.`,
      );
    }
    // The measured code drew it up, which is what vouches for its shape.
    report.statement = statement as unknown as Statement;
  });
}

async function checkMachine(evidence: JsonObject, terms: Terms, report: AttestationReport) {
  const quote = parseQuote(quoteIn(evidence));
  const collateral = await terms.collateralFor(quote);
  Object.assign(report, verifyQuote(quote, { ...terms, collateral }));
  report.checks.push('signature', 'tcb', 'debug');

  const { body } = quote;
  const found: Measurements = {
    mrtd: hex(body.mrTd),
    rtmr0: hex(body.rtMr0),
    rtmr1: hex(body.rtMr1),
    rtmr2: hex(body.rtMr2),
  };
  report.measurements = found;
  report.report_data = hex(body.reportData);
  if (evidence.event_log === undefined) {
    report.not_compared.push('event_log');
  } else {
    Object.assign(found, replayEventLog(evidence.event_log, body.rtMr3));
    report.checks.push('event_log');
  }

  for (const name of MEASUREMENTS) {
    const [value, allowed] = [found[name], terms.expected[name]];
    if (allowed === undefined) report.not_compared.push(name);
    else if (value !== undefined && allowed.includes(value)) report.checks.push(name);
    else throw mismatch(name, value);
  }
}

function checkBinding(statement: unknown, report: AttestationReport): JsonObject {
  if (!isObject(statement) || digestOf(statement) !== report.report_data) {
    throw refusal('unbound', 'The quote was not made for the keys that came with it.');
  }
  report.checks.push('key_binding');
  return statement;
}

function digestOf(statement: JsonObject): string {
  try {
    return hex(reportDataOf(statement));
  } catch {
    throw refusal('unbound', 'The statement has no canonical form, so no quote can bind it.');
  }
}

function quoteIn({ tee = 'dstack', isolation, quote }: JsonObject): Buffer {
  if (tee === 'none') {
    const level = typeof isolation === 'string' ? quoted(isolation) : 'not stated';
    throw refusal('no_tee', `The gateway runs in no TEE (tee: "none"). Its isolation is ${level}.`);
  }
  if (tee !== 'dstack') throw refusal('quote_invalid', 'That kind of TEE is not known.');
  const digits = typeof quote === 'string' ? quote.replace(/^0x/, '') : '';
  const bytes = Buffer.from(digits, 'hex');
  if (bytes.length > 0 && bytes.length * 2 === digits.length) return bytes;
  throw refusal('quote_invalid', 'There is no quote in hex.');
}

/** A refusal is the report's verdict. Any other failure is no verdict, and is thrown. */
async function reporting(terms: Terms, check: (report: AttestationReport) => Promise<void>) {
  const root = terms.testRoot ? 'test' : 'intel';
  const report: AttestationReport = {
    valid: false,
    checks: [],
    errors: [],
    not_compared: [],
    root,
  };
  try {
    await check(report);
    report.valid = true;
  } catch (error) {
    if (!(error instanceof GatewayError && error.code.startsWith('attestation_'))) throw error;
    report.errors.push(error.toJSON());
  }
  return report;
}

function mismatch(name: string, value: string | undefined): GatewayError {
  const fault = value === undefined ? 'is not in the evidence' : 'is not what was expected';
  return refusal('measurement_mismatch', `The measurement ${name} ${fault}.`);
}

function hex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}
