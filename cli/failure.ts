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
