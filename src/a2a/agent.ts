// The A2A methods, for one request of one agent, in the SDK's types. It knows no tool by name.
import { randomUUID } from 'node:crypto';
import {
  AgentCard,
  type ListTasksRequest,
  type ListTasksResponse,
  type Message,
  type SendMessageRequest,
  type StreamResponse,
  type Task,
} from '@a2a-js/sdk';
import { PushNotificationNotSupportedError, UnsupportedOperationError } from '@a2a-js/sdk/errors';
import type { A2ARequestHandler } from '@a2a-js/sdk/server';
import { type A2aVersion, isOver, type TaskReport, type TaskSummary } from '../../protocol/a2a.js';
import { pendingIn } from '../../protocol/approvals.js';
import { invalid } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { SIGNATURE_HEADER } from '../../protocol/signed-requests.js';
import type { Host } from '../host.js';
import type { Exchange } from '../http/exchange.js';
import { accessKeyOf, header } from '../http/requests.js';
import { originOf } from '../oauth/addresses.js';
import { readMessage } from './messages.js';
import { helpMessage, resultMessage, taskOf, updatesOf } from './replies.js';
import { Tasks } from './tasks.js';

type Stream = AsyncGenerator<StreamResponse, void, undefined>;

export class Agent implements A2ARequestHandler {
  /** What a method threw. The SDK makes a JSON-RPC error of it, which has no HTTP status. */
  failure: unknown;

  readonly #host: Host;
  readonly #exchange: Exchange;
  readonly #key: { access_key: string };
  readonly #tasks: Tasks;

  constructor(host: Host, exchange: Exchange) {
    this.#host = host;
    this.#exchange = exchange;
    this.#key = { access_key: accessKeyOf(exchange.request) };
    this.#tasks = new Tasks(host.enclave, this.#key.access_key);
  }

  /** As it was signed. The SDK's types would add members to it, and drop others. */
  extendedCard(version: A2aVersion): Promise<JsonObject> {
    const args = { version, origin: originOf(this.#exchange) };
    return this.#host.enclave.call('card.extended', args, this.#key);
  }

  sendMessage(request: SendMessageRequest): Promise<Message | Task> {
    return this.#noting(
      this.#answer(request).then((reply) => ('messageId' in reply ? reply : taskOf(reply))),
    );
  }

  async *sendMessageStream(request: SendMessageRequest): Stream {
    const reply = await this.#answer(request);
    if ('messageId' in reply) yield { payload: { $case: 'message', value: reply } };
    else yield* this.#follow(reply);
  }

  async *resubscribe({ id }: { id: string }): Stream {
    await this.#openTask(id);
    yield* this.#follow(await this.#tasks.collect(id));
  }

  getTask({ id }: { id: string }): Promise<Task> {
    return this.#noting(this.#tasks.collect(id).then(taskOf));
  }

  cancelTask({ id }: { id: string }): Promise<Task> {
    return this.#noting(this.#tasks.cancel(id).then(taskOf));
  }

  listTasks(query: ListTasksRequest): Promise<ListTasksResponse> {
    return this.#noting(this.#tasks.list(query));
  }

  /** The SDK asks for it only to learn whether it may stream. */
  async getAgentCard(): Promise<AgentCard> {
    return AgentCard.fromJSON({ capabilities: { streaming: true } });
  }

  async getAuthenticatedExtendedAgentCard(): Promise<AgentCard> {
    return AgentCard.fromJSON(await this.extendedCard('1.0'));
  }

  createTaskPushNotificationConfig = refusePush;
  getTaskPushNotificationConfig = refusePush;
  listTaskPushNotificationConfigs = refusePush;
  deleteTaskPushNotificationConfig = refusePush;

  /** Only a call that waits for a person becomes a task. */
  async #answer(request: SendMessageRequest): Promise<Message | TaskReport> {
    const { contextId: named, taskId, call } = readMessage(request);
    const task = taskId === undefined ? undefined : await this.#openTask(taskId);
    const contextId = named ?? task?.context_id ?? randomUUID();
    if (task && task.context_id !== contextId) {
      throw invalid("The contextId is not that task's. Leave it out.");
    }
    if (task && (task.state !== 'needs_signature' || !call)) return this.#tasks.collect(task.id);
    if (call === undefined) {
      const { tools } = await this.#host.enclave.call('tools.list', {}, this.#key);
      return helpMessage(contextId, tools);
    }

    const signature = header(this.#exchange.request, SIGNATURE_HEADER);
    const result = await this.#host.callTool(call.tool, call.arguments, {
      ...this.#key,
      signature,
    });
    const pending = pendingIn(result);
    if (pending) return this.#tasks.open(call, pending.decision_id, contextId);
    return resultMessage(contextId, result);
  }

  async #openTask(id: string): Promise<TaskSummary> {
    const task = await this.#tasks.check(id);
    if (!isOver(task)) return task;
    throw new UnsupportedOperationError('This task is over. Get it to see how it ended.');
  }

  async *#follow(task: TaskReport): Stream {
    const { response } = this.#exchange;
    const hangUp = new AbortController();
    if (response.destroyed) return;
    response.on('close', () => hangUp.abort());
    for await (const report of this.#tasks.watch(task, hangUp.signal)) {
      if (report === task) yield { payload: { $case: 'task', value: taskOf(task) } };
      else yield* updatesOf(report);
    }
  }

  #noting<T>(work: Promise<T>): Promise<T> {
    return work.catch((error) => {
      this.failure = error;
      throw error;
    });
  }
}

async function refusePush(): Promise<never> {
  throw new PushNotificationNotSupportedError();
}
