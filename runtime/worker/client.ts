/** What the Promise form of an API stands on: calls are messages to a worker, which starts with the first. */
import * as expect from "../arguments.ts";
import { messageOf } from "../error.ts";
import type { Listener, TaskOptions } from "../events.ts";
import "../wrapper.ts";
import { Callbacks, newLine, Side } from "./callbacks.ts";
import {
  type FromWorker,
  isReference,
  type Port,
  type Shared,
  type Target,
  type ToWorker,
} from "./messages.ts";

export interface WorkerThread extends Port {
  /** Whether it keeps the program running. */
  ref(): void;
  unref(): void;
}

/** What the generator makes of a spec for the client. */
export interface Remoted extends Shared {
  readonly classes: Readonly<Record<string, new (place: Place) => RemoteObject>>;
}

/** Which worker has an object, and under what number. It has none once the object is disposed. */
export interface Place {
  readonly client: Client;
  readonly worker: WorkerThread;
  id?: number;
}

let placeOf: (object: RemoteObject) => Place;

export class RemoteObject {
  readonly #place: Place;

  /** Objects are made by their class's static methods. */
  constructor(place: Place) {
    if (!(place?.client instanceof Client))
      throw new TypeError(`A ${new.target.name} is made by a static method, not with "new".`);
    this.#place = place;
  }

  /** Lets go of what this object holds, after the calls that have been made. Using it afterwards rejects. */
  [Symbol.dispose](): void {
    forget(this.#place, true);
  }

  static {
    placeOf = (object) => object.#place;
  }
}

function send(worker: WorkerThread, message: ToWorker): void {
  worker.postMessage(message);
}

function forget(place: Place, dispose: boolean): void {
  if (place.id !== undefined) send(place.worker, { kind: "forget", object: place.id, dispose });
  place.id = undefined;
}

const collected = new FinalizationRegistry<Place>((place) => forget(place, false));

interface Pending {
  resolve(value: unknown): void;
  reject(thrown: unknown): void;
  readonly hasObjects: boolean;
}

export interface Call {
  /** An object, the name of a class, or nothing for a function. */
  readonly on?: RemoteObject | string;
  readonly hasObjects?: boolean;
  readonly task?: TaskOptions;
  /** How many arguments follow the task's options in the ordinary API. */
  readonly afterTask?: number;
  readonly access?: "get" | "set";
  readonly iterates?: boolean;
}

export class Client {
  private start: (() => WorkerThread) | undefined;
  private worker: WorkerThread | undefined;
  private callbacks: Callbacks | undefined;
  private readonly pending = new Map<number, Pending>();
  private readonly listeners = new Map<number, { listener: Listener<never>; thrown?: unknown }>();
  private lastId = 0;

  constructor(private readonly library: Remoted) {}

  /** Each platform's entry file does this once. The worker must call `serveWorker`. */
  bind(start: () => WorkerThread): void {
    this.start = start;
  }

  async call<T>(
    name: string,
    given: readonly unknown[],
    { on, hasObjects = false, task, afterTask = 0, access, iterates }: Call = {},
  ): Promise<T> {
    const [worker, id] = [this.running(), ++this.lastId];
    const signal = task && expect.signal(expect.record(task, "task").signal, "signal");
    const target: Target = typeof on === "object" ? { object: this.idOf(on), name } : { className: on, name };
    const args = hasObjects ? (this.callbacks?.pack(given) as unknown[]) : given;
    send(worker, {
      kind: "call",
      id,
      ...target,
      args,
      hasObjects,
      task: task && { isAborted: signal?.aborted ?? false, place: args.length - afterTask },
      access,
      iterates,
    });
    const stop = (): void => send(worker, { kind: "stop", id });
    signal?.addEventListener("abort", stop);
    worker.ref();
    try {
      return (await new Promise((resolve, reject) =>
        this.pending.set(id, { resolve, reject, hasObjects }),
      )) as T;
    } finally {
      signal?.removeEventListener("abort", stop);
      this.pending.delete(id);
      if (this.pending.size === 0) worker.unref();
    }
  }

