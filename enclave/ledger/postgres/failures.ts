// The driver's and the server's own words may quote the URL or a row, so only their code is kept.
import { GatewayError, systemCode } from '../../../protocol/errors.js';
import { UnstorableValue, unavailable } from '../database.js';

const CHECK_URL = 'The operator must check database in gateway.yaml.';

/** By SQLSTATE (appendix A of PostgreSQL's manual), or by Node's code. */
const EXPLANATIONS: [code: RegExp, cause: string, advice?: string][] = [
  [/^28/, 'PostgreSQL refuses the user or the password', CHECK_URL],
  [/^3D000$/, 'PostgreSQL has no database of that name', 'The operator must create it.'],
  [/^(42501|3F000)$/, 'the role lacks a privilege', 'Make it the owner of the database.'],
  [/^42P01$/, 'a table is missing', 'The operator can find out more with: trust-gateway doctor'],
  [/^42P07$/, 'a table of that name exists', 'Give the gateway a database of its own.'],
  [/^25006$/, 'PostgreSQL is read-only', 'It must be the primary server.'],
  [/^55P03$/, 'another process keeps it locked'],
  [/^53100$/, "PostgreSQL's disk is full", 'Service resumes once there is room.'],
  [/^53300$/, 'PostgreSQL has no connection to spare'],
  [/^57P0/, 'PostgreSQL is stopping or starting'],
  [/^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E\w+UNREACH)$/, 'PostgreSQL cannot be reached'],
  [/CERT|SIGNATURE/, "PostgreSQL's certificate does not verify", 'Name its CA as sslrootcert.'],
  [/^(ERR_INVALID_URL|ENOENT)$/, 'its URL, or a file that it names, cannot be read', CHECK_URL],
];

/** Data exceptions, and a key too long for an index. */
const VALUE_REFUSED = /^(22...|54000)$/;

export function explain(error: unknown): GatewayError {
  if (error instanceof GatewayError) return error;
  const code = systemCode(error);
  if (code === undefined) {
    return unavailable('PostgreSQL did not answer, or the connection to it failed');
  }
  if (VALUE_REFUSED.test(code)) return new UnstorableValue();
  const [, cause = 'PostgreSQL failed', advice] =
    EXPLANATIONS.find(([pattern]) => pattern.test(code)) ?? [];
  return unavailable(`${cause}: ${code}`, advice);
}
