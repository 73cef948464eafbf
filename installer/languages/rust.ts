/** The Rust crate. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { copy, place } from "../files.ts";
import type { Language } from "../language.ts";

export const rust: Language = {
  installs: "the Rust crate",
  folder: "rust",
  install({ prefix, generated, metadata }) {
    copy(join(generated, "rust"), join(prefix, "rust"));
    const manifest = readFileSync(join(generated, "rust/Cargo.toml"), "utf8");
    place(
      join(prefix, "rust/Cargo.toml"),
      manifest.replace('version = "0.0.0"', () => `version = ${JSON.stringify(metadata.version)}`),
    );
  },
};
