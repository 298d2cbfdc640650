// Entries for the terminal. All of a card's text passes through `printable`.
import type {
  Change,
  Entry,
  EntryDetails,
  EntryPage,
  SavedEntry,
} from '../../protocol/directory.js';
import { fields, shorten, success, table, warning } from '../cli/output.js';
import { printable } from '../terminal.js';
import { changeText, proofTexts, REVIEW_TEXT } from './words.js';

export function describePage({ agents, next }: EntryPage): string[] {
  const rows = agents.map(({ id, name, endpoint, proofs, review }) => [
    id,
    shorten(name, 32),
    shorten(endpoint, 56),
    Object.keys(proofs).join(', ') || undefined,
    review,
  ]);
  return [
    ...table(['id', 'name', 'endpoint', 'proved', 'review'], rows, 'No entry was found.'),
    ...(next ? ['', `There are more. Go on with --after ${next}`] : []),
  ];
}

export function describeSaved(entry: SavedEntry): string[] {
  const { id, version, outcome, changes } = entry;
  const heading = {
    added: `Added ${id}.`,
    changed: `${id} has changed, and is now at version ${version}.`,
    unchanged: `${id} is unchanged, at version ${version}.`,
  };
  return [
    success(heading[outcome]),
    ...fields(essentials(entry)),
    ...changes.map(describeChange),
    ...entry.warnings.map(warning),
  ];
}

export function describeDetails(entry: EntryDetails): string[] {
  const { interfaces, skills, versions } = entry;
  const listed = (texts: string[]) => texts.join(', ') || undefined;
  return [
    ...fields({
      id: entry.id,
      ...essentials(entry),
      description: entry.description || undefined,
      provider: entry.provider,
      capabilities: listed(entry.capabilities),
      authentication: listed(entry.security_schemes),
      source: entry.source?.url,
      'registered by': entry.owner,
      checked: entry.checked_at,
    }),
    ...entry.warnings.map(warning),
    '',
    ...table(
      ['transport', 'a2a', 'url'],
      interfaces.map((each) => [each.transport, each.protocol_version, each.url]),
    ),
    '',
    ...table(
      ['skill', 'name', 'tags'],
      skills.map(({ id, name, tags }) => [id, name, listed(tags)]),
      'It lists no skills.',
    ),
    '',
    ...versions.flatMap(({ version, added_at: time, changes }) => [
      `Version ${version}, ${time}`,
      ...changes.map(describeChange),
    ]),
  ];
}

function essentials({ name, endpoint, proofs, review }: Entry) {
  return { name, endpoint, ...proofTexts(proofs), review: REVIEW_TEXT[review] };
}

function describeChange(change: Change): string {
  return printable(`  ${changeText(change)}`);
}
