import { AID_ERROR_CODES, type AidFailure } from '../../protocol/discovery.js';

/** A failure under its name in the AID specification, appendix A. */
export class AidError extends Error {
  override readonly name: AidFailure['name'];

  constructor(name: AidFailure['name'], message: string) {
    super(message);
    this.name = name;
  }

  toJSON(): AidFailure {
    return { code: AID_ERROR_CODES[this.name], name: this.name, message: this.message };
  }
}
