/** Decodes a file or a stream as people save it, a piece at a time. */
import {
  hasOnlyStrayZeros,
  isPdf,
  looksBinary,
  looksLikeUtf8,
  markedEncoding,
  unmarkedUtf16,
} from "./detection.ts";
import { type Encoding, findEncoding, UTF8 } from "./encoding.ts";
import { decodeValidUtf8 } from "./utf8.ts";

export interface DecodingRules {
  /** The encoding that the user gave. Only a byte-order mark counts for more. */
  readonly given?: Encoding;
  /** What to fall back on for bytes that are not UTF-8. */
  readonly legacy: Encoding;
}

export interface SavedDecoder {
  readonly fixed: string | undefined;
  readonly legacy: string;
  readonly isBinary: boolean;
  readonly carried: Uint8Array;
}

export class StreamDecoder {
  /** The encoding of the piece that was last decoded. */
  encoding = UTF8;
  /** Whether the start of the input shows that it is no text at all. */
  readonly isBinary: boolean;
  /** Whether any piece had to be taken for the legacy encoding, or for UTF-8 with damage in it. */
  hasGuessed = false;
  private readonly fixed: Encoding | undefined;
  private carried = new Uint8Array();

  /** `start` is the first bytes of the input. They are only looked at, and must still be decoded. */
  constructor(
    start: Uint8Array,
    private readonly rules: DecodingRules,
  ) {
    this.fixed = markedEncoding(start) ?? rules.given ?? unmarkedUtf16(start);
    this.encoding = this.fixed ?? UTF8;
    this.isBinary =
      this.encoding.width === 1 && (isPdf(start) || (looksBinary(start) && !hasOnlyStrayZeros(start)));
  }

  static restore({ fixed, legacy, ...rest }: SavedDecoder): StreamDecoder {
    const rules = { given: fixed ? findEncoding(fixed) : undefined, legacy: findEncoding(legacy) ?? UTF8 };
    return Object.assign(new StreamDecoder(new Uint8Array(), rules), rest);
  }

  save(): SavedDecoder {
    const { fixed, rules, isBinary, carried } = this;
    return { fixed: fixed?.name, legacy: rules.legacy.name, isBinary, carried };
  }

  /** Whether the next piece, if it is valid UTF-8, would be read as that. */
  get expectsUtf8(): boolean {
    return (this.fixed ?? UTF8) === UTF8 && this.carried.length === 0;
  }

  /** A character that is cut by the end of `piece` is kept for the next, unless this is the last. */
  decode(piece: Uint8Array, isLast: boolean): string {
    let bytes = piece;
    if (this.carried.length > 0) {
      bytes = new Uint8Array(this.carried.length + piece.length);
      bytes.set(this.carried);
      bytes.set(piece, this.carried.length);
    }
    const whole = bytes.subarray(0, isLast ? bytes.length : (this.fixed ?? UTF8).whole(bytes));
    this.carried = new Uint8Array(bytes.subarray(whole.length));
    if (this.fixed) return this.fixed.decode(whole);

    const valid = decodeValidUtf8(whole);
    this.encoding = valid !== undefined || looksLikeUtf8(whole) ? UTF8 : this.rules.legacy;
    this.hasGuessed ||= valid === undefined;
    return valid ?? this.encoding.decode(whole);
  }
}
