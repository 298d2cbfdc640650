import type { ToolCall } from '../../protocol/a2a.js';
import type { ApprovalState } from '../../protocol/approvals.js';
import { GatewayError, quote } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import type { Keyring } from '../keys/keyring.js';
import type { Sql } from '../ledger/database.js';
import type { Moment } from '../ledger/ledger.js';

const MAX_LISTED = 1000;
const COLUMNS = 'id, agent, context_id, approval_id, state, held_until, updated_at, expires_at';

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

/** The call until it has been made, and then what came of it. Either may hold secrets. */
export interface Content {
  call?: ToolCall;
  /** The delegation that the person's answer was about. */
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
    const [task] = await this.#select('AND id = ?', id);
    if (task !== undefined) return task;
    throw new GatewayError('not_found', `You have no task ${quote(id)}.`);
  }

  /** Also the one that is named after it, and has since gone on to another question. */
  forApproval(approvalId: string): Promise<Task[]> {
    return this.#select('AND ? IN (approval_id, id)', approvalId);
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
    return this.#select(`ORDER BY updated_at DESC, id DESC LIMIT ${MAX_LISTED}`);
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
    await this.#sql.write('DELETE FROM tasks WHERE id = ? AND agent = ?', task.id, task.agent);
    await this.#sql.write(
      `INSERT INTO tasks (${COLUMNS}, sealed_content) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      ...COLUMNS.split(', ').map((column) => task[column as keyof Task]),
      this.keyring.seal(Buffer.from(JSON.stringify(content)), this.#labelOf(task.id)),
    );
    return task;
  }

  #select(clause: string, ...values: string[]): Promise<Task[]> {
    const statement = `SELECT ${COLUMNS} FROM tasks WHERE agent = ? ${clause}`;
    return this.#sql.all<Task>(statement, this.agent, ...values);
  }

  #labelOf(id: string): string {
    return `task ${id} for ${this.agent}`;
  }
}
