/**
 * Objects behind integer handles, with C's conventions for errors and lifetimes. A number is never given
 * out twice, so a handle that has been freed can only be an error, never another object.
 */
import { LibraryError } from "../error.ts";
import type { Measure } from "../text/positions.ts";
import { type ClassInfo, Entry, type Misuse } from "./entry.ts";
import { TextScope } from "./text-scope.ts";

export type Handle = number;
export const NULL: Handle = 0;

/** A string, or bytes in the object's encoding. Sizes and offsets count in the units of whichever is given. */
export type Text = string | Uint8Array;

/** C's view of a list, and a place in it. */
export class View<T> {
  constructor(
    public items: () => readonly T[],
    public position = 0,
  ) {}

  get atEnd(): boolean {
    return this.position >= this.items().length;
  }

  next(): T | undefined {
    return this.atEnd ? undefined : this.items()[this.position++];
  }

  /** A view of the items as they are now. */
  snapshot(position = this.position): View<T> {
    const items = this.items();
    return new View(() => items, position);
  }
}

class Held<T = unknown> extends Entry<T> {
  error: LibraryError | undefined;
  references = 1;
  /** The handles that it has lent, by the function that returned each. They go when it goes. */
  readonly lent = new Map<string, Handle>();
}

/** What a constructor that failed leaves behind: an error, and no object. */
const FAILED: ClassInfo<undefined> = { name: "failed construction" };

const codeUnits: Measure = (_text, start, end) => end - start;

export class FlatCall extends TextScope {
  /** In a callback: the handles that it has lent, and those of the result, which are its own to free. */
  passed: Handle[] | undefined;

  constructor(
    private readonly handles: Handles,
    private readonly held: Held,
  ) {
    super(handles.misuse);
    this.receiver = held;
  }

  protected get measure(): Measure {
    return this.held.measure ?? codeUnits;
  }

  /** A `size` of −1 reads to the terminator. A `width` above 0 is checked against the encoding's. */
  text(text: Text, size: number, width = 0): string {
    if (typeof text === "string") return size < 0 ? text : text.slice(0, size);
    if (!ArrayBuffer.isView(text)) throw new TypeError("Text must be a string or a Uint8Array.");
    const encoding = this.receiverEncoding;
    if (width > 0) this.expectWidth(width);
    if (size > text.length)
      throw this.misuse(`The size is ${size}, but there are only ${text.length} bytes.`);
    return size < 0 ? encoding.decode(text).split("\0", 1)[0] : encoding.decode(text.subarray(0, size));
  }

  /** Text that offsets count in, from now on. */
  documentText(text: Text, size: number, width = 0): string {
    this.held.measure = typeof text === "string" ? codeUnits : this.receiverEncoding.measure;
    return this.asDocument(this.text(text, size, width));
  }

  /** A handle for the caller to free. */
  give<T>(info: ClassInfo<T>, target: T): Handle {
    const made = new Held(info, target);
    made.measure = this.held.measure;
    const handle = this.handles.add(made);
    this.passed?.push(handle);
    return handle;
  }

  open<T>(handle: Handle, info: ClassInfo<T>): T {
    const target = this.handles.open(handle, info);
    this.passed?.push(handle);
    return target;
  }

  /** A handle that lasts as long as the receiver: each call of `lender` returns the same one. */
  lend<T>(lender: string, info: ClassInfo<T>, target: T): Handle {
    const handle = this.held.lent.get(lender);
    const earlier = handle === undefined ? undefined : this.handles.open(handle, info);
    if (earlier instanceof View && target instanceof View) earlier.items = (target as View<unknown>).items;
    return handle ?? this.lendUntilNextCall(lender, info, target);
  }

  lendUntilNextCall<T>(lender: string, info: ClassInfo<T>, target: T): Handle {
    this.handles.drop(this.held.lent.get(lender) ?? NULL);
    const handle = this.handles.add(new Held(info, target, true));
    this.held.lent.set(lender, handle);
    return handle;
  }
}

