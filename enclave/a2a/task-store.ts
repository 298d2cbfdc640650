import type { ToolCall } from '../../protocol/a2a.js';
import type { ApprovalState } from '../../protocol/approvals.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';
import { taggedTable } from '../ledger/tables.js';

const MAX_LISTED = 1000;

export interface Task {
  id: string;
  agent: string;
  context_id: string;
  approval_id: string;
  /** While it is `open`, its approval says how it stands. */
  state: 'open' | 'running' | 'completed' | 'denied' | 'failed';
  /** Until then a running task is left to whoever took it. */
  held_until: number;
  updated_at: number;
  expires_at: number;
}

const taskRows = taggedTable<Task & { sealed_content: Buffer }>('tasks');

/** The call and, once it has been made, what came of it. Either may hold secrets. */
export interface Content {
  call: ToolCall;
  /** The delegation that the person's answer was about, and then the one that the outcome rests on. */
  credentialId: string;
  outcome?: JsonObject;
}

/** An agent's tasks, as of one moment. Another agent's read as ones that do not exist. */
export class TaskStore {
  readonly moment: Moment;
  readonly keyring: Keyring;
  readonly agent: string;
  readonly #sql: Sql;

  constructor(moment: Moment, keyring: Keyring, agent: string) {
    this.moment = moment;
    this.keyring = keyring;
    this.agent = agent;
    this.#sql = moment.sql;
  }

  async require(id: string): Promise<Task> {
    const [task] = await this.#select({ id });
    if (task !== undefined) return task;
    throw new GatewayError('not_found', `You have no task ${quote(id)}.`);
  }

  /** Also the one that is named after it, and has since gone on to another question. */
  async forApproval(approvalId: string): Promise<Task[]> {
    const waiting = await this.#select({ approval_id: approvalId });
    const named = await this.#select({ id: approvalId });
    return [...waiting, ...named.filter((task) => task.approval_id !== approvalId)];
  }

  /** For display only: the pipeline reads the approval itself before it grants anything. */
  async approvalStateOf(task: Task): Promise<ApprovalState> {
    const query = 'SELECT state FROM approvals WHERE decision_id = ?';
    const row = await this.#sql.get<{ state: ApprovalState }>(query, task.approval_id);
    // A restore from backup drops open approvals.
    const state = row?.state ?? 'expired';
    const isOpen = state === 'pending' || state === 'approved';
    return isOpen && task.expires_at <= this.moment.now ? 'expired' : state;
  }

  /** The last changed first. */
  latest(): Promise<Task[]> {
    return this.#select({}, `ORDER BY updated_at DESC, id DESC LIMIT ${MAX_LISTED}`);
  }

  async contentOf({ id }: Task): Promise<Content> {
    const row = await this.#sql.get<{ sealed_content: Buffer }>(
      'SELECT sealed_content FROM tasks WHERE id = ?',
      id,
    );
    const sealed = row?.sealed_content ?? Buffer.alloc(0);
    return JSON.parse(this.keyring.unseal(sealed, this.#labelOf(id)).toString());
  }

  async save(changed: Omit<Task, 'agent' | 'updated_at'>, content: Content): Promise<Task> {
    const task = { ...changed, agent: this.agent, updated_at: this.moment.now };
    const sealed = this.keyring.seal(Buffer.from(JSON.stringify(content)), this.#labelOf(task.id));
    await this.#sql.write('DELETE FROM tasks WHERE id = ? AND agent = ?', task.id, task.agent);
    await taskRows.insert(this.#sql, { ...task, sealed_content: sealed });
    return task;
  }

  /** Without their content, which may be large. */
  async #select(where: Partial<Task>, order = ''): Promise<Task[]> {
    const asked = { ...where, agent: this.agent };
    const tests = Object.keys(asked)
      .map((column) => `${column} = ?`)
      .join(' AND ');
    const statement = `SELECT ${taskRows.covered}, tag FROM tasks WHERE ${tests} ${order}`;
    const rows = await this.#sql.all<Task>(statement, ...Object.values(asked));
    return rows.map((row) => taskRows.verify(this.#sql, row, asked));
  }

  #labelOf(id: string): string {
    return `task ${id} for ${this.agent}`;
  }
}
