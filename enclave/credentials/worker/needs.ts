import { Refusal } from '../../../verification/refusal.js';
import { type Answer, keyOf, type Need, unwrap } from './messages.js';

/** Puts one task's needs to the main thread: one at a time, however many a library raises at once. */
export class Needs {
  readonly #answers: Map<string, Answer>;
  readonly #request: (need: Need) => Promise<Answer>;
  #last: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(answers: Map<string, Answer>, request: (need: Need) => Promise<Answer>) {
    this.#answers = answers;
    this.#request = request;
  }

  /** Asks once for each need, so a task sees one version of a document. */
  async ask<T>(need: Need): Promise<T> {
    const asked = this.#last.then(() => this.#answer(need));
    this.#last = asked;
    return unwrap(await asked) as T;
  }

  /** Waits for the need that is out, and refuses the rest: a turn must end with one message. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#last;
  }

  async #answer(need: Need): Promise<Answer> {
    if (this.#isClosed) {
      return { refusal: new Refusal('internal_error', 'Its task has ended.').toJSON() };
    }
    const answer = this.#answers.get(keyOf(need)) ?? (await this.#request(need));
    this.#answers.set(keyOf(need), answer);
    return answer;
  }
}
