/**
 * Answers the C library's requests. The two sides take turns, a message each.
 *
 *     request    u32 operation, u8 form, u32 count of objects, f64 id for the object that it makes,
 *                an f64 id for each object (the receiver first), then the other arguments
 *     reply      u8 0 and the result, or u8 1 and an error
 *     postponed  u8 3, u32 ticket: the client asks READY until that is true, and sends the request again
 *     callback   u8 2, u32 operation, the two u64 that name the implementation, then the arguments
 *
 * The reply to an asynchronous call says only that it has started. tasks.ts has the rest.
 *
 * The host may send a callback in place of a reply. The client then makes any requests that it likes, and ends
 * with the request RETURN, whose arguments are a reply.
 */
import { type ErrorKind, LibraryError, messageOf } from "../error.ts";
import type { ClassInfo, Misuse } from "../flat/entry.ts";
import type { Snapshots } from "../snapshots.ts";
import { BUNDLE, HostCall, type HostState } from "./call.ts";
import { type ErrorClass, readError, writeError } from "./errors.ts";
import { SnapshotOperations } from "./snapshots.ts";
import { Tasks } from "./tasks.ts";
import { WireError, type WireReader, type WireWriter } from "./wire.ts";

const [SUCCESS, FAILURE, CALLBACK, POSTPONED] = [0, 1, 2, 3];
const RETURN = 7;

export type Operation = (call: HostCall) => void;

/** Calls one method of the client's implementation of an interface. */
export type CallBack = <T>(
  operation: number,
  write: (call: HostCall) => void,
  read: (call: HostCall) => T,
) => T;

/** What the generator makes of a spec for the host. */
export interface Served {
  readonly checksum: string;
  readonly operations: readonly Operation[];
  /** Whether any is asynchronous. */
  readonly hasTasks: boolean;
  /** For each interface: how to make an object that passes its calls on to the client. */
  readonly interfaces: readonly {
    readonly info: ClassInfo<object>;
    readonly proxy: (callBack: CallBack) => object;
  }[];
  readonly classes: readonly ClassInfo<unknown>[];
  readonly errorKinds: readonly ErrorKind[];
  readonly errorClass: ErrorClass;
  readonly misuse: Misuse;
  readonly engineBug: (detail: string) => LibraryError;
}

/** The process at the other end. */
export interface Client {
  readonly request: WireReader;
  readonly reply: WireWriter;
  /** Sends `reply`, and waits until the client's next message is in `request`. */
  exchange(): void;
  /** Takes on its users and groups. False if it cannot. */
  become(ids: Uint32Array): boolean;
  setUmask(mask: number): void;
  /** Tells it that an asynchronous call has settled. */
  announce(ticket: number): void;
  /** Takes on its current folder and environment, which are part of what its calls mean. */
  enter(folder: string, variables: readonly string[]): void;
}

/** What background.ts throws for a call whose slow work is still under way. */
export class Postponed extends Error {
  /** Not once a callback has run, which would run again. */
  static isAllowed = false;

  constructor(readonly isReady: () => boolean) {
    super("The call is postponed.");
  }
}

export class Dispatcher {
  private readonly postponed = new Map<number, Postponed>();
  private lastTicket = 0;
  private readonly state: HostState;
  private readonly operations: readonly Operation[];
  /** One for each depth of calls within callbacks. */
  private readonly calls: HostCall[] = [];
  private depth = 0;
  /** The callback that the client is running now. */
  private running: HostCall | undefined;
  /** An implementation that is passed twice is one object to the engine, which may look for it in a set. */
  private readonly proxies = new Map<bigint, WeakRef<object>>();
  private readonly collected = new FinalizationRegistry<bigint>((number) => {
    if (!this.proxies.get(number)?.deref()) this.proxies.delete(number);
  });

