// Checking a gateway that runs in a TEE.
import type { Command } from 'commander';
import { collect, run } from './define.js';

export function defineAttestation(program: Command): void {
  program
    .command('attestation')
    .description("check which code holds a gateway's keys")
    .command('verify [url]')
    .description(
      "check a gateway's fresh quote and give the keys to pin, or check a recorded quote",
    )
    .option('--measurements <file>', 'those of the code that you expect, as JSON')
    .option('--collateral <file>', "Intel's collateral for the platform")
    .option('--pccs <url>', 'fetch the collateral from this service instead')
    .option('--allow-tcb <statuses>', 'accept these beside UpToDate', collect)
    .option('--quote <file>', "a recorded quote, in place of a URL: binary, hex or dstack's JSON")
    .option('--at <time>', 'check a recorded quote as at this date, time or Unix second')
    .option('--insecure-test-root <file>', "trust this certificate in place of Intel's")
    .action(run(() => import('../commands/attestation.js'), 'verify'));
}
