// Automatically generated file. Change the spec and regenerate.

import { Client, type Remoted } from "../../runtime/worker/client.ts";
import { ERROR_KINDS, engineUnavailableKind, SpellwrightError } from "../typescript/errors.ts";

export { serveWorker } from "../../runtime/worker/server.ts";

export const classes: Remoted["classes"] = {};

/** A platform's entry file binds this to a worker that calls `serveWorker`. */
export const client = new Client({
  classes,
  error: ({ code, parameters, ...rest }) =>
    Object.assign(
      new SpellwrightError(
        ERROR_KINDS.find((kind) => kind.code === code) ?? engineUnavailableKind,
        parameters,
      ),
      rest,
    ),
  unavailable: (detail) => new SpellwrightError(engineUnavailableKind).because(detail),
});
