import type { SentTransaction } from '../../protocol/wallets.js';
import type { Invocation } from './invocation.js';
import { failure, fields, success, warning } from './output.js';

/** Prints what became of a transaction. `done` says what it means once it is mined. */
export function printTransaction(cli: Invocation, result: SentTransaction, done: string): void {
  const { chain_id: chain, transaction, state } = result;
  const headline = {
    mined: success(done),
    sent: warning('It is sent, and not yet mined. Do not repeat it: a running gateway follows it.'),
    reverted: failure('The transaction reverted, and did nothing but cost gas.'),
    replaced: failure('Another transaction from the same account took its place.'),
  }[state];
  if (state === 'reverted' || state === 'replaced') cli.couldNot();
  cli.print(result, () => [headline, ...fields({ chain, transaction })]);
}
