/** What the asynchronous calls and the iterators of a generated TypeScript API stand on. */
import * as expect from "./arguments.ts";
import type { TaskOptions } from "./events.ts";

/** Runs `work`, and rejects as soon as `signal` is aborted, whether or not the work heeds that. */
async function unlessAborted<T>(
  signal: expect.Signal | undefined,
  cancel: () => Error,
  work: () => T | Promise<T>,
): Promise<T> {
  if (signal?.aborted) throw cancel();
  let abort = (): void => {};
  const aborted = new Promise<never>((_resolve, reject) => (abort = () => reject(cancel())));
  signal?.addEventListener("abort", abort);
  try {
    return await Promise.race([aborted, work()]);
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

function signalOf(task: TaskOptions): expect.Signal | undefined {
  return expect.signal(expect.record(task, "task").signal, "signal");
}

/** The engine always gets a signal, and one of this realm's. */
export function cancellable<T>(
  task: TaskOptions,
  cancelled: () => Error,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  return unlessAborted(
    signalOf(task),
    () => (controller.abort(), cancelled()),
    () => work(controller.signal),
  );
}

export function* iterate<T, U>(items: Iterable<T>, convert: (item: T) => U): IterableIterator<U> {
  for (const item of items) yield convert(item);
}

export async function* iterateAsync<T, U>(
  task: TaskOptions,
  cancelled: () => Error,
  start: (signal: AbortSignal) => AsyncIterable<T>,
  convert: (item: T) => U,
): AsyncIterableIterator<U> {
  const [signal, controller] = [signalOf(task), new AbortController()];
  const iterator = start(controller.signal)[Symbol.asyncIterator]();
  let isOver = false;
  try {
    for (;;) {
      const step = await unlessAborted(signal, cancelled, () => iterator.next());
      if ((isOver = step.done === true)) return;
      yield convert(step.value as T);
    }
  } finally {
    if (!isOver) {
      controller.abort();
      const closing = iterator.return?.();
      // After a cancellation the engine may still be busy with a step, which is not waited for.
      if (signal?.aborted) closing?.catch(() => {});
      else await closing;
    }
  }
}
