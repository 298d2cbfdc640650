// The surface as docs/reference.md.

const FILES = {
  'config.schema.json': ['gateway.yaml', 'configuration.md#gatewayyaml'],
  'policy.schema.json': ['Policy files', 'policies.md'],
  'policy-test.schema.json': ['Policy tests', 'policies.md#check-test-and-explain'],
};

const code = (text) => `\`${text}\``;
const codes = (names) => names.map(code).join(', ');
const prose = (text) => text.replaceAll('<', '&lt;');

export function referencePage(surface) {
  const claims = surface.schemas.find(({ file }) => file === 'token.schema.json').fields;
  const blocks = [
    '# Reference',
    'Generated from the code by `npm run reference`. Every name here is [kept in later releases](../CONTRIBUTING.md#what-must-keep-working).',
    '## Commands',
    `Each also takes ${codes(surface.commands[0].flags.map(({ flags }) => flags))} and \`--help\`. A name in bold is required.`,
    table(['Command', 'Does', 'Flags'], surface.commands.slice(1).map(commandRow)),
    '## Tools',
    ...surface.tools.flatMap(toolSection),
    '## Routes',
    "`/openapi.json` has the REST routes' schemas. Those of a feature answer only while it is on.",
    table(
      ['Path', 'Methods'],
      surface.routes.map(({ path, methods }) => [code(path), methods.join(', ')]),
    ),
    '## Files',
    ...surface.schemas.filter(({ file }) => file in FILES).flatMap(fileSection),
    '## Token claims',
    `${codes(claims.map(({ path }) => path))}. See [Tokens](tokens.md).`,
    '## Libraries',
    table(['Import', 'Values', 'Types'], surface.libraries.map(libraryRow)),
    '## Environment variables',
    `${codes(surface.variables)}.`,
    '## Metrics',
    `${codes(surface.metrics)}. See [Operating](operating.md).`,
    '## Codes',
    '### Errors',
    table(['HTTP status', 'Exit', 'Codes'], errorRows(surface.errors)),
    '### Reasons of a decision',
    `${codes(surface.reasons)}.`,
    '### Errors of a credential',
    meanings(surface.credentialErrors),
    '### Warnings about a credential',
    meanings(surface.credentialWarnings),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function commandRow({ name, description, positionals, flags }) {
  const usage = positionals.map((each) => {
    const word = `${each.name()}${each.variadic ? '...' : ''}`;
    return each.required ? `<${word}>` : `[${word}]`;
  });
  const described = flags.map(({ flags: spelling, mandatory, description: text, defaultValue }) => {
    const usual = typeof defaultValue === 'string' ? ` (default ${code(defaultValue)})` : '';
    return `${named(spelling, mandatory)} ${prose(text)}${usual}`.trim();
  });
  return [code([name, ...usage].join(' ')), prose(description), described.join('<br>')];
}

function toolSection({ name, description, takes, gives }) {
  const members = gives.map(({ path }) => path).filter((path) => !path.includes('.'));
  return [
    `### ${name}`,
    prose(description),
    argumentTable(takes),
    ...(members.length > 0 ? [`Its result has ${codes(members)}.`] : []),
  ];
}

function fileSection({ file, fields }) {
  const [title, page] = FILES[file];
  const rows = fields
    .filter(({ path }) => !path.includes('.'))
    .map((top) => {
      const below = fields.filter(({ path }) => /^[^.[]+/.exec(path)[0] === top.path).slice(1);
      const names = below.map(({ path, isRequired }) =>
        named(path.slice(path.indexOf('.') + 1), isRequired),
      );
      return [named(top.path, top.isRequired), names.join(', ')];
    });
  return [
    `### ${title}`,
    `[The manual](${page}) explains them, and [the schema](../schemas/${file}) gives completion in an editor.`,
    table(['Key', 'Keys below it'], rows),
  ];
}

function libraryRow({ name, values, types }) {
  const described = values.map(({ name: value, members }) =>
    members.length > 0 ? `${code(value)} (${codes(members)})` : code(value),
  );
  return [code(name), described.join(', '), codes(types)];
}

function errorRows(errors) {
  const rows = new Map();
  for (const [name, { status, exit }] of Object.entries(errors)) {
    const kind = `${status} ${exit}`;
    rows.set(kind, [...(rows.get(kind) ?? []), name]);
  }
  return [...rows.keys()].sort().map((kind) => [...kind.split(' '), codes(rows.get(kind))]);
}

function argumentTable(fields) {
  const rows = fields.map(({ path, isRequired, description, choices }) => [
    named(path, isRequired),
    `${prose(description)} ${choices.length > 0 ? `One of ${codes(choices)}.` : ''}`.trim(),
  ]);
  return table(['Argument', 'Notes'], rows);
}

function meanings(byCode) {
  return table(
    ['Code', 'Means'],
    Object.entries(byCode).map(([name, meaning]) => [code(name), prose(meaning)]),
  );
}

function named(name, isRequired) {
  return isRequired ? `**${code(name)}**` : code(name);
}

function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}
