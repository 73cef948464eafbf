/**
 * Shares a list of tasks between this thread and workers.
 *
 * Every thread takes its next task from one shared counter, so a worker that is slow to start simply does
 * fewer. Starting and warming up take a while, so none is started until the tasks done so far show that enough
 * work is left. A worker runs this same command line, and so has the same configuration.
 */
import { availableParallelism } from "node:os";
import { parentPort, Worker } from "node:worker_threads";
import type { Inspector } from "./inspector.ts";

/** Milliseconds of work that show the pace, and that must be left for each worker. */
const TRIAL = 200;
const WORTH_A_WORKER = 1200;
/** Each has its own copy of the dictionary. */
const MOST_THREADS = 8;

type Task = "survey" | "censusOf" | "inspect";
type Given<T extends Task> = Parameters<Inspector[T]>[0];
type Answer<T extends Task> = ReturnType<Inspector[T]>;
type Answered<T extends Task> = [index: number, answer: Answer<T>];

interface Order<T extends Task> {
  readonly task: T;
  readonly items: readonly Given<T>[];
  /** The index of the next item that nobody has taken. */
  readonly next: Int32Array;
}

function* carryOut<T extends Task>(order: Order<T>, inspector: Inspector): Generator<Answered<T>> {
  const work = inspector[order.task].bind(inspector) as (item: Given<T>) => Answer<T>;
  for (let index; (index = Atomics.add(order.next, 0, 1)) < order.items.length;)
    yield [index, work(order.items[index])];
}

/** A worker's whole life. It answers only an order of which it did some part. */
export function serve(inspector: Inspector): void {
  parentPort?.on("message", (order: Order<Task>) => {
    const answers = [...carryOut(order, inspector)];
    if (answers.length > 0) parentPort?.postMessage(answers);
  });
}

/** How long one task takes, lately. The first trial is not counted, since the code is still being compiled. */
class Pace {
  private spent = 0;
  private tasks = 0;
  private trials = 0;
  private latest = 0;

  /** Hears of one more task. Gives 0 until the pace is known. */
  after(milliseconds: number): number {
    this.spent += milliseconds;
    this.tasks++;
    if (this.spent >= TRIAL) {
      if (this.trials++ > 0) this.latest = this.spent / this.tasks;
      this.spent = this.tasks = 0;
    }
    return this.latest;
  }
}

export class WorkerPool {
  private readonly paces = { survey: new Pace(), censusOf: new Pace(), inspect: new Pace() };
  private readonly workers: Worker[] = [];
  /** One core is left to V8's compiler, without which a second thread is slower than none. */
  private readonly most = Math.max(1, Math.min(availableParallelism() - 1, MOST_THREADS));
  private onAnswers: ((answers: Answered<Task>[]) => void) | undefined;
  private onFailure: ((error: Error) => void) | undefined;

  /** With `jobs`, that many threads work from the start. */
  constructor(
    private readonly inspector: Inspector,
    private readonly jobs?: number,
  ) {}

  /** The answer for each item. `later` is how many more such items are known to be coming. */
  async map<T extends Task>(
    task: T,
    items: readonly Given<T>[],
    later: number,
    onProgress: (taken: number) => void,
  ): Promise<Answer<T>[]> {
    const order: Order<T> = { task, items, next: new Int32Array(new SharedArrayBuffer(4)) };
    const answers = new Array<Answer<T>>(items.length);
    let done = 0;
    const record = ([index, answer]: Answered<T>): void => {
      answers[index] = answer;
      done++;
    };
    for (const worker of this.workers) worker.postMessage(order);
    this.grow(Math.min(this.jobs ?? 1, items.length), order);
    // The finer clock would load several of Node's modules, and a pace is summed over many tasks.
    let before = Date.now();
    for (const answered of carryOut(order, this.inspector)) {
      record(answered);
      const taken = answered[0] + 1;
      const now = Date.now();
      const pace = this.paces[task].after(now - before);
      before = now;
      const useful = 1 + Math.floor((pace * (items.length - taken + later)) / WORTH_A_WORKER);
      if (this.jobs === undefined) this.grow(Math.min(this.most, useful), order);
      onProgress(taken);
    }
    if (done < items.length) {
      await new Promise<void>((resolve, reject) => {
        this.onFailure = reject;
        this.onAnswers = (theirs) => {
          (theirs as Answered<T>[]).forEach(record);
          if (done === items.length) resolve();
        };
      });
    }
    return answers;
  }

  close(): void {
    for (const worker of this.workers.splice(0)) void worker.terminate();
  }

  private grow(threads: number, order: Order<Task>): void {
    while (this.workers.length + 1 < threads) {
      const worker = new Worker(new URL(import.meta.url), { argv: process.argv.slice(2) });
      worker.on("message", (answers: Answered<Task>[]) => this.onAnswers?.(answers));
      worker.on("error", (error) => this.onFailure?.(error));
      worker.postMessage(order);
      this.workers.push(worker);
    }
  }
}
