import type { Overview } from "../data";
import type { Host, Marked } from "./host";

interface Config {
  projectId: string;
  workflowId: string;
  nodeId: string;
  extensionType: string;
}

interface Message {
  type?: string;
  requestId?: string;
  payload?: { eventType?: string };
}

interface Answer<T> {
  result: T;
  error?: { message: string };
}

/**
 * Calls the node's `ViewService` through the window that embeds the view, with the messages that
 * KNIME defines for its UI extensions. That is the same alone and in a composite view.
 */
export class KnimeHost implements Host {
  readonly hilites = true;
  private readonly waiting = new Map<string, (payload: unknown) => void>();
  private readonly listeners: (() => void)[] = [];
  private readonly config: Promise<Config>;
  private requests = 0;

  constructor() {
    addEventListener("message", (event) => event.source === parent && this.receive(event.data));
    this.config = this.request("getConfig");
  }

  overview(): Promise<Overview | null> {
    return this.part("overview", 0);
  }

  async part<T>(shelf: string, number: number): Promise<T | null> {
    return JSON.parse(await this.call<string>("part", shelf, number));
  }

  marked(table: number): Promise<Marked> {
    return this.call("marked", table);
  }

  select(table: number, rows: number[]): Promise<Marked> {
    return this.call("select", table, rows);
  }

  /** KNIME tells only of changes in the first input, so the view also asks when it is entered. */
  onMarking(listener: () => void): void {
    this.listeners.push(listener);
    document.documentElement.addEventListener("pointerenter", listener);
    addEventListener("focus", listener);
  }

  private receive({ type, requestId = "", payload }: Message): void {
    if (type === "UIExtensionResponse") {
      this.waiting.get(requestId)?.(payload);
      this.waiting.delete(requestId);
    } else if (type === "UIExtensionPushEvent" && payload?.eventType === "SelectionEvent") {
      for (const listener of this.listeners) {
        listener();
      }
    }
  }

  private request<T>(method: string, ...params: unknown[]): Promise<T> {
    const requestId = `subseq-${++this.requests}`;
    return new Promise((resolve) => {
      this.waiting.set(requestId, (payload) => resolve(payload as T));
      parent.postMessage(
        { type: "UIExtensionRequest", requestId, payload: { method, params } },
        "*",
      );
    });
  }

  private async call<T>(method: string, ...params: unknown[]): Promise<T> {
    const { projectId, workflowId, nodeId, extensionType } = await this.config;
    const reply = await this.request<unknown>("callNodeDataService", {
      projectId,
      workflowId,
      nodeId,
      extensionType,
      serviceType: "data",
      dataServiceRequest: JSON.stringify({ jsonrpc: "2.0", id: this.requests, method, params }),
    });
    const answer = parsed<Answer<T> | undefined>(parsed<Answer<unknown>>(reply || {}).result);
    if (!answer || answer.error) {
      throw new Error(`KNIME could not give the results: ${answer?.error?.message ?? "no answer"}`);
    }
    return answer.result;
  }
}

/** KNIME's hosts differ in whether they pass an answer on as text. */
function parsed<T>(value: unknown): T {
  return typeof value === "string" ? JSON.parse(value) : (value as T);
}
