/** Long work in slices, between which the event loop runs. */

/** Well within a frame of a display, and long enough that pausing costs little. */
export const SLICE_MILLISECONDS = 4;

/** A timer would do, but browsers delay nested timers by 4 ms, and those of a hidden page by a second. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** As `items.map(work)`, for an async call. It stops once `signal` is aborted. */
export async function mapInSlices<T, U>(
  items: readonly T[],
  signal: AbortSignal,
  work: (item: T) => U,
): Promise<U[]> {
  const results: U[] = [];
  for (let pauseAt = 0; results.length < items.length; results.push(work(items[results.length]))) {
    if (performance.now() < pauseAt) continue;
    await nextTurn();
    signal.throwIfAborted();
    pauseAt = performance.now() + SLICE_MILLISECONDS;
  }
  return results;
}
