/**
 * The wire format, as the host reads and writes it. Each language's folder of the runtime has its other end.
 * Numbers are in the machine's byte order, since both processes are on one machine.
 *
 *     bool            u8                   string, bytes   u32 size, the bytes
 *     int, int64      i32, i64             optional        bool, then the value if true
 *     unsigned, enum  u32                  struct          u32 size, the fields
 *     uint64          u64                  list            u32 size, u32 count, the items
 *     double          f64                  map, options    a list of a string and a value for each
 *     setting         u8 tag, the value    variant         u32 size, u32 case, its value
 *     json            a string of its text object          see call.ts
 *
 * A program of an earlier release ends a struct, or a request, before the fields or parameters that were added later.
 */
import * as expect from "../arguments.ts";
import { messageOf } from "../error.ts";
import { type Json, jsonText } from "../json.ts";
import type { Setting } from "../keys.ts";
import { type Encoding, UTF8 } from "../text/encoding.ts";

const LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const SETTING_TAGS = { string: 0, number: 1, boolean: 2, list: 3 };
/** Up to this size, a loop makes an ASCII string sooner than the decoder does. */
const SHORT_TEXT = 24;
/** Up to this size, a loop writes one sooner than the encoder, which takes new memory for each. */
const SHORT_LINE = 256;

/** A message that does not follow the format, or does not fit. */
export class WireError extends Error {}

export const MESSAGE_LIMIT = 256 << 20;
/** How deep structs and variants may be nested, in every language. */
export const DEEPEST = 1000;
const TOO_DEEP = `Structs are nested more than ${DEEPEST} deep, or one holds itself.`;

abstract class Cursor {
  at = 0;
  protected depth = 0;
  data!: Uint8Array;
  protected view!: DataView;

  constructor(data: Uint8Array) {
    this.use(data);
  }

  protected use(data: Uint8Array): void {
    if (data === this.data) return;
    this.data = data;
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }
}

export class WireReader extends Cursor {
  private end = this.data.length;

  /** Reads the first `size` bytes of `data` from now on. */
  restart(size: number, data = this.data): void {
    this.use(data);
    this.at = this.depth = 0;
    this.end = Math.min(size, data.length);
  }

  /** Passes over `size` bytes, and gives the place of the first. */
  private advance(size: number): number {
    const { at } = this;
    if (size > this.end - at) throw new WireError("The request is cut short.");
    this.at += size;
    return at;
  }

  get isAtEnd(): boolean {
    return this.at >= this.end;
  }

  byte(): number {
    return this.data[this.advance(1)];
  }

  bool(): boolean {
    return this.byte() !== 0;
  }

  int(): number {
    return this.view.getInt32(this.advance(4), LITTLE_ENDIAN);
  }

  unsigned(): number {
    return this.view.getUint32(this.advance(4), LITTLE_ENDIAN);
  }

  int64(): bigint {
    return this.view.getBigInt64(this.advance(8), LITTLE_ENDIAN);
  }

  uint64(): bigint {
    return this.view.getBigUint64(this.advance(8), LITTLE_ENDIAN);
  }

  double(): number {
    return this.view.getFloat64(this.advance(8), LITTLE_ENDIAN);
  }

  bytes(): Uint8Array {
    const start = this.advance(this.unsigned());
    return this.data.slice(start, this.at);
  }

  string(encoding: Encoding = UTF8): string {
    const { data } = this;
    const start = this.advance(this.unsigned());
    const end = this.at;
    if (end - start <= SHORT_TEXT && encoding.width === 1) {
      const units: number[] = [];
      for (let at = start; at < end && data[at] < 0x80; at++) units.push(data[at]);
      if (units.length === end - start) return String.fromCharCode(...units);
    }
    return encoding.decode(data.subarray(start, end));
  }

  choice<T>(choices: readonly T[]): T {
    const index = this.unsigned();
    if (index >= choices.length)
      throw new WireError(`${index} is not one of the ${choices.length} values of its enum.`);
    return choices[index];
  }

  optional<T>(read: () => T): T | undefined {
    return this.bool() ? read() : undefined;
  }

  /** An optional field, which its struct may end before. */
  field<T>(read: () => T): T | undefined {
    return !this.isAtEnd && this.bool() ? read() : undefined;
  }

  json(): Json {
    const text = this.string();
    try {
      return JSON.parse(text) as Json;
    } catch (thrown) {
      throw new WireError(`The text is not JSON: ${messageOf(thrown)}`);
    }
  }

  /** A struct or a variant. */
  record<T>(read: () => T): T {
    const [outer, start] = [this.end, this.advance(this.unsigned())];
    [this.end, this.at] = [this.at, start];
    if (++this.depth > DEEPEST) throw new WireError(TOO_DEEP);
    const value = read();
    if (!this.isAtEnd)
      throw new WireError(
        "A struct has more fields than the library knows. The program needs a later release.",
      );
    this.depth--;
    this.end = outer;
    return value;
  }

