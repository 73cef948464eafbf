// Automatically generated file. Change the spec and regenerate.

import { Client, type Remoted } from "../../runtime/worker/client.ts";
import type { Port } from "../../runtime/worker/messages.ts";
import { serve } from "../../runtime/worker/server.ts";
import { ERROR_KINDS, engineUnavailableKind, SpellwrightError } from "../typescript/errors.ts";

export const classes: Remoted["classes"] = {};

const library: Remoted = {
  classes,
  members: [
    "value",
    "blank",
    "decode",
    "flag",
    "number",
    "text",
    "list",
    "process",
    "encode",
    "save",
    "restore",
    "name",
    "description",
    "options",
    "create",
    "filesWith",
    "isName",
    "isMentioned",
    "refersTo",
  ],
  error: ({ code, parameters, ...rest }) =>
    Object.assign(
      new SpellwrightError(
        ERROR_KINDS.find((kind) => kind.code === code) ?? engineUnavailableKind,
        parameters,
      ),
      rest,
    ),
  unavailable: (detail) => new SpellwrightError(engineUnavailableKind).because(detail),
};

/** A platform's entry file binds this to a worker that calls `serveWorker`. */
export const client = new Client(library);

/** `api` is the module of the ordinary API, joined to its engine. */
export function serveWorker(api: object, port: Port): void {
  serve(api, port, library);
}
