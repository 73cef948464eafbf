import { getEventListeners } from "node:events";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { Events, type EventSource } from "../../runtime/events.ts";

type Event = { kind: "tick"; count: number } | { kind: "end"; cancelled: boolean };

/** A source that counts to `limit`, once for each `start`. */
class Counter implements EventSource<Event> {
  private count: number | undefined;
  private cancelled = false;

  constructor(private readonly limit: number) {}

  get isBusy() {
    return this.count !== undefined;
  }

  start() {
    [this.count, this.cancelled] = [0, false];
    return this;
  }

  nextEvent(): Event | undefined {
    if (this.count === undefined) return undefined;
    if (this.count < this.limit && !this.cancelled) return { kind: "tick", count: ++this.count };
    this.count = undefined;
    return { kind: "end", cancelled: this.cancelled };
  }

  cancel() {
    this.cancelled = true;
  }
}

const counting = (limit = 3) => ({ events: new Events<Event>(["tick", "end"]), counter: new Counter(limit) });
const never = () => new Promise(() => {});

describe("a task", () => {
  it("waits for each listener in turn, and resolves to its last event", async () => {
    const { events, counter } = counting(2);
    const log: string[] = [];
    events.on("tick", async ({ count }) => {
      await new Promise(setImmediate);
      log.push(`slow ${count}`);
    });
    events.on("tick", ({ count }) => log.push(`quick ${count}`));
    expect(await events.run(counter.start(), "end", {})).toEqual({ kind: "end", cancelled: false });
    expect(log).toEqual(["slow 1", "quick 1", "slow 2", "quick 2"]);
  });

  it("tells a listener that was added just after the call of every event", async () => {
    const { events, counter } = counting();
    const running = events.run(counter.start(), "end", {});
    const listener = vi.fn();
    events.on("tick", listener);
    await running;
    expect(listener).toHaveBeenCalledTimes(3);
  });

  it("stops telling a listener that was removed, even in the middle of an event", async () => {
    const { events, counter } = counting();
    const listener = vi.fn();
    events.on("tick", ({ count }) => count === 2 && remove());
    const remove = events.on("tick", listener);
    await events.run(counter.start(), "end", {});
    expect(listener).toHaveBeenCalledTimes(1);
  });

  it.each(["setImmediate", "a message channel"])("lets the event loop run, through %s", async (means) => {
    if (means !== "setImmediate") vi.stubGlobal("setImmediate", undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    const { events, counter } = counting(Infinity);
    // Only a turn of the event loop can end this task.
    const ended = await events.run(counter.start(), "end", { signal: AbortSignal.timeout(0) });
    expect(ended.cancelled).toBe(true);
  });

  it("ends on abort while a listener keeps it waiting, and still tells of its last event", async () => {
    const { events, counter } = counting();
    const controller = new AbortController();
    const onEnd = vi.fn(never);
    events.on("tick", () => (setImmediate(() => controller.abort()), never()));
    events.on("end", onEnd);
    expect((await events.run(counter.start(), "end", controller)).cancelled).toBe(true);
    expect(onEnd).toHaveBeenCalledOnce();
  });

  it("does no work under a signal that is aborted already", async () => {
    const { events, counter } = counting();
    const listener = vi.fn();
    events.on("tick", listener);
    expect((await events.run(counter.start(), "end", { signal: AbortSignal.abort() })).cancelled).toBe(true);
    expect(listener).not.toHaveBeenCalled();
  });

  it("leaves nothing on a signal that outlives it", async () => {
    const { events, counter } = counting();
    const { signal } = new AbortController();
    await events.run(counter.start(), "end", { signal });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  it("rejects with what a listener throws, and leaves its source free", async () => {
    const { events, counter } = counting(Infinity);
    events.on("tick", () => Promise.reject(new Error("No dialog.")));
    await expect(events.run(counter.start(), "end", {})).rejects.toThrow("No dialog.");
    expect(counter.isBusy).toBe(false);
  });

  it("does not cancel the task that a listener of its last event began", async () => {
    const { events, counter } = counting();
    const controller = new AbortController();
    let second: Promise<Event> | undefined;
    const remove = events.on("end", () => {
      remove();
      second = events.run(counter.start(), "end", {});
      controller.abort();
    });
    await events.run(counter.start(), "end", controller);
    expect(await second).toEqual({ kind: "end", cancelled: false });
  });

  it("refuses a controller in place of its signal, and leaves its source free", async () => {
    const { events, counter } = counting();
    const signal = new AbortController() as unknown as AbortSignal;
    await expect(events.run(counter.start(), "end", { signal })).rejects.toThrow("must be an AbortSignal");
    expect(counter.isBusy).toBe(false);
  });
});

it("refuses to listen for an event that does not exist, or with no function", () => {
  const { events } = counting();
  expect(() => events.on("tock" as "tick", () => {})).toThrow("must be one of tick, end, not tock");
  expect(() => events.on("tick", undefined as never)).toThrow("must be a function");
});
