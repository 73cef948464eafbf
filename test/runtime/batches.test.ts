import { expect, test } from "vitest";
import { AsyncBatches, Batches } from "../../runtime/batches.ts";

const NEVER = new AbortController().signal;

function* upTo(last: number) {
  for (let number = 1; number <= last; number++) yield number;
  throw new Error("No more.");
}

test("batches double, and a failure comes once, after the items before it", () => {
  const batches = new Batches(upTo(5), true);
  expect([1, 2, 3].map(() => batches.nextBatch())).toEqual([[1], [2, 3], [4, 5]]);
  expect(() => batches.nextBatch()).toThrow("No more.");
  expect(batches.nextBatch()).toEqual([]);
});

test("an iterator with an effect is never read ahead", () => {
  const batches = new Batches(upTo(5), false);
  expect([1, 2, 3].map(() => batches.nextBatch())).toEqual([[1], [2], [3]]);
});

test("an async batch does not wait for more than its first item, and loses none", async () => {
  let release = () => {};
  const batches = new AsyncBatches(async function* () {
    yield* [1, 2];
    await new Promise<void>((resolve) => (release = resolve));
    yield 3;
  }, true);
  expect(await Promise.all([batches.nextBatch(NEVER), batches.nextBatch(NEVER)])).toEqual([[1], [2]]);
  release();
  expect([await batches.nextBatch(NEVER), await batches.nextBatch(NEVER)]).toEqual([[3], []]);
});

test("cancelling a batch tells the engine", () => {
  const [controller, signals] = [new AbortController(), [] as AbortSignal[]];
  const start = (signal: AbortSignal) => (
    signals.push(signal),
    (async function* () {
      yield 1;
    })()
  );
  void new AsyncBatches(start, true).nextBatch(controller.signal);
  controller.abort();
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
});
