/**
 * Answers the C library's requests. The two sides take turns, a message each.
 *
 *     request    u32 operation, u8 form, u32 count of objects, f64 id for the object that it makes,
 *                an f64 id for each object (the receiver first), then the other arguments
 *     reply      u8 0 and the result, or u8 1 and an error
 *     callback   u8 2, u32 operation, the two u64 that name the implementation, then the arguments
 *
 * The host may send a callback in place of a reply. The client then makes any requests that it likes, and ends
 * with the request RETURN, whose arguments are a reply.
 */
import { type ErrorKind, LibraryError, messageOf } from "../error.ts";
import type { ClassInfo, Misuse } from "../flat/entry.ts";
import { BUNDLE, HostCall, type HostState } from "./call.ts";
import { type ErrorClass, readError, writeError } from "./errors.ts";
import { WireError, WireReader, WireWriter } from "./wire.ts";

const [SUCCESS, FAILURE, CALLBACK] = [0, 1, 2];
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
  /** For each interface: how to make an object that passes its calls on to the client. */
  readonly interfaces: readonly {
    readonly info: ClassInfo<object>;
    readonly proxy: (callBack: CallBack) => object;
  }[];
  readonly errorKinds: readonly ErrorKind[];
  readonly errorClass: ErrorClass;
  readonly misuse: Misuse;
  readonly engineBug: (detail: string) => LibraryError;
}

/** The process at the other end. */
export interface Client {
  readonly requests: Uint8Array;
  readonly replies: Uint8Array;
  /** Sends a message of that size, waits for the client's next, and gives its size. */
  exchange(size: number): number;
  /** Takes on its current folder and environment, which are part of what its calls mean. */
  enter(folder: string, variables: readonly string[]): void;
}

export class Dispatcher {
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
  ) {
    const [request, reply] = [new WireReader(client.requests), new WireWriter(client.replies)];
    this.state = { request, reply, objects: new Map(), misuse: served.misuse };
    // In the order of BuiltinOperation in native/library.h.
    this.operations = [
      () => reply.string(served.checksum),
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
      ...served.operations,
    ];
  }

  /** Carries out the request of that size, and gives the size of the reply. It never throws. */
  answer(size: number): number {
    const { request, reply } = this.state;
    const call = (this.calls[this.depth++] ??= new HostCall(this.state));
    reply.at = 0;
    try {
      request.restart(size);
      const operation = this.operations.at(request.unsigned());
      if (!operation) throw this.served.misuse("There is no such operation.");
      call.begin();
      reply.byte(SUCCESS);
      operation(call);
    } catch (thrown) {
      reply.at = 0;
      reply.byte(FAILURE);
      writeError(reply, this.errorFor(thrown), this.served.errorKinds);
    }
    this.depth--;
    return reply.at;
  }

  private errorFor(thrown: unknown): LibraryError {
    const { errorKinds, misuse, engineBug } = this.served;
    if (thrown instanceof LibraryError && errorKinds.includes(thrown.kind as ErrorKind))
      return thrown as LibraryError;
    if (thrown instanceof WireError) return misuse(thrown.message);
    return engineBug(messageOf(thrown));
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
    const [outer, begun] = [this.running, this.client.replies.slice(0, reply.at)];
    this.running = callback;
    try {
      reply.at = 0;
      reply.byte(CALLBACK);
      write();
      for (let size = this.client.exchange(reply.at); ; size = this.client.exchange(this.answer(size))) {
        request.restart(size);
        if (request.unsigned() === RETURN) return callback.resume();
      }
    } finally {
      this.running = outer;
      this.client.replies.set(begun);
      reply.at = begun.length;
    }
  }
}
