#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { invalid, systemCode, toGatewayError } from '../../protocol/errors.js';
import { packageInfo } from '../package-info.js';
import { printFailure } from './output.js';
import { defineCommands } from './program.js';

const program = new Command(packageInfo.name)
  .description('Lets AI agents act for people, without their keys and within what they allowed.')
  .version(packageInfo.version)
  .exitOverride()
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: () => {} });
defineCommands(program);

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error) => {
  if (systemCode(error) !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError && error.exitCode === 0)) {
    const failure = error instanceof CommanderError ? usageError(error) : toGatewayError(error);
    printFailure(failure, process.argv.includes('--json') && !process.argv.includes('--stdio'));
    process.exitCode = failure.exitCode;
  }
}

function usageError({ code, message }: CommanderError) {
  if (code === 'commander.help') return invalid('Name one of these commands.');
  const cause = message.replace(/^error: /, '').replaceAll('\n', ' ');
  return invalid(`${cause}\nFor usage, add --help.`);
}
