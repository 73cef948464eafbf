import { SpellwrightError } from "../generated/typescript/index.ts";

/** A mistake in the command line or in the user's files. It is shown as a message, never as a stack. */
export class CommandError extends Error {
  /** `status` replaces the command's usual exit status for an error. */
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

/** Whoever was reading our output has stopped, as `head` does. There is nothing more to do or to say. */
export class OutputClosed extends Error {}

/** The message of an error that the user can do something about. Any other is a bug, and is thrown on. */
export function userMessage(thrown: unknown): string {
  if (thrown instanceof CommandError || thrown instanceof SpellwrightError) return thrown.message;
  // The system refused something, as it does when the current folder has been deleted.
  if (thrown instanceof Error && "syscall" in thrown) return thrown.message;
  throw thrown;
}
