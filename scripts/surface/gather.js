// All that an outside program can be written against, read from the built code.
import { readdirSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import { credentialErrors, credentialWarnings } from '../../dist/protocol/credentials.js';
import { reasonCodes } from '../../dist/protocol/decisions.js';
import { errorCodes } from '../../dist/protocol/errors.js';
import { jsonSchemaOf } from '../../dist/protocol/json-schema.js';
import { tools } from '../../dist/protocol/tools.js';
import { defineCommands } from '../../dist/src/cli/program.js';
import { fieldsOf } from './fields.js';
import { servedSurface } from './served.js';

const ROOT = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');
const list = (folder, options) => readdirSync(new URL(folder, ROOT), options).sort();

export async function gatherSurface() {
  const program = new Command('trust-gateway');
  defineCommands(program);
  return {
    commands: commandsOf(program, []),
    tools: Object.entries(tools).map(([name, tool]) => ({
      name,
      description: tool.description,
      takes: fieldsOf(jsonSchemaOf(tool.input, 'input')),
      gives: fieldsOf(jsonSchemaOf(tool.output, 'output')),
    })),
    schemas: list('schemas').map((file) => ({
      file,
      fields: fieldsOf(JSON.parse(read(`schemas/${file}`))),
    })),
    libraries: await libraries(),
    contracts: list('contracts'),
    variables: variables(),
    errors: errorCodes,
    reasons: reasonCodes,
    credentialErrors,
    credentialWarnings,
    ...(await servedSurface()),
  };
}

/** A group, such as `agent`, does nothing by itself. The program's own entry has the shared flags. */
function commandsOf(command, words) {
  const isGroup = words.length > 0 && command.commands.length > 0 && command.options.length === 0;
  const own = {
    name: words.join(' '),
    description: command.description(),
    positionals: command.registeredArguments,
    flags: command.options,
  };
  const below = command.commands.flatMap((each) => commandsOf(each, [...words, each.name()]));
  return isGroup ? below : [own, ...below];
}

function libraries() {
  const entries = Object.entries(JSON.parse(read('package.json')).exports);
  const loading = entries
    .filter(([, files]) => files.types)
    .map(async ([path, files]) => {
      const library = await import(new URL(files.default, ROOT));
      // Node lists exports by name, and the test runner in the order of the file.
      const names = Object.keys(library).sort();
      return {
        name: `trust-gateway${path.slice(1)}`,
        values: names.map((name) => ({ name, members: membersOf(library[name]) })),
        types: typesIn(read(files.types)),
      };
    });
  return Promise.all(loading);
}

function membersOf(value) {
  const names = Object.getOwnPropertyNames(value.prototype ?? {});
  return names.filter((name) => name !== 'constructor');
}

function typesIn(declarations) {
  const statements = declarations.match(/^export (type \{[^}]*|\{[^}]*|(type|interface) \w+)/gm);
  const names = statements.flatMap((statement) => {
    const [head, listed = statement] = statement.split('{');
    const areAllTypes = head === 'export type ' || listed === statement;
    const parts = listed.split(',').filter((part) => areAllTypes || /^\s*type /.test(part));
    return parts.flatMap((part) => /\w+(?=\s*$)/.exec(part) ?? []);
  });
  return names.sort();
}

function variables() {
  const sources = ['src', 'enclave', 'protocol'].flatMap((folder) =>
    list(folder, { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => read(`${folder}/${name}`)),
  );
  return [...new Set(sources.join('\n').match(/(?<=')TRUST_GATEWAY_[A-Z_]+(?=')/g))].sort();
}