  /** A call whose result is an iterator. It is made when the first item is asked for. */
  async *iterate<T>(name: string, given: readonly unknown[], how: Call): AsyncIterableIterator<T> {
    const id = await this.call<number>(name, given, { ...how, iterates: true });
    const place = { client: this, worker: this.running(), id: -id };
    const [on, signal] = [new RemoteObject(place), how.task?.signal];
    const stop = (): void => send(place.worker, { kind: "stop", id });
    const step = (method: string): Promise<IteratorResult<T>> =>
      this.call(method, [], { on, hasObjects: true });
    signal?.addEventListener("abort", stop);
    try {
      for (let next = await step("next"); !next.done; next = await step("next")) yield next.value;
    } finally {
      signal?.removeEventListener("abort", stop);
      await step("return");
      stop();
      forget(place, false);
    }
  }

  listen(object: RemoteObject, event: string, listener: Listener<never>): () => void {
    const [{ worker }, id] = [placeOf(object), ++this.lastId];
    this.listeners.set(id, { listener: expect.callback(listener, "listener") });
    send(worker, { kind: "listen", id, object: this.idOf(object), event });
    return () => void (this.listeners.delete(id) && send(worker, { kind: "stop", id }));
  }

  private idOf(object: RemoteObject): number {
    const { worker, id } = placeOf(object);
    if (id === undefined) throw new TypeError("This object has been disposed.");
    if (worker !== this.worker) throw this.library.unavailable("The worker that had this object has ended.");
    return id;
  }

  private running(): WorkerThread {
    if (this.worker) return this.worker;
    if (!this.start)
      throw new Error("No worker is bound. Import the package's entry point, not a generated file.");
    const worker = (this.worker = this.start());
    const [own, line] = newLine();
    const callbacks = (this.callbacks = new Callbacks(own, Side.Client, this.library, {
      refer: (object) =>
        object instanceof RemoteObject ? { "the object": this.idOf(object), className: "" } : undefined,
      adopt: (object) => this.adopted(worker, object),
    }));
    worker.postMessage({ kind: "line", line } satisfies ToWorker, [line.port as never]);
    const end = (cause: unknown): void => {
      callbacks.end();
      if (this.worker !== worker) return;
      this.worker = undefined;
      for (const { reject } of this.pending.values())
        reject(this.library.unavailable(`The worker has ended: ${messageOf(cause)}`));
    };
    worker.on("message", (message) => void this.receive(worker, callbacks, message as FromWorker));
    worker.on("error", end);
    worker.on("exit", end);
    worker.unref();
    return worker;
  }

  private adopted(worker: WorkerThread, object: object): RemoteObject | undefined {
    if (!isReference(object)) return undefined;
    const place = { client: this, worker, id: object["the object"] };
    const made = new this.library.classes[object.className](place);
    collected.register(made, place);
    return made;
  }

  private async receive(worker: WorkerThread, callbacks: Callbacks, message: FromWorker): Promise<void> {
    if (message.kind === "event") {
      const entry = this.listeners.get(message.listener);
      let failed = false;
      try {
        await entry?.listener(callbacks.unpack(message.event) as never);
      } catch (thrown) {
        failed = true;
        if (entry) entry.thrown = thrown;
      }
      return send(worker, { kind: "heard", id: message.id, failed });
    }
    const pending = this.pending.get(message.id);
    try {
      const value = callbacks.settle(message.outcome);
      pending?.resolve(pending.hasObjects ? callbacks.unpack(value) : value);
    } catch (thrown) {
      // A task that one of our listeners ended has only that listener's number to show for it.
      const culprit = this.listeners.get((thrown as { listener?: number } | undefined)?.listener ?? 0);
      pending?.reject(culprit ? culprit.thrown : thrown);
    }
  }
}
