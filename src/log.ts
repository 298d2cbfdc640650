import { type Logger, pino } from 'pino';
import { printable } from './terminal.js';

const LOG_LEVEL_VARIABLE = 'TRUST_GATEWAY_LOG';

/** JSON lines on stderr, or plain lines when a person is watching. Never stdout. */
export function createLogger(): Logger {
  const wanted = process.env[LOG_LEVEL_VARIABLE]?.toLowerCase() ?? '';
  const options = {
    level: wanted === 'silent' || Object.hasOwn(pino.levels.values, wanted) ? wanted : 'info',
    timestamp: pino.stdTimeFunctions.isoTime,
    base: undefined,
    formatters: { level: (level: string) => ({ level }) },
  };
  return pino(options, process.stderr.isTTY ? { write: writePlain } : process.stderr);
}

function writePlain(line: string): void {
  const { time, level, msg } = JSON.parse(line);
  process.stderr.write(`${time.slice(11, 19)} ${level.padEnd(5)} ${printable(msg, true)}\n`);
}
