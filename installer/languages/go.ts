/** The Go module. */
import { join } from "node:path";
import { copy } from "../files.ts";
import type { Language } from "../language.ts";

export const go: Language = {
  installs: "the Go module",
  folder: "go",
  install: ({ prefix, generated }) => copy(join(generated, "go"), join(prefix, "go")),
};
