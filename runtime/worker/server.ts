/** The worker's side of the Promise form: it makes each call on the ordinary API, which checks it as usual. */
import { LibraryError } from "../error.ts";
import { settle } from "../result.ts";
import { Wrapper } from "../wrapper.ts";
import {
  type FromWorker,
  isReference,
  type Outcome,
  type Port,
  replacing,
  type Target,
  type ToWorker,
} from "./messages.ts";

type Members = Record<PropertyKey, (...args: unknown[]) => unknown>;

function outcomeOf(thrown: unknown): Outcome {
  if (!(thrown instanceof LibraryError)) return { thrown };
  const { code, message, parameters, file } = thrown as LibraryError;
  return { failure: { code, message, parameters, file } };
}

class Server {
  /** An iterator is under the negative of its call's number. */
  private readonly objects = new Map<number, object>();
  /** What stops each task and each listener, and what ends the wait for each event to be heard. */
  private readonly stoppers = new Map<number, () => void>();
  private readonly hearings = new Map<number, (failed: boolean) => void>();
  private lastId = 0;

  constructor(
    private readonly api: object,
    private readonly port: Port,
  ) {}

  receive(message: ToWorker): void {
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

  private referring(value: unknown): unknown {
    return replacing(value, (object) => {
      if (!(object instanceof Wrapper)) return undefined;
      this.objects.set(++this.lastId, object);
      return {
        "the object": this.lastId,
        className: Object.entries(this.api).find(([, each]) => each === object.constructor)?.[0],
      };
    });
  }

  private async answer(call: Extract<ToWorker, { kind: "call" }>): Promise<void> {
    const { id, name, hasObjects, task, iterates, access } = call;
    try {
      const own = (object: object): unknown =>
        isReference(object) ? this.objects.get(object["the object"]) : undefined;
      const args = hasObjects ? (replacing(call.args, own) as unknown[]) : [...call.args];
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
        outcome: { value: iterates ? id : hasObjects ? this.referring(value) : value },
      });
    } catch (thrown) {
      this.send({ kind: "outcome", id, outcome: outcomeOf(thrown) });
    }
    // An iterator can be cancelled for as long as it lasts.
    if (!iterates) this.stoppers.delete(id);
  }

  /** The task waits until the listener, on the other side, is done. */
  private tell(listener: number, event: unknown): Promise<void> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.hearings.set(id, (failed) => (failed ? reject({ listener }) : resolve()));
      this.send({ kind: "event", id, listener, event: this.referring(event) });
    });
  }
}

/** `api` is the module of the ordinary API, joined to its engine. */
export function serveWorker(api: object, port: Port): void {
  const server = new Server(api, port);
  port.on("message", (message) => server.receive(message as ToWorker));
}
