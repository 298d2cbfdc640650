import { type Card, transportNamed } from '../../protocol/cards.js';
import type { Entry, EntryPage, EntrySummary, Search } from '../../protocol/directory.js';
import { invalid } from '../../protocol/errors.js';
import { containing } from '../console/like.js';
import type { Sql } from '../ledger/database.js';
import type { Settings } from '../settings/settings.js';
import { cut } from './changes.js';
import { entryRows, requireDirectory, toEntry } from './entries.js';

const PAGE_SIZE = 20;
const MAX_WORDS = 8;
/** Of a card's distinct words, and of its facets. One card must not slow every search. */
const MAX_INDEXED = 16 * 1024;
const MAX_SUMMARIZED = 20;

/** Letter case and accents decide nothing. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toLowerCase();
}

function wordsOf(text: string): string[] {
  return [...new Set(fold(text).match(/[\p{L}\p{N}\p{M}]+/gu))];
}

/** So `push_notifications` is `pushNotifications`, and "real estate" is "real-estate". */
function facet(kind: string, value: string): string {
  return `<${kind}=${fold(value).replace(/[\s<>_-]/g, '')}>`;
}

export function termsOf(id: string, card: Card): { facets: string; words: string } {
  const { name, description, provider, endpoint, interfaces, capabilities, skills, tags } = card;
  const facets = new Set([
    ...interfaces.map(({ transport }) => facet('transport', transport)),
    ...capabilities.map((each) => facet('capability', each)),
    ...tags.map((each) => facet('tag', each)),
    ...skills.flatMap((skill) => [facet('skill', skill.id), facet('skill', skill.name)]),
  ]);
  const ofSkills = skills.flatMap((skill) => [skill.id, skill.name, skill.description]);
  const text = [name, id.split('/')[1], provider, endpoint, tags, description, ofSkills].join(' ');
  return {
    facets: cut([...facets].join(''), MAX_INDEXED),
    words: cut(wordsOf(text).join(' '), MAX_INDEXED),
  };
}

export async function searchEntries(
  sql: Sql,
  settings: Settings,
  search: Search,
): Promise<EntryPage> {
  requireDirectory(settings);
  const { after = '', limit = PAGE_SIZE } = search;
  const filters = filtersOf(search);
  const found = await sql.all<{ id: string }>(
    `SELECT id FROM directory_terms WHERE id > ?
     ${filters.map(([column]) => `AND ${column} LIKE ? ESCAPE '!'`).join(' ')} ORDER BY id LIMIT ?`,
    after,
    ...filters.map(([, pattern]) => pattern),
    limit + 1,
  );
  const page = found.slice(0, limit);
  const rows = await Promise.all(page.map(({ id }) => entryRows.inspect(sql, { id })));
  // One damaged entry must not hide the others.
  const sound = rows.flat().filter((row) => entryRows.isSound(sql, row));
  return {
    agents: sound.map((row) => summarize(toEntry(row, settings))),
    next: found.length > limit ? page.at(-1)?.id : undefined,
  };
}

function filtersOf({ text = '', namespace, skill, tag, transport, capability }: Search) {
  const words = wordsOf(text);
  if (words.length > MAX_WORDS) throw invalid(`text: It is over the limit of ${MAX_WORDS} words.`);
  const filters: [column: string, pattern: string][] = [];
  if (namespace) filters.push(['id', containing(`${namespace}/`).slice(1)]);
  const asked = { skill, tag, capability, transport: transportNamed(transport ?? '') ?? transport };
  for (const [kind, value] of Object.entries(asked)) {
    if (value) filters.push(['facets', containing(facet(kind, value))]);
  }
  // Text that holds no word is looked for as it stands, and is not found.
  for (const word of text && words.length === 0 ? [text] : words) {
    filters.push(['words', containing(word)]);
  }
  return filters;
}

function summarize(entry: Entry): EntrySummary {
  const { id, version, hash, owner, review, proofs, checked_at, endpoint } = entry;
  const few = (texts: string[]) =>
    [...new Set(texts)].slice(0, MAX_SUMMARIZED).map((it) => cut(it, 80));
  return {
    ...{ id, version, hash, owner, review, proofs, checked_at },
    name: cut(entry.name, 200),
    endpoint,
    description: cut(entry.description, 300),
    transports: few(entry.interfaces.map(({ transport }) => transport)),
    skills: few(entry.skills.map((skill) => skill.id)),
  };
}
