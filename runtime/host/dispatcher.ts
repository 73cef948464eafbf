/**
 * Answers the C library's requests, one at a time.
 *
 *     request   u32 operation, u8 form, u8 count of objects, f64 id for the object that it makes,
 *               an f64 id for each object (the receiver first), then the other arguments
 *     reply     u8 0 and the result, or
 *               u8 1, u32 index of the error's kind, its message, its parameters, its file, its line
 *
 * The client chooses the ids, so that it can replay its journal to a new host unchanged.
 */
import { type ErrorKind, LibraryError, messageOf } from "../error.ts";
import { type ClassInfo, Entry, type Misuse } from "../flat/entry.ts";
import { TextScope } from "../flat/text-scope.ts";
import { countCodePoints } from "../text/code-units.ts";
import { type Encoding, UTF8 } from "../text/encoding.ts";
import type { Measure } from "../text/positions.ts";
import { WireReader, WireWriter } from "./wire.ts";

/** A request's form is one of these, or else the width in bytes that the caller says its characters have. */
const FORM_ANY_WIDTH = 0;
/** UTF-8 whatever the object's encoding, with offsets in characters. */
const FORM_UNICODE = 255;

const MAX_OBJECTS = 8;

export type Operation = (call: HostCall) => void;

/** What the generator makes of a spec for the host. */
export interface Served {
  readonly checksum: string;
  readonly operations: readonly Operation[];
  readonly errorKinds: readonly ErrorKind[];
  readonly misuse: Misuse;
}

/** Takes on the client's current folder and environment, which are part of what its calls mean. */
export type EnterContext = (folder: string, variables: readonly string[]) => void;

export class HostCall extends TextScope {
  readonly objects = new Map<number, Entry>();
  private readonly ids = new Float64Array(MAX_OBJECTS);
  private count = 0;
  private taken = 0;
  private madeId = 0;
  private form = FORM_ANY_WIDTH;

  constructor(
    readonly request: WireReader,
    readonly reply: WireWriter,
    misuse: Misuse,
  ) {
    super(misuse);
  }

  /** Reads the header of a request, and gives its operation. */
  begin(size: number): number {
    const { request } = this;
    request.restart(size);
    const operation = request.unsigned();
    this.form = request.byte();
    this.count = request.byte();
    this.madeId = request.double();
    for (let index = 0; index < this.count; index++) this.ids[index] = request.double();
    this.taken = 0;
    this.receiver = this.document = undefined;
    return operation;
  }

  protected get measure(): Measure {
    return this.form === FORM_UNICODE ? countCodePoints : this.receiverEncoding.measure;
  }

  get encoding(): Encoding {
    return this.form === FORM_UNICODE ? UTF8 : this.receiverEncoding;
  }

  /** The next object of the request. */
  entry(): Entry {
    const entry = this.taken < this.count ? this.objects.get(this.ids[this.taken++]) : undefined;
    if (!entry)
      throw this.misuse(
        "The object does not exist: its constructor failed, or it could not be made again in a new host.",
      );
    this.receiver ??= entry;
    return entry;
  }

  object<T>(info: ClassInfo<T>): T {
    const entry = this.entry();
    if (!entry.is(info)) throw this.misuse(`A ${entry.info.name} was passed for a ${info.name}.`);
    return entry.target as T;
  }

  made<T>(info: ClassInfo<T>, target: T, borrowed = false): void {
    this.objects.set(this.madeId, new Entry(info, target, borrowed));
  }

  /** Forgets the request's object. One that was never made is no error. */
  release(): void {
    if (this.count === 0) return;
    this.objects.get(this.ids[0])?.dispose();
    this.objects.delete(this.ids[0]);
  }

  text(): string {
    if (this.form !== FORM_ANY_WIDTH && this.form !== FORM_UNICODE) this.expectWidth(this.form);
    return this.request.string(this.encoding);
  }
}

export class Dispatcher {
  private readonly call: HostCall;
  private readonly operations: readonly Operation[];

  constructor(
    private readonly served: Served,
    requests: Uint8Array,
    replies: Uint8Array,
    enter: EnterContext,
  ) {
    this.call = new HostCall(new WireReader(requests), new WireWriter(replies), served.misuse);
    // In the order of BuiltinOperation in native/library.h.
    this.operations = [
      ({ reply }) => reply.string(served.checksum),
      (call) => call.release(),
      ({ request }) =>
        enter(
          request.string(),
          request.list(() => request.string()),
        ),
      (call) => {
        call.entry();
        call.reply.unsigned(call.encoding.width);
      },
      ...served.operations,
    ];
  }

  /** Carries out the request of that size, and gives the size of the reply. It never throws. */
  answer(size: number): number {
    const { call, served } = this;
    const { reply } = call;
    reply.at = 0;
    try {
      const operation = this.operations.at(call.begin(size));
      if (!operation) throw served.misuse("There is no such operation.");
      reply.bool(false);
      operation(call);
    } catch (thrown) {
      const error =
        thrown instanceof LibraryError ? (thrown as LibraryError) : served.misuse(messageOf(thrown));
      reply.at = 0;
      reply.bool(true);
      reply.choice(error.kind, served.errorKinds);
      reply.string(shortened(error.message));
      reply.map(error.parameters, (value) => reply.string(shortened(value)));
      reply.optional(error.file?.path, (path) => reply.string(shortened(path)));
      reply.unsigned(error.file?.line ?? 0);
    }
    return reply.at;
  }
}

/** An error may quote an argument of any size, and its reply must always fit. */
function shortened(text: string): string {
  return text.slice(0, 4096);
}
