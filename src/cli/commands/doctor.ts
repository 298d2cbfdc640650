import { existsSync } from 'node:fs';
import { hasCode, toGatewayError } from '../../../protocol/errors.js';
import { homeLayout } from '../../../protocol/home.js';
import type { Finding } from '../../../protocol/maintenance.js';
import { runStandalone } from '../../link/standalone.js';
import type { Invocation } from '../invocation.js';
import { count, failure, success, warning } from '../output.js';
import { withProgress } from '../progress.js';

const MARKS = { pass: success, warn: warning, skip: warning, fail: failure };

export async function doctor(cli: Invocation): Promise<void> {
  const checks = await examine(cli);
  const failed = checks.filter(({ result }) => result === 'fail').length;
  if (failed > 0) cli.answerNo();
  cli.print({ healthy: failed === 0, checks }, () => [
    ...checks.flatMap(({ check, result, message }) =>
      message.split('\n').map((line) => MARKS[result](`${check}: ${line}`)),
    ),
    '',
    failed === 0 ? 'Nothing is wrong.' : `${count(failed, 'fault')} to mend.`,
  ]);
}

async function examine(cli: Invocation): Promise<Finding[]> {
  try {
    cli.requireHome();
  } catch (error) {
    return [{ check: 'home', result: 'fail', message: toGatewayError(error).message }];
  }
  const { did: operator, finding } = await examineOperatorKey(cli.home);
  try {
    const args = { home: cli.home, operator };
    return [finding, ...(await withProgress((notify) => runStandalone('doctor', args, notify)))];
  } catch (error) {
    const cause = hasCode(error, 'enclave_unavailable')
      ? 'Its process stopped.'
      : toGatewayError(error).message;
    const message = `${cause} Install trust-gateway again, with this Node.js (${process.version}).`;
    return [finding, { check: 'enclave', result: 'fail', message }];
  }
}

async function examineOperatorKey(home: string): Promise<{ did?: string; finding: Finding }> {
  const check = 'operator key';
  const file = homeLayout(home).operatorKey;
  // A replica that only serves needs none.
  if (!existsSync(file)) {
    const message = `There is none, so commands cannot be run here. Copy it to ${file} if they should.`;
    return { finding: { check, result: 'warn', message } };
  }
  try {
    // Loaded here, so that a native module that will not load is a finding like any other.
    const { did } = (await import('../../signer/key-files.js')).loadSigningKey(file);
    return { did, finding: { check, result: 'pass', message: `It is that of ${did}.` } };
  } catch (error) {
    return { finding: { check, result: 'fail', message: toGatewayError(error).message } };
  }
}
