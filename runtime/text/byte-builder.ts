import { encodeUtf8 } from "./utf8.ts";

/** Bytes that are gathered a few at a time. */
export class ByteBuilder {
  private bytes = new Uint8Array(1 << 10);
  private size = 0;

  add(more: Uint8Array): void {
    this.reserve(more.length).set(more, this.size);
    this.size += more.length;
  }

  /** In UTF-8. A short text in ASCII needs no array of its own. */
  addText(text: string): void {
    const bytes = this.reserve(text.length);
    for (let at = 0; at < text.length; at++)
      if ((bytes[this.size + at] = Math.min(0x80, text.charCodeAt(at))) === 0x80)
        return this.add(encodeUtf8(text));
    this.size += text.length;
  }

  /** All that it has, which it then no longer has. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.size);
    this.size = 0;
    return taken;
  }

  private reserve(more: number): Uint8Array {
    if (this.size + more <= this.bytes.length) return this.bytes;
    const larger = new Uint8Array(2 * (this.size + more));
    larger.set(this.bytes.subarray(0, this.size));
    return (this.bytes = larger);
  }
}
