/** Builds and installs the C library, and the native parts of its host. */
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copy } from "./files.ts";
import { homeOf, type Installation, sonameOf } from "./installation.ts";
import { homeStrings, HOST_PROGRAMS, type Recipe, recipeOf } from "./recipe.ts";
import { compile, type Toolchain } from "./toolchain.ts";

export interface NativeBuild {
  readonly toolchain: Toolchain;
  /** A temporary one, for the compilers' output. */
  readonly folder: string;
}

type Sources = Pick<Installation, "name" | "cPrefix" | "generated" | "runtime">;

function cString(text: string): string {
  return `"${Array.from(Buffer.from(text), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}"`;
}

function localRecipe(library: Sources, { addonApi }: Toolchain): Recipe {
  const [native, generatedC] = [join(library.runtime, "native"), join(library.generated, "c")];
  return recipeOf(library, { native, generatedC, addonApi });
}

/** Compiles all that is the same wherever it is installed. */
export async function compileNative(library: Sources, { toolchain, folder }: NativeBuild): Promise<void> {
  const { c, addon } = localRecipe(library, toolchain);
  const compileC = async (): Promise<void> => {
    for (const args of c) await compile(toolchain.c, args, folder);
  };
  // The two ends of the mailbox must wait in the same way.
  const waiting = toolchain.c.filter((flag) => flag === "-DPLAIN_POSIX");
  const compileAddon = compile(
    toolchain.cpp,
    [...waiting, "-isystem", toolchain.nodeHeaders, ...addon],
    folder,
  );
  // Both are waited for, so that neither is still writing when the folder is removed.
  for (const outcome of await Promise.allSettled([compileC(), compileAddon])) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
}

/** Links the library for this installation. `node` is what it runs if it has no Node of its own. */
export async function installNative(
  installation: Installation,
  { toolchain, folder }: NativeBuild,
  node: string,
): Promise<void> {
  const strings = Object.entries({ ...homeStrings(installation), installed_node: node });
  writeFileSync(
    join(folder, "installed.c"),
    strings.map(([symbol, text]) => `const char ${symbol}[] = ${cString(text)};\n`).join(""),
  );
  for (const file of HOST_PROGRAMS) copy(join(folder, file), join(homeOf(installation), file));
  for (const soname of [sonameOf(installation), ...installation.sonames]) {
    await compile(toolchain.c, localRecipe(installation, toolchain).link(soname), folder);
    copy(join(folder, soname), join(installation.prefix, "lib", soname));
    const forLinker = join(installation.prefix, "lib", soname.replace(/(?<=\.so)\..*/, ""));
    rmSync(forLinker, { force: true });
    symlinkSync(soname, forLinker);
  }
}
