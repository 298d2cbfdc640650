// The surface as one line for each thing that a program may rely on. A break makes a line vanish.
import { readFileSync } from 'node:fs';

export const PROMISES_FILE = new URL('../../test/release/surface.txt', import.meta.url);

export function promisedSoFar() {
  return readFileSync(PROMISES_FILE, 'utf8').split(/\r?\n/).filter(Boolean);
}

export function promisesOf(surface) {
  const { commands, tools, schemas, libraries, routes, errors } = surface;
  return [
    ...commands.flatMap(commandPromises),
    ...tools.flatMap(({ name, takes, gives }) => [
      ...inputPromises(`tool ${name}`, takes),
      ...outputPromises(`tool ${name}`, gives),
    ]),
    ...schemas.flatMap(({ file, fields }) =>
      (file.startsWith('token.') ? outputPromises : inputPromises)(`schema ${file}`, fields),
    ),
    ...libraries.flatMap(({ name: library, values, types }) => [
      ...values.flatMap(({ name, members }) => [
        `export ${library} ${name}`,
        ...members.map((member) => `export ${library} ${name}.${member}`),
      ]),
      ...types.map((name) => `export ${library} type ${name}`),
    ]),
    ...routes.flatMap(({ path, methods }) => methods.map((method) => `route ${path} ${method}`)),
    ...Object.entries(errors).map(
      ([code, { status, exit }]) => `error ${code} status ${status} exit ${exit}`,
    ),
    ...surface.reasons.map((code) => `reason ${code}`),
    ...Object.keys(surface.credentialErrors).map((code) => `credential error ${code}`),
    ...Object.keys(surface.credentialWarnings).map((code) => `credential warning ${code}`),
    ...surface.contracts.map((file) => `contract ${file}`),
    ...surface.metrics.map((name) => `metric ${name}`),
    ...surface.variables.map((name) => `variable ${name}`),
  ].sort();
}

function commandPromises({ name, positionals, flags }) {
  const subject = `command ${name || '*'}`;
  const needed = [
    ...positionals.filter(({ required }) => required).map(() => 'ARGUMENT'),
    ...flags.filter(({ mandatory }) => mandatory).map(({ long }) => long),
  ];
  return [
    needsOnly(subject, needed),
    ...positionals.map((_, index) => `${subject} takes argument ${index + 1}`),
    ...flags.flatMap(({ short, long, required }) =>
      [short, long]
        .filter(Boolean)
        .map((flag) => `${subject} takes ${flag}${required ? ' VALUE' : ''}`),
    ),
  ];
}

function inputPromises(subject, fields) {
  const parentOf = ({ path }) => path.split('.').slice(0, -1).join('.');
  const neededIn = (parent) =>
    fields
      .filter((field) => field.isRequired && parentOf(field) === parent)
      .map(({ path }) => path);
  return [
    ...[...new Set(['', ...fields.map(parentOf)])].map((parent) =>
      needsOnly(`${subject} ${parent}`.trim(), neededIn(parent)),
    ),
    ...fields.flatMap(({ path, choices }) => [
      `${subject} takes ${path}`,
      ...choices.map((choice) => `${subject} takes ${path} = ${choice}`),
    ]),
  ];
}

function outputPromises(subject, fields) {
  return fields.flatMap(({ path, isRequired }) => [
    `${subject} gives ${path}`,
    ...(isRequired ? [`${subject} gives ${path} always`] : []),
  ]);
}

/** One line for the whole set, so that demanding more shows as a break too. */
function needsOnly(subject, needed) {
  return `${subject} needs ${needed.length > 0 ? `only ${needed.sort().join(' ')}` : 'nothing'}`;
}
