/** The worker's side of the Promise form: it makes each call on the ordinary API, which checks it as usual. */
import { settle } from "../result.ts";
import { Wrapper } from "../wrapper.ts";
import { Callbacks, Side } from "./callbacks.ts";
import {
  type FromWorker,
  isReference,
  type Line,
  type Port,
  type Shared,
  type Target,
  type ToWorker,
} from "./messages.ts";

type Members = Record<PropertyKey, (...args: unknown[]) => unknown>;

class Server {
  /** An iterator is under the negative of its call's number. */
  private readonly objects = new Map<number, object>();
  /** What stops each task and each listener, and what ends the wait for each event to be heard. */
  private readonly stoppers = new Map<number, () => void>();
  private readonly hearings = new Map<number, (failed: boolean) => void>();
  private readonly callbacks: Callbacks;
  private lastId = 0;

  constructor(
    private readonly api: object,
    private readonly port: Port,
    line: Line,
    library: Shared,
  ) {
    this.callbacks = new Callbacks(line, Side.Worker, library, {
      refer: (object) => this.referenceTo(object),
      adopt: (object) => (isReference(object) ? this.objects.get(object["the object"]) : undefined),
    });
    process.on("exit", () => this.callbacks.end());
  }

  receive(message: Exclude<ToWorker, { kind: "line" }>): void {
    switch (message.kind) {
      case "call":
        return void this.answer(message);
      case "listen": {
        const stop = (this.objects.get(message.object) as Members).on(message.event, (event: unknown) =>
          this.tell(message.id, event),
        );
        return void this.stoppers.set(message.id, stop as () => void);
      }
      case "stop":
        this.stoppers.get(message.id)?.();
        return void this.stoppers.delete(message.id);
      case "heard":
        this.hearings.get(message.id)?.(message.failed);
        return void this.hearings.delete(message.id);
      case "forget":
        if (message.dispose)
          (this.objects.get(message.object) as Partial<Disposable> | undefined)?.[Symbol.dispose]?.();
        return void this.objects.delete(message.object);
    }
  }

  private send(message: FromWorker): void {
    this.port.postMessage(message);
  }

  private holderOf({ object, className }: Target): Members {
    if (object !== undefined) return this.objects.get(object) as Members;
    return (className === undefined ? this.api : (this.api as Members)[className]) as Members;
  }

  private referenceTo(object: object): unknown {
    if (!(object instanceof Wrapper)) return undefined;
    this.objects.set(++this.lastId, object);
    return {
      "the object": this.lastId,
      className: Object.entries(this.api).find(([, each]) => each === object.constructor)?.[0],
    };
  }

  private async answer(call: Extract<ToWorker, { kind: "call" }>): Promise<void> {
    const { id, name, hasObjects, task, iterates, access } = call;
    try {
      const args = hasObjects ? (this.callbacks.unpack(call.args) as unknown[]) : [...call.args];
      if (task) {
        const controller = new AbortController();
        if (task.isAborted) controller.abort();
        this.stoppers.set(id, () => controller.abort());
        args.splice(task.place, 0, { signal: controller.signal });
      }
      const holder = this.holderOf(call);
      if (access === "set") Object.assign(holder, { [name]: args[0] });
      const returned = access ? access === "get" && holder[name] : holder[name](...args);
      const value =
        access === "set" ? undefined : settle(returned instanceof Promise ? await returned : returned);
      if (iterates) this.objects.set(-id, value as object);
      this.send({
        kind: "outcome",
        id,
        outcome: { value: iterates ? id : hasObjects ? this.callbacks.pack(value) : value },
      });
    } catch (thrown) {
      this.send({ kind: "outcome", id, outcome: this.callbacks.failureOf(thrown) });
    }
    // An iterator can be cancelled for as long as it lasts.
    if (!iterates) this.stoppers.delete(id);
  }

  /** The task waits until the listener, on the other side, is done. */
  private tell(listener: number, event: unknown): Promise<void> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.hearings.set(id, (failed) => (failed ? reject({ listener }) : resolve()));
      this.send({ kind: "event", id, listener, event: this.callbacks.pack(event) });
    });
  }
}

/** `api` is the module of the ordinary API, joined to its engine. */
export function serve(api: object, port: Port, library: Shared): void {
  let server: Server | undefined;
  port.on("message", (detail) => {
    const message = detail as ToWorker;
    if (message.kind === "line") server = new Server(api, port, message.line, library);
    else server?.receive(message);
  });
}
