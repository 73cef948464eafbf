/**
 * Listeners and promises, on top of an object that can only be polled.
 *
 * The engine is synchronous: each poll does a bounded slice of a task and says what happened. Here that
 * becomes a loop that hands each event to its listeners, waits for them, and lets the event loop run
 * every few milliseconds. However the loop ends, the task has been seen to its last event, so the object
 * is free for the next.
 */
import * as expect from "./arguments.ts";
import { nextTurn, SLICE_MILLISECONDS } from "./turns.ts";

/** If it returns a promise, the task waits for that. */
export type Listener<Event> = (event: Event) => unknown;

export interface TaskOptions {
  /** Cancels the task, even while a listener is being waited for. Its last event is still the result. */
  readonly signal?: expect.Signal;
}

export interface EventSource<Event> {
  /** Nothing when no task is under way. */
  nextEvent(): Event | undefined;
  /** Makes the task's last event come soon. */
  cancel(): void;
}

/** One task, from the call that started it to its last event. */
class Task<Event> {
  private isOver = false;
  private isCancelled = false;
  private stopWaiting: (() => void) | undefined;

  constructor(
    private readonly source: EventSource<Event>,
    private readonly isLast: (event: Event) => boolean,
  ) {}

  poll(): Event {
    const event = this.source.nextEvent();
    this.isOver = event === undefined || this.isLast(event);
    if (event === undefined) throw new Error("The task ended without its last event.");
    return event;
  }

  /** Once the task is over, the source may have begun another, which is not this one's to cancel. */
  readonly cancel = (): void => {
    if (!this.isOver) this.source.cancel();
    this.isCancelled = true;
    this.stopWaiting?.();
  };

  /** Waits for what a listener returned, or until the task is cancelled. */
  waitFor(reply: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      Promise.resolve(reply).then(resolve, reject);
      this.stopWaiting = () => resolve(undefined);
      if (this.isCancelled) this.stopWaiting();
    });
  }

  /** Ends the task without telling the listeners. */
  abandon(): void {
    this.cancel();
    while (!this.isOver) {
      const event = this.source.nextEvent();
      this.isOver = event === undefined || this.isLast(event);
    }
  }
}

export class Events<Event extends { readonly kind: string }> {
  /** Each entry is an object of its own, so that one function can listen twice and be removed once. */
  private readonly entries = new Set<{ readonly kind: string; readonly listener: Listener<Event> }>();
  private readonly tasks = new Set<Task<Event>>();

  /** `kinds` are those that can be listened for. */
  constructor(private readonly kinds: readonly Event["kind"][]) {}

  on<Kind extends Event["kind"]>(kind: Kind, listener: Listener<Extract<Event, { kind: Kind }>>): () => void {
    const entry = {
      kind: expect.choice(kind, "kind", this.kinds),
      listener: expect.callback(listener, "listener") as Listener<Event>,
    };
    this.entries.add(entry);
    return () => void this.entries.delete(entry);
  }

  /** Sees through the task that `source` has just begun. If a listener throws, it cancels and rejects. */
  async run<Kind extends Event["kind"]>(
    source: EventSource<Event>,
    until: Kind,
    options: TaskOptions,
  ): Promise<Extract<Event, { kind: Kind }>> {
    const isLast = (event: Event): event is Extract<Event, { kind: Kind }> => event.kind === until;
    const task = new Task(source, isLast);
    let signal: expect.Signal | undefined;
    this.tasks.add(task);
    try {
      signal = expect.signal(expect.record(options, "task").signal, "signal");
      signal?.addEventListener("abort", task.cancel);
      if (signal?.aborted) task.cancel();
      // No listener runs before the caller has its promise.
      await Promise.resolve();
      for (let pauseAt = performance.now() + SLICE_MILLISECONDS; ;) {
        const event = task.poll();
        for (const entry of [...this.entries]) {
          if (entry.kind === event.kind && this.entries.has(entry)) await task.waitFor(entry.listener(event));
        }
        if (isLast(event)) return event;
        if (performance.now() >= pauseAt) {
          await nextTurn();
          pauseAt = performance.now() + SLICE_MILLISECONDS;
        }
      }
    } finally {
      signal?.removeEventListener("abort", task.cancel);
      this.tasks.delete(task);
      task.abandon();
    }
  }

  /** Cancels the task under way, which then ends without a word to any listener. */
  close(): void {
    this.entries.clear();
    for (const task of this.tasks) task.cancel();
  }
}