  list<T>(read: () => T): T[] {
    this.unsigned();
    const count = this.unsigned();
    // An item may be an object, whose bytes are in the header.
    if (count > this.end) throw new WireError("The request is cut short.");
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  map<T>(read: () => T): Record<string, T> {
    return Object.fromEntries(this.list(() => [this.string(), read()]));
  }

  setting(): Setting {
    const tag = this.byte();
    if (tag === SETTING_TAGS.string) return this.string();
    if (tag === SETTING_TAGS.number) return this.double();
    return tag === SETTING_TAGS.boolean ? this.bool() : this.list(() => this.string());
  }
}

/** It refuses what does not fit its type, which would otherwise wrap or be cut in silence. */
export class WireWriter extends Cursor {
  /** It writes in `home` for as long as that has room. */
  constructor(
    private readonly home: Uint8Array,
    private readonly limit = MESSAGE_LIMIT,
  ) {
    super(home);
  }

  restart(): void {
    this.use(this.home);
    this.at = this.depth = 0;
  }

  /** Makes room for `size` bytes, and gives the place of the first. Only then may `data` and `view` be read. */
  private advance(size: number): number {
    const { at, data } = this;
    if (size > data.length - at) {
      if (size > this.limit - at)
        throw new WireError(`The reply is over the limit of ${this.limit >> 20} MB for one message.`);
      this.use(new Uint8Array(Math.min(this.limit, 2 * at + size)));
      this.data.set(data.subarray(0, at));
    }
    this.at += size;
    return at;
  }

  raw(bytes: Uint8Array): void {
    const at = this.advance(bytes.length);
    this.data.set(bytes, at);
  }

  byte(value: number): void {
    const at = this.advance(1);
    this.data[at] = value;
  }

  bool(value: boolean): void {
    this.byte(Number(value));
  }

  int(value: number): void {
    const at = this.advance(4);
    this.view.setInt32(at, expect.integer(value, "result"), LITTLE_ENDIAN);
  }

  unsigned(value: number): void {
    const at = this.advance(4);
    this.view.setUint32(at, expect.count(value, "result"), LITTLE_ENDIAN);
  }

  int64(value: bigint): void {
    const at = this.advance(8);
    this.view.setBigInt64(at, expect.int64(value, "result"), LITTLE_ENDIAN);
  }

  uint64(value: bigint): void {
    const at = this.advance(8);
    this.view.setBigUint64(at, expect.uint64(value, "result"), LITTLE_ENDIAN);
  }

  double(value: number): void {
    const at = this.advance(8);
    this.view.setFloat64(at, value, LITTLE_ENDIAN);
  }

  bytes(value: Uint8Array): void {
    this.unsigned(expect.bytes(value, "result").length);
    this.raw(value);
  }

  string(value: string, encoding: Encoding = UTF8): void {
    if (expect.string(value, "result").length > SHORT_LINE || encoding.width > 1 || /[^\0-\x7f]/.test(value))
      return this.bytes(encoding.encode(value));
    this.unsigned(value.length);
    const start = this.advance(value.length);
    const { data } = this;
    for (let at = 0; at < value.length; at++) data[start + at] = value.charCodeAt(at);
  }

  choice<T extends string>(value: T, choices: readonly T[]): void {
    this.unsigned(choices.indexOf(expect.choice(value, "result", choices)));
  }

  optional<T>(value: T | undefined, write: (value: T) => void): void {
    this.bool(value !== undefined);
    if (value !== undefined) write(value);
  }

  json(value: Json): void {
    this.string(jsonText(value, "result"));
  }

  /** A struct or a variant. */
  record(write: () => void): void {
    if (++this.depth > DEEPEST) throw new RangeError(TOO_DEEP);
    this.framed(write);
    this.depth--;
  }

  private framed(write: () => void): void {
    const frame = this.advance(4);
    write();
    this.view.setUint32(frame, this.at - frame - 4, LITTLE_ENDIAN);
  }

  list<T>(items: readonly T[], write: (item: T) => void): void {
    this.framed(() => {
      this.unsigned(items.length);
      for (const item of items) write(item);
    });
  }

  map<T>(values: Readonly<Record<string, T>>, write: (value: T) => void): void {
    this.list(Object.entries(values), ([key, value]) => {
      this.string(key);
      write(value);
    });
  }

  setting(value: Setting): void {
    this.byte(
      typeof value === "object"
        ? SETTING_TAGS.list
        : SETTING_TAGS[typeof value as "string" | "number" | "boolean"],
    );
    if (typeof value === "string") this.string(value);
    else if (typeof value === "number") this.double(value);
    else if (typeof value === "boolean") this.bool(value);
    else this.list(value, (item) => this.string(item));
  }
}
