/**
 * Passes on only the well-formed messages of a client. The protocol's library never finds its footing again after a
 * broken header, so this looks for the next `Content-Length` whatever came before it.
 */
import { Transform } from "node:stream";

const HEADER = /content-length: *(\d{1,10}) *\r\n(?:[\w-]+:[^\r\n]*\r\n){0,4}\r\n/i;
const LONGEST_HEADER = 1024;
const LARGEST_MESSAGE = 256 << 20;

const PARSE_ERROR = -32700;
const INVALID_REQUEST = -32600;

function frameOf(body: Buffer): Buffer {
  return Buffer.concat([Buffer.from(`Content-Length: ${body.length}\r\n\r\n`), body]);
}

function faultOf(body: Buffer): [code: number, message: string] | undefined {
  let message: unknown;
  try {
    message = JSON.parse(body.toString());
  } catch {
    return [PARSE_ERROR, "The message is not JSON."];
  }
  const isMessage =
    typeof message === "object" &&
    message !== null &&
    ("method" in message
      ? typeof message.method === "string"
      : "id" in message && ("result" in message || "error" in message));
  return isMessage
    ? undefined
    : [INVALID_REQUEST, "The message is neither a request, a notification nor a response."];
}

export class Framing extends Transform {
  private chunks: Buffer[] = [];
  private size = 0;
  /** Of the body that is being waited for. */
  private awaited: number | undefined;

  constructor(private readonly onFault: (code: number, message: string) => void) {
    super();
  }

  override _transform(chunk: Buffer, _encoding: string, done: () => void): void {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (
      this.size >= (this.awaited ?? 0) ||
      HEADER.test(Buffer.concat(this.chunks.slice(-2)).toString("latin1"))
    ) {
      const rest = this.passOn(Buffer.concat(this.chunks));
      [this.chunks, this.size] = [[rest], rest.length];
    }
    done();
  }

  /** Gives what is left over. */
  private passOn(bytes: Buffer): Buffer {
    for (let rest = bytes; ;) {
      if (this.awaited === undefined) {
        const found = HEADER.exec(rest.toString("latin1", 0, 2 * LONGEST_HEADER));
        if (!found && rest.length <= 2 * LONGEST_HEADER) return rest;
        rest = rest.subarray(found ? found.index + found[0].length : LONGEST_HEADER);
        if (Number(found?.[1]) > LARGEST_MESSAGE)
          this.onFault(INVALID_REQUEST, `The message is over the limit of ${LARGEST_MESSAGE >> 20} MB.`);
        else if (found) this.awaited = Number(found[1]);
      } else if (rest.length < this.awaited) {
        if (!HEADER.test(rest.toString("latin1"))) return rest;
        // No JSON has a header in it, since a line end within a string is escaped.
        this.onFault(PARSE_ERROR, "The message is shorter than its header says.");
        this.awaited = undefined;
      } else {
        const body = rest.subarray(0, this.awaited);
        const fault = faultOf(body);
        // If its length was wrong, the next message may begin within it.
        if (fault?.[0] !== PARSE_ERROR) rest = rest.subarray(body.length);
        this.awaited = undefined;
        if (fault) this.onFault(...fault);
        else this.push(frameOf(body));
      }
    }
  }
}
