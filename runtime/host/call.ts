/**
 * One request as a generated operation sees it: its objects, its text, and where its result goes.
 *
 * The client chooses the id of every object, so that it can replay its journal to a new host unchanged. The
 * objects of a request are all in its header, in the order in which its arguments mention them. A result with
 * objects in it has their places in a bundle, which is the one object that the call makes.
 */
import { type ClassInfo, Entry, type Misuse } from "../flat/entry.ts";
import { TextScope } from "../flat/text-scope.ts";
import { type Result, settle } from "../result.ts";
import { countCodePoints } from "../text/code-units.ts";
import { type Encoding, UTF8 } from "../text/encoding.ts";
import { countUnits, type Measure } from "../text/positions.ts";
import type { Tasks } from "./tasks.ts";
import type { WireReader, WireWriter } from "./wire.ts";

/** A request's form is one of these, or else the width in bytes that the caller says its characters have. */
const FORM_ANY_WIDTH = 0;
/** UTF-8 whatever the object's encoding, with offsets in UTF-16 units, in bytes (254) or in characters. */
const FIRST_BRIDGE_FORM = 253;
const FORM_UTF16 = FIRST_BRIDGE_FORM;
const FORM_UNICODE = 255;

/** The place of an object that an event of another kind does not have. */
export const NO_OBJECT = 0xffffffff;

export type Bundle = { readonly info: ClassInfo<unknown>; readonly target: unknown }[];
export const BUNDLE: ClassInfo<Bundle> = { name: "bundle" };

/** What all the calls of a host share. */
export interface HostState {
  readonly request: WireReader;
  readonly reply: WireWriter;
  readonly objects: Map<number, Entry>;
  readonly tasks: Tasks<HostCall>;
  readonly misuse: Misuse;
}

export class HostCall extends TextScope {
  readonly request: WireReader;
  readonly reply: WireWriter;
  form = FORM_ANY_WIDTH;
  bundle: Bundle | undefined;
  private readonly objects: Map<number, Entry>;
  private readonly tasks: Tasks<HostCall>;
  private readonly ids: number[] = [];
  private count = 0;
  private taken = 0;
  private madeId = 0;

  constructor({ request, reply, objects, tasks, misuse }: HostState) {
    super(misuse);
    this.tasks = tasks;
    this.request = request;
    this.reply = reply;
    this.objects = objects;
  }

  /** Reads the header of a request, after its operation. Its text is in the encoding of its first object. */
  begin(): void {
    this.form = this.request.byte();
    this.readObjects();
    this.receiver = this.count > 0 ? this.objects.get(this.ids[0]) : undefined;
    this.bundle = this.document = this.documents = undefined;
  }

  /** Reads the header of a callback's result, which goes on in the callback's own form and document. */
  resume(): void {
    this.request.byte();
    this.readObjects();
  }

  private readObjects(): void {
    const { request } = this;
    const count = request.unsigned();
    this.madeId = request.double();
    this.taken = 0;
    for (this.count = 0; this.count < count; this.count++) this.ids[this.count] = request.double();
  }

  protected get measure(): Measure {
    if (this.form === FORM_UTF16) return countUnits;
    return this.form === FORM_UNICODE ? countCodePoints : this.encoding.measure;
  }

  get encoding(): Encoding {
    return this.form >= FIRST_BRIDGE_FORM ? UTF8 : this.receiverEncoding;
  }

  /** The next object of the request. */
  entry(): Entry {
    const index = this.taken++;
    const entry =
      index < this.count ? (index === 0 && this.receiver) || this.objects.get(this.ids[index]) : undefined;
    if (!entry)
      throw this.misuse(
        "The object does not exist: its constructor failed, or it could not be made again in a new host.",
      );
    return entry;
  }

  /** All of them, from that place on. */
  entries(first = 0): Entry[] {
    this.taken = first;
    return Array.from({ length: this.count - first }, () => this.entry());
  }

  /** Gives the id at that place of the request to another object. */
  replace(place: number, entry: Entry): void {
    this.objects.set(this.ids[place], entry);
  }

  object<T>(info: ClassInfo<T>): T {
    const entry = this.entry();
    if (!entry.is(info)) throw this.misuse(`A ${entry.info.name} was passed for a ${info.name}.`);
    return entry.target as T;
  }

  made<T>(info: ClassInfo<T>, target: T, borrowed = false): void {
    this.objects.set(this.madeId, new Entry(info, expectObject(target, info), borrowed));
  }

  /** Writes an object that is part of a value. */
  give<T>(info: ClassInfo<T>, target: T): void {
    this.reply.unsigned((this.bundle ??= []).push({ info, target: expectObject(target, info) }) - 1);
  }

  madeBundle(): void {
    this.made(BUNDLE, this.bundle ?? []);
  }

  /**
   * Starts an asynchronous call, whose ticket is in the place of the id to make. `work` reads the arguments at once.
   * `write` runs in the request that collects the result.
   */
  later<T>(
    work: (signal: AbortSignal) => Promise<T | Result<T>>,
    write?: (call: HostCall, result: T) => void,
  ): void {
    let scope = {};
    this.tasks.start(this.madeId, work, (call, outcome) => {
      const result = settle(outcome());
      write?.(Object.assign(call, scope), result);
    });
    scope = { form: this.form, receiver: this.receiver, document: this.document, documents: this.documents };
  }

  /** Forgets the request's object. One that was never made is no error. */
  release(): void {
    const { receiver } = this;
    if (!receiver) return;
    this.objects.delete(this.ids[0]);
    receiver.dispose();
  }

  text(): string {
    if (this.form !== FORM_ANY_WIDTH && this.form < FIRST_BRIDGE_FORM) this.expectWidth(this.form);
    return this.request.string(this.encoding);
  }
}

function expectObject<T>(target: T, { name }: ClassInfo<T>): T {
  if (typeof target === "object" && target !== null) return target;
  throw new TypeError(`It gave ${String(target)} for a ${name}.`);
}
