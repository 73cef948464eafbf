/**
 * Slow work, done in a thread of its own so that the host can answer the client's other threads meanwhile.
 *
 * The engine stays synchronous. When the result is not there yet, asking for it throws, and the call is answered as
 * postponed. The client waits, and makes the same call again. So the engine must have changed nothing before it asks.
 */
import {
  isMainThread,
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from "node:worker_threads";
import { Postponed } from "./dispatcher.ts";

/** A call with several slow steps asks for the first again each time round, so a result is kept for a while. */
const KEPT_MS = 60_000;

interface Job {
  readonly port: MessagePort;
  /** Nothing while it runs. It has no value if the work failed. */
  outcome?: { readonly value?: unknown };
}

export class Background<Input, Output> {
  private readonly jobs = new Map<string, Job>();

  /** `script` is the host's own. Run as the thread, it must come to this constructor, and do nothing after. */
  constructor(
    private readonly script: string,
    work: (input: Input) => Output,
  ) {
    if (isMainThread) return;
    const { port, input } = workerData as { port: MessagePort; input: Input };
    try {
      port.postMessage({ value: work(input) });
    } catch {
      port.postMessage({});
    }
  }

  /** Nothing if the work is to be done on the spot after all. If it failed, that is how its error is seen. */
  resultOf(key: string, input: Input): Output | undefined {
    if (!Postponed.isAllowed) return undefined;
    const job = this.jobs.get(key) ?? this.start(key, input);
    const isDone = (): boolean =>
      (job.outcome ??= receiveMessageOnPort(job.port)?.message as Job["outcome"]) !== undefined;
    if (!isDone()) throw new Postponed(isDone);
    return job.outcome?.value as Output | undefined;
  }

  private start(key: string, input: Input): Job {
    const { port1, port2 } = new MessageChannel();
    const job: Job = { port: port1 };
    const end = (): void => {
      job.outcome ??= (receiveMessageOnPort(port1)?.message as Job["outcome"]) ?? {};
      port1.close();
      setTimeout(() => this.jobs.get(key) === job && this.jobs.delete(key), KEPT_MS).unref();
    };
    try {
      new Worker(this.script, { workerData: { port: port2, input }, transferList: [port2], execArgv: [] })
        .on("error", end)
        .on("exit", end);
    } catch {
      end();
    }
    this.jobs.set(key, job);
    return job;
  }
}
