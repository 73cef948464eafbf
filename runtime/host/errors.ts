/** An error on the wire: u32 index of its kind, its message, its parameters, its file, its line. */
import type { ErrorKind, LibraryError } from "../error.ts";
import type { WireReader, WireWriter } from "./wire.ts";

export type ErrorClass = new (kind: never, parameters: Record<string, string>) => LibraryError;

/** An error may quote an argument of any size, and its reply must always fit. */
function shortened(text: string): string {
  return String(text).slice(0, 4096);
}

export function writeError(reply: WireWriter, error: LibraryError, kinds: readonly ErrorKind[]): void {
  reply.unsigned(kinds.indexOf(error.kind));
  reply.string(shortened(error.message));
  reply.map(error.parameters, (value) => reply.string(shortened(value)));
  reply.optional(error.file?.path, (path) => reply.string(shortened(path)));
  reply.unsigned((error.file?.line ?? 0) >>> 0);
}

export function readError(request: WireReader, kinds: readonly ErrorKind[], Class: ErrorClass): LibraryError {
  const [kind, message] = [request.choice(kinds), request.string()];
  const error = new Class(
    kind as never,
    request.map(() => request.string()),
  );
  const [path, line] = [request.optional(() => request.string()), request.unsigned()];
  if (path !== undefined) error.inFile(path, line || undefined);
  if (message) error.message = message;
  return error;
}