  constructor(
    private readonly served: Served,
    private readonly client: Client,
    snapshots?: Snapshots,
  ) {
    const { request, reply } = client;
    const saving = new SnapshotOperations(snapshots, served.classes);
    const tasks = new Tasks<HostCall>((ticket) => client.announce(ticket));
    this.state = { request, reply, objects: new Map(), tasks, misuse: served.misuse };
    // In the order of BuiltinOperation in native/library.h.
    this.operations = [
      () => {
        reply.string(served.checksum);
        reply.bool(snapshots !== undefined);
      },
      (call) => call.release(),
      () =>
        client.enter(
          request.string(),
          request.list(() => request.string()),
        ),
      (call) => reply.unsigned(call.encoding.width),
      (call) => this.implement(call),
      (call) => {
        const part = call.object(BUNDLE).at(request.unsigned());
        if (!part) throw served.misuse("The result has no such object.");
        call.made(part.info, part.target);
      },
      (call) => call.made(BUNDLE, this.running?.bundle ?? []),
      () => {
        throw served.misuse("No callback is running.");
      },
      () => {
        const ids: number[] = [];
        while (!request.isAtEnd) ids.push(request.unsigned());
        if (!client.become(Uint32Array.from(ids))) throw served.misuse("The host cannot become that user.");
      },
      () => client.setUmask(request.unsigned()),
      () => reply.bool(this.isReady(request.unsigned())),
      (call) => saving.save(call),
      (call) => saving.fetch(call),
      (call) => saving.part(call),
      (call) => saving.restore(call),
      (call) => {
        if (!tasks.collect(request.double(), call)) throw served.misuse("The call has no result to take.");
      },
      () => tasks.cancel(request.double()),
      ...served.operations,
    ];
  }

  /** Whether the engine has work of its own under way. */
  get isBusy(): boolean {
    return this.state.tasks.areRunning;
  }

  /** Carries out the request that the client has sent, and writes the reply. It never throws. */
  answer(): void {
    const { request, reply } = this.state;
    const call = (this.calls[this.depth++] ??= new HostCall(this.state));
    Postponed.isAllowed = this.depth === 1;
    reply.restart();
    try {
      const operation = this.operations.at(request.unsigned());
      if (!operation) throw this.served.misuse("There is no such operation.");
      call.begin();
      reply.byte(SUCCESS);
      operation(call);
    } catch (thrown) {
      reply.restart();
      reply.byte(thrown instanceof Postponed ? POSTPONED : FAILURE);
      if (!(thrown instanceof Postponed)) writeError(reply, this.errorFor(thrown), this.served.errorKinds);
      else {
        this.postponed.set(++this.lastTicket, thrown);
        reply.unsigned(this.lastTicket);
      }
    }
    Postponed.isAllowed = false;
    this.depth--;
  }

  private isReady(ticket: number): boolean {
    const isReady = this.postponed.get(ticket)?.isReady() ?? true;
    if (isReady) this.postponed.delete(ticket);
    return isReady;
  }

  private errorFor(thrown: unknown): LibraryError {
    const { errorKinds, misuse, engineBug } = this.served;
    if (thrown instanceof LibraryError && errorKinds.includes(thrown.kind as ErrorKind))
      return thrown as LibraryError;
    if (thrown instanceof WireError) return misuse(thrown.message);
    const frames = thrown instanceof Error ? thrown.stack?.match(/^ +at .*/gm) : undefined;
    return engineBug([messageOf(thrown), ...(frames ?? [])].join("\n"));
  }

  private implement(call: HostCall): void {
    const { request, form } = call;
    const [name, number, key] = [request.string(), request.uint64(), request.uint64()];
    const wanted = this.served.interfaces.find(({ info }) => info.name === name);
    if (!wanted) throw this.served.misuse(`There is no interface "${name}".`);
    let proxy = this.proxies.get(number)?.deref();
    if (!proxy) {
      proxy = wanted.proxy((operation, write, read) => {
        const callback = new HostCall(this.state);
        callback.form = form;
        this.converse(callback, () => {
          callback.reply.unsigned(operation);
          callback.reply.uint64(number);
          callback.reply.uint64(key);
          write(callback);
        });
        if (request.byte() !== SUCCESS)
          throw readError(request, this.served.errorKinds, this.served.errorClass);
        return read(callback);
      });
      this.proxies.set(number, new WeakRef(proxy));
      this.collected.register(proxy, number);
    }
    call.made(wanted.info, proxy);
  }

  /** Sends a callback, and answers the client until it returns. */
  private converse(callback: HostCall, write: () => void): void {
    if (this.depth === 0)
      throw this.served.engineBug("It may use a callback only during a call from the client.");
    const { request, reply } = this.state;
    const [outer, begun] = [this.running, reply.data.slice(0, reply.at)];
    this.running = callback;
    Postponed.isAllowed = false;
    try {
      reply.restart();
      reply.byte(CALLBACK);
      write();
      for (this.client.exchange(); request.unsigned() !== RETURN; this.client.exchange()) {
        request.at = 0;
        this.answer();
      }
      callback.resume();
    } finally {
      this.running = outer;
      reply.restart();
      reply.raw(begun);
    }
  }
}
