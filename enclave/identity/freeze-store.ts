// All freezes are one tagged row, which is there even when it lists none. A row for each could
// be deleted unnoticed.
import { randomUUID } from 'node:crypto';
import type { Sql } from '../ledger/database.js';
import { taggedTable } from '../ledger/tables.js';

/** As an agent or a principal, it stands for every one. */
export const ALL = '';

export interface Freeze {
  id: string;
  agent: string;
  principal: string;
  frozen_at: number;
}

const freezeRows = taggedTable<{ id: number; list: string }>('freezes');
const THE_ROW = { id: 1 };

/** Whether this is the tag of the row when it lists none. */
export function saysNoFreeze(sql: Sql, tag: string | null): boolean {
  const row = { id: THE_ROW.id, list: '[]', tag };
  return freezeRows.isSound(sql, row);
}

/** Oldest first. */
export async function readFreezes(sql: Sql): Promise<Freeze[]> {
  const row = await freezeRows.find(sql, THE_ROW);
  if (row === undefined) throw freezeRows.damaged();
  return JSON.parse(row.list);
}

/** A row that is damaged or gone stops everything, so it is shown and lifted as a freeze of all. */
export async function inspectFreezes(sql: Sql): Promise<Freeze[]> {
  const [row] = await freezeRows.inspect(sql, THE_ROW);
  if (row && freezeRows.isSound(sql, row)) return JSON.parse(row.list);
  return [{ id: randomUUID(), agent: ALL, principal: ALL, frozen_at: Date.now() }];
}

export function writeFreezes(sql: Sql, freezes: Freeze[]): Promise<void> {
  return freezeRows.put(sql, { ...THE_ROW, list: JSON.stringify(freezes) });
}

/** Gives whether there was any to lift. */
export async function liftFreezes(sql: Sql, isLifted: (freeze: Freeze) => boolean) {
  const freezes = await inspectFreezes(sql);
  await writeFreezes(
    sql,
    freezes.filter((freeze) => !isLifted(freeze)),
  );
  return freezes.some(isLifted);
}

/** In place of any of the same extent. */
export async function addFreeze(sql: Sql, freeze: Freeze): Promise<void> {
  const others = (await inspectFreezes(sql)).filter((each) => !hasExtent(each, freeze));
  await writeFreezes(sql, [...others, freeze]);
}

export function hasExtent(freeze: Freeze, extent: Pick<Freeze, 'agent' | 'principal'>): boolean {
  return freeze.agent === extent.agent && freeze.principal === extent.principal;
}
