/** Installs a generated library for every language. It knows nothing of what the library does. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { causeOf } from "../runtime/node/system-error.ts";
import { copy, homeOf, type Installation, InstallError, place } from "./installation.ts";
import { installNative } from "./native.ts";
import { installPython } from "./python.ts";
import { findToolchain } from "./toolchain.ts";

function installRust({ prefix, generated, version }: Installation): void {
  copy(join(generated, "rust"), join(prefix, "rust"));
  const manifest = readFileSync(join(generated, "rust/Cargo.toml"), "utf8");
  place(
    join(prefix, "rust/Cargo.toml"),
    manifest.replace('version = "0.0.0"', () => `version = ${JSON.stringify(version)}`),
  );
}

/** `hostFiles` go into the host's folder, by their paths there. */
export async function install(
  installation: Installation,
  hostFiles: Readonly<Record<string, Uint8Array>>,
  tell: (news: string) => void,
): Promise<void> {
  const { prefix, name, cPrefix, generated, sonames } = installation;
  const installed = (what: string, where: string): void =>
    tell(`Installed ${what} in ${join(prefix, where)}`);
  try {
    const toolchain = findToolchain();
    for (const [path, contents] of Object.entries(hostFiles))
      place(join(homeOf(installation), path), contents);
    await installNative(installation, toolchain);
    installed([`lib${name}.so`, ...sonames].join(" and "), "lib");
    installed(`${cPrefix}.h and ${name}.hpp`, "include");
    installPython(installation);
    installed("the Python packages", "python");
    copy(join(generated, "go"), join(prefix, "go"));
    installed("the Go module", "go");
    installRust(installation);
    installed("the Rust crate", "rust");
  } catch (thrown) {
    if (!(thrown instanceof Error && "syscall" in thrown)) throw thrown;
    throw new InstallError(`The bindings can not be installed in "${prefix}". ${causeOf(thrown)}`);
  }
}
