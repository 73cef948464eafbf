/**
 * An engine's iterable, as other languages read it: in batches, of which the empty one is the end.
 *
 * Where reading has no effect, batches double in size, so little is read that nobody asked for. Otherwise each has one
 * item. A failure comes after the items before it.
 */

const LARGEST_BATCH = 256;

export abstract class Batching<T> {
  private size = 1;
  private failure: { readonly thrown: unknown } | undefined;
  protected isOver = false;

  constructor(private readonly readsAhead: boolean) {}

  protected wantsMore(batch: readonly T[]): boolean {
    return !this.isOver && batch.length < this.size;
  }

  protected add(batch: T[], step: IteratorResult<T>): void {
    if (step.done) this.isOver = true;
    else batch.push(step.value);
  }

  protected fail(thrown: unknown): void {
    this.isOver = true;
    this.failure = { thrown };
  }

  protected finish(batch: T[]): T[] {
    if (this.readsAhead) this.size = Math.min(2 * this.size, LARGEST_BATCH);
    if (batch.length > 0 || !this.failure) return batch;
    const { thrown } = this.failure;
    this.failure = undefined;
    throw thrown;
  }
}

export class Batches<T> extends Batching<T> {
  private readonly iterator: Iterator<T>;

  constructor(items: Iterable<T>, readsAhead: boolean) {
    super(readsAhead);
    this.iterator = items[Symbol.iterator]();
  }

  nextBatch(): T[] {
    const batch: T[] = [];
    try {
      while (this.wantsMore(batch)) this.add(batch, this.iterator.next());
    } catch (thrown) {
      this.fail(thrown);
    }
    return this.finish(batch);
  }

  dispose(): void {
    if (!this.isOver) this.iterator.return?.();
    this.isOver = true;
  }
}

/** A batch waits for its first item, and then takes only those that are ready. */
export class AsyncBatches<T> extends Batching<T> {
  private readonly controller = new AbortController();
  private readonly iterator: AsyncIterator<T>;
  /** The step that was not ready for the last batch. */
  private step: Promise<IteratorResult<T>> | undefined;
  private lastBatch: Promise<unknown> = Promise.resolve();

  constructor(start: (signal: AbortSignal) => AsyncIterable<T>, readsAhead: boolean) {
    super(readsAhead);
    this.iterator = start(this.controller.signal)[Symbol.asyncIterator]();
  }

  /** Cancelling a batch ends the iteration, since its items would be missed. */
  nextBatch(signal: AbortSignal): Promise<T[]> {
    signal.addEventListener("abort", () => this.dispose());
    const batch = this.lastBatch.then(() => this.gather());
    this.lastBatch = batch.catch(() => {});
    return batch;
  }

  private async gather(): Promise<T[]> {
    const batch: T[] = [];
    let nextTurn: Promise<undefined> | undefined;
    try {
      while (this.wantsMore(batch)) {
        this.step ??= this.iterator.next();
        if (batch.length > 0) nextTurn ??= new Promise((resolve) => setTimeout(() => resolve(undefined)));
        const step = await (nextTurn ? Promise.race([this.step, nextTurn]) : this.step);
        if (!step) break;
        this.step = undefined;
        this.add(batch, step);
      }
    } catch (thrown) {
      this.fail(thrown);
    }
    return this.finish(batch);
  }

  dispose(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.controller.abort();
    // Nobody is left to hear of a failure.
    this.iterator.return?.().catch(() => {});
  }
}
