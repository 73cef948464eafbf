import { messageOf } from "../error.ts";

export function codeOf(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code;
}

/** The cause in an error of Node's file functions, as a sentence: "Permission denied." */
export function causeOf(thrown: unknown): string {
  const message = messageOf(thrown);
  const cause = /^E[A-Z]+: ([^,]+)/
    .exec(message)?.[1]
    .replace("illegal operation on a directory", "it is a folder");
  return cause ? `${cause[0].toUpperCase()}${cause.slice(1)}.` : message;
}

/** How a folder, a mount or a change of owner refuses, while a file itself may still be written. */
const REFUSALS = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV", "EINVAL"];

/** Runs `step`. False if the system would not let it. */
export function unlessRefused(step: () => void): boolean {
  try {
    step();
    return true;
  } catch (thrown) {
    if (REFUSALS.includes(codeOf(thrown) ?? "")) return false;
    throw thrown;
  }
}