export class Handles {
  private readonly table = new Map<Handle, Held>();
  private last = NULL;
  /** That of the last call. */
  lastError: LibraryError | undefined;
  /** Lends what the plain functions return. */
  private readonly library = new Held(FAILED, undefined);

  constructor(readonly misuse: Misuse) {}

  add(held: Held): Handle {
    this.table.set(++this.last, held);
    return this.last;
  }

  /** A bad handle has no object to keep an error in, and is a bug of the caller's, so it throws. */
  private held<T>(handle: Handle, info?: ClassInfo<T>): Held<T> {
    const held = this.table.get(handle);
    const wanted = info ? `a ${info.name}` : "an object";
    if (!held)
      throw this.misuse(
        `Handle ${handle} is not ${wanted}: ${handle > NULL && handle <= this.last ? "it has been freed" : "it was never given out"}.`,
      );
    if (info && !held.is(info))
      throw this.misuse(`Handle ${handle} is not ${wanted}: it is a ${held.info.name}.`);
    return held as Held<T>;
  }

  open<T>(handle: Handle, info: ClassInfo<T>): T {
    return this.held(handle, info).target;
  }

  /** The same handle, once it is known to be of that class. */
  cast<T>(handle: Handle, info: ClassInfo<T>): Handle {
    this.held(handle, info);
    return handle;
  }

  errorOf<T>(handle: Handle, info?: ClassInfo<T>): LibraryError | undefined {
    return this.held(handle, info).error;
  }

  /** Calls a method. If it fails, the object keeps the error and the result is `failure`. */
  method<T, R>(handle: Handle, info: ClassInfo<T>, failure: R, body: (self: T, call: FlatCall) => R): R {
    const held = this.held(handle, info);
    const result = this.guarded(held, failure, (call) => body(held.target, call));
    held.error = this.lastError;
    return result;
  }

  /** Calls a function that can fail. */
  function<R>(failure: R, body: (call: FlatCall) => R): R {
    return this.guarded(this.library, failure, body);
  }

  private guarded<R>(held: Held, failure: R, body: (call: FlatCall) => R): R {
    try {
      const result = body(new FlatCall(this, held));
      this.lastError = undefined;
      return result;
    } catch (thrown) {
      if (!(thrown instanceof LibraryError)) throw thrown;
      this.lastError = thrown;
      return failure;
    }
  }

  /** The call of a function or a constructor that cannot fail. */
  call(): FlatCall {
    this.lastError = undefined;
    return new FlatCall(this, this.library);
  }

  /** A handle for the outcome of a constructor: the object, or else the error. */
  outcome<T>(info: ClassInfo<T>, construct: (call: FlatCall) => T): Handle {
    const held = this.function<Held>(new Held(FAILED, undefined), (call) => new Held(info, construct(call)));
    held.error = this.lastError;
    return this.add(held);
  }

  /** Runs one of the caller's callbacks. The objects that it is lent, and those that it returns, are freed after. */
  callback<R>(body: (call: FlatCall) => R): R {
    const call = new FlatCall(this, new Held(FAILED, undefined));
    call.passed = [];
    try {
      return body(call);
    } finally {
      for (const handle of call.passed) this.free(handle);
    }
  }

  /** The same handle, which now takes one more `free`. */
  retain(handle: Handle): Handle {
    const held = this.held(handle);
    if (!held.borrowed) held.references++;
    return handle;
  }

  free<T>(handle: Handle, info?: ClassInfo<T>): void {
    if (handle === NULL) return;
    const held = this.held(handle, info);
    if (held.borrowed) throw this.misuse(`Handle ${handle} belongs to another object, and is freed with it.`);
    if (--held.references === 0) this.drop(handle);
  }

  drop(handle: Handle): void {
    const held = this.table.get(handle);
    this.table.delete(handle);
    held?.lent.forEach((lent) => this.drop(lent));
    held?.dispose();
  }
}
