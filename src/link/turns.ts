/** Runs each caller's tasks one after another, and different callers' side by side. */
export class Turns {
  readonly #last = new Map<string, Promise<unknown>>();

  take<T>(caller: string, task: () => Promise<T>): Promise<T> {
    const turn = (this.#last.get(caller) ?? Promise.resolve()).then(task, task);
    const forget = () => {
      if (this.#last.get(caller) === turn) this.#last.delete(caller);
    };
    this.#last.set(caller, turn);
    turn.then(forget, forget);
    return turn;
  }
}
