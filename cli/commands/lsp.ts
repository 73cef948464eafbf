import { CommandError } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { Server } from "../lsp/server.ts";

/** It returns at once. The process lives until the client says `exit`, or goes away. */
export function lsp(invocation: Invocation): void {
  invocation.expectArguments(0, 0, "lsp --stdio");
  if (!invocation.line.options.has("stdio"))
    throw new CommandError('The server talks only over its standard streams. Give "lsp --stdio".');
  new Server(invocation).listen();
}
