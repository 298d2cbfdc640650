import { existsSync } from 'node:fs';
import { GatewayError } from '../../protocol/errors.js';
import { homeLayout } from '../../protocol/home.js';
import type { Connection } from '../link/connection.js';
import type { Operator } from '../link/operator.js';
import { printableJson } from '../terminal.js';
import { commandLine } from './hints.js';
import { resolveHome } from './home-path.js';

/** One run of one command: its home, its output and, if it needs one, its enclave. */
export class Invocation {
  readonly home: string;
  readonly json: boolean;
  #enclave: Connection | undefined;
  #operator: Operator | undefined;

  constructor({ home, json = false }: { home?: string; json?: boolean }) {
    this.home = resolveHome(home);
    this.json = json;
  }

  get hasHome(): boolean {
    return existsSync(homeLayout(this.home).config);
  }

  requireHome(): string {
    if (this.hasHome) return this.home;
    throw new GatewayError(
      'home_missing',
      `There is no gateway in ${this.home}. Name another with --home, or make one with: ${commandLine(this, 'init')}`,
    );
  }

  async enclave(): Promise<Connection> {
    const { Connection } = await import('../link/connection.js');
    this.#enclave ??= new Connection(this.requireHome());
    return this.#enclave;
  }

  async operator(): Promise<Operator> {
    const [enclave, { Operator }] = await Promise.all([
      this.enclave(),
      import('../link/operator.js'),
    ]);
    this.#operator ??= new Operator(this.home, enclave);
    return this.#operator;
  }

  /** Prints the value with `--json`, and otherwise the lines for people. */
  print(value: unknown, describe: () => (string | undefined)[]): void {
    const lines = this.json ? [printableJson(value)] : describe();
    process.stdout.write(`${lines.filter((line) => line !== undefined).join('\n')}\n`);
  }

  /** The command worked, and its answer is no. */
  answerNo(): void {
    process.exitCode = 1;
  }

  /** The command has something to show, and yet did not get done. */
  couldNot(): void {
    process.exitCode = 3;
  }

  async close(): Promise<void> {
    await this.#enclave?.close();
  }
}
