/** Installs a generated library for every language. It knows nothing of what the library does. */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { causeOf } from "../runtime/node/system-error.ts";
import { installDescriptions } from "./descriptions.ts";
import {
  copy,
  homeOf,
  type Installation,
  InstallError,
  place,
  prefixesFor,
  sonameOf,
} from "./installation.ts";
import { installNative } from "./native.ts";
import { installNode } from "./node.ts";
import { buildWheel, installPython } from "./python.ts";
import { findToolchain } from "./toolchain.ts";

/** What the user has asked for: at least one of a prefix and a folder for the wheel. */
export interface Request {
  readonly prefix?: string;
  readonly wheel?: string;
  readonly withNode?: boolean;
}

export interface Library extends Omit<Installation, "prefix" | "finalPrefix"> {
  /** Puts the host's script, `dist/host.cjs`, and whatever goes with it, into that folder. */
  furnish(home: string): void;
}

function installRust({ prefix, generated, version }: Installation): void {
  copy(join(generated, "rust"), join(prefix, "rust"));
  const manifest = readFileSync(join(generated, "rust/Cargo.toml"), "utf8");
  place(
    join(prefix, "rust/Cargo.toml"),
    manifest.replace('version = "0.0.0"', () => `version = ${JSON.stringify(version)}`),
  );
}

async function installAt(
  installation: Installation,
  library: Library,
  withNode: boolean,
  tell: (news: string) => void,
): Promise<void> {
  const { prefix, name, cPrefix, generated, sonames } = installation;
  const installed = (what: string, where: string): void =>
    tell(`Installed ${what} in ${join(prefix, where)}`);
  const toolchain = findToolchain();
  if (withNode) installNode(installation);
  library.furnish(homeOf(installation));
  await installNative(installation, toolchain);
  installDescriptions(installation);
  installed([sonameOf(installation), ...sonames].join(" and "), "lib");
  installed(`${cPrefix}.h and ${name}.hpp`, "include");
  installPython(installation);
  installed("the Python packages", "python");
  copy(join(generated, "go"), join(prefix, "go"));
  installed("the Go module", "go");
  installRust(installation);
  installed("the Rust crate", "rust");
}

async function makeWheel(library: Library, folder: string, tell: (news: string) => void): Promise<void> {
  const prefix = mkdtempSync(join(tmpdir(), `${library.name}-`));
  try {
    // Its library must never look for a host in a folder that anyone could make.
    const installation = { ...library, sonames: [], prefix, finalPrefix: "/usr/local" };
    await installAt(installation, library, true, () => {});
    tell(`Wrote ${buildWheel(installation, resolve(folder))}`);
  } finally {
    rmSync(prefix, { recursive: true, force: true });
  }
}

export async function install(
  library: Library,
  { prefix, wheel, withNode = false }: Request,
  tell: (news: string) => void,
): Promise<void> {
  try {
    if (prefix) await installAt({ ...library, ...prefixesFor(prefix) }, library, withNode, tell);
    if (wheel) await makeWheel(library, wheel, tell);
  } catch (thrown) {
    if (!(thrown instanceof Error && "syscall" in thrown)) throw thrown;
    throw new InstallError(
      `The bindings can not be installed in "${resolve(prefix ?? wheel ?? "")}". ${causeOf(thrown)}`,
    );
  }
}
