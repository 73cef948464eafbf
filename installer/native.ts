/** Builds and installs the C library, its headers, and the native parts of its host. */
import { mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { copy, homeOf, type Installation, sonameOf } from "./installation.ts";
import { compile, type Toolchain } from "./toolchain.ts";

const COMMON_FLAGS = ["-O2", "-fPIC", "-fvisibility=hidden", "-Wall", "-Wextra"];
const C_FLAGS = [...COMMON_FLAGS, "-std=gnu11", "-D_GNU_SOURCE", "-pthread", "-fno-strict-aliasing"];
/** The library keeps a host and fork handlers, so it stays loaded. Its calls to itself stay its own. */
const LINK_FLAGS = ["-shared", "-pthread", "-Wl,-z,nodelete", "-Wl,-Bsymbolic-functions", "-ldl"];

function cString(text: string): string {
  return `"${Array.from(Buffer.from(text), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}"`;
}

async function build(
  installation: Installation,
  toolchain: Toolchain,
  work: string,
  libraries: readonly string[],
): Promise<void> {
  const { name, cPrefix, generated, runtime } = installation;
  const native = join(runtime, "native");
  const paths = {
    installed_home: homeOf({ ...installation, prefix: installation.finalPrefix ?? installation.prefix }),
    installed_home_name: basename(homeOf(installation)),
    installed_node: process.execPath,
  };
  writeFileSync(
    join(work, "installed.c"),
    Object.entries(paths)
      .map(([symbol, path]) => `const char ${symbol}[] = ${cString(path)};\n`)
      .join(""),
  );
  const sources = [
    ...readdirSync(native)
      .filter((file) => file.endsWith(".c") && file !== "launch.c")
      .map((file) => join(native, file)),
    "installed.c",
  ];

  const variables = ["NODE", "LOG", "HOSTS"].map(
    (word) => `-D${word}_VARIABLE="${name.toUpperCase()}_${word}"`,
  );
  const buildC = async (): Promise<void> => {
    const c = (args: readonly string[]): Promise<void> => compile(toolchain.c, args, work);
    const flags = [...C_FLAGS, `-DLIBRARY_NAME=${name}`, ...variables];
    await c([...flags, "-c", ...sources]);
    // Its name is the spec's choice, and may be that of a file of the runtime's.
    await c([...flags, `-iquote${native}`, "-c", join(generated, `c/${cPrefix}.c`), "-o", "generated.o"]);
    const objects = [...sources.map((source) => `${basename(source, ".c")}.o`), "generated.o"];
    for (const library of libraries)
      await c([...objects, ...LINK_FLAGS, `-Wl,-soname,${library}`, "-o", library]);
    await c([...flags, join(native, "launch.c"), "-o", "launch"]);
  };
  const includes = toolchain.addonIncludes.flatMap((folder) => ["-isystem", folder]);
  // The two ends of the mailbox must wait in the same way.
  const addon = [
    ...COMMON_FLAGS,
    ...(toolchain.c.includes("-DPLAIN_POSIX") ? ["-DPLAIN_POSIX"] : []),
    "-std=c++17",
    "-DNAPI_DISABLE_CPP_EXCEPTIONS",
    ...includes,
    "-shared",
    "-pthread",
    join(native, "addon.cc"),
    "-o",
    "host.node",
  ];
  // Both are waited for, so that neither is still writing when the folder is removed.
  for (const outcome of await Promise.allSettled([buildC(), compile(toolchain.cpp, addon, work)])) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
}

export async function installNative(installation: Installation, toolchain: Toolchain): Promise<void> {
  const { prefix, name, cPrefix, generated, sonames } = installation;
  const libraries = [sonameOf(installation), ...sonames];
  const work = mkdtempSync(join(tmpdir(), `${name}-`));
  try {
    await build(installation, toolchain, work, libraries);
    for (const file of ["launch", "host.node"]) copy(join(work, file), join(homeOf(installation), file));
    for (const library of libraries) copy(join(work, library), join(prefix, "lib", library));
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  for (const soname of libraries) {
    const forLinker = join(prefix, "lib", soname.replace(/(?<=\.so)\..*/, ""));
    rmSync(forLinker, { force: true });
    symlinkSync(soname, forLinker);
  }
  copy(join(generated, `c/${cPrefix}.h`), join(prefix, `include/${cPrefix}.h`));
  copy(join(generated, `cpp/${name}.hpp`), join(prefix, `include/${name}.hpp`));
}
