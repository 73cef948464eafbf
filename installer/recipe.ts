/**
 * The compilers' arguments that build the C library and the native parts of its host. They are data, so that a source
 * distribution can carry them to a machine that has no installer. Each command writes in the current folder.
 */
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { homeNameOf, type Installation } from "./installation.ts";

const COMMON_FLAGS = ["-O2", "-fPIC", "-fvisibility=hidden", "-Wall", "-Wextra"];
export const C_FLAGS = [...COMMON_FLAGS, "-std=gnu11", "-D_GNU_SOURCE", "-pthread", "-fno-strict-aliasing"];
/** The library keeps a host and fork handlers, so it stays loaded. Its calls to itself stay its own. */
const LINK_FLAGS = ["-shared", "-pthread", "-Wl,-z,nodelete", "-Wl,-Bsymbolic-functions", "-ldl"];

/** What the commands leave for the host's folder. */
export const HOST_PROGRAMS = ["launch", "host.node"];

type Arguments = readonly string[];

export interface Recipe {
  /** For the C compiler, in order. */
  readonly c: readonly Arguments[];
  /** For the C++ compiler, which also needs the folder of Node's headers. */
  readonly addon: Arguments;
  /** For the C compiler, after the others. `installed.c` must be there, and define the strings of `library.h`. */
  link(soname: string): Arguments;
}

/** Where the sources are when the commands run. */
export interface Sources {
  readonly native: string;
  readonly generatedC: string;
  readonly addonApi: string;
}

export function recipeOf(
  { name, cPrefix, runtime }: Pick<Installation, "name" | "cPrefix" | "runtime">,
  { native, generatedC, addonApi }: Sources,
): Recipe {
  const files = readdirSync(join(runtime, "native")).filter(
    (file) => file.endsWith(".c") && file !== "launch.c",
  );
  const variables = ["NODE", "LOG", "HOSTS"].map(
    (word) => `-D${word}_VARIABLE="${name.toUpperCase()}_${word}"`,
  );
  const flags = [...C_FLAGS, `-DLIBRARY_NAME=${name}`, ...variables];
  const objects = [...files.map((file) => `${basename(file, ".c")}.o`), "generated.o"];
  return {
    c: [
      [...flags, "-c", ...files.map((file) => join(native, file))],
      // Its name is the spec's choice, and may be that of a file of the runtime's.
      [...flags, `-iquote${native}`, "-c", join(generatedC, `${cPrefix}.c`), "-o", "generated.o"],
      [...flags, join(native, "launch.c"), "-o", "launch"],
    ],
    addon: [
      ...COMMON_FLAGS,
      ...["-std=c++17", "-DNAPI_DISABLE_CPP_EXCEPTIONS", "-isystem", addonApi, "-shared", "-pthread"],
      ...[join(native, "addon.cc"), "-o", "host.node"],
    ],
    link: (soname) => [
      ...flags,
      "installed.c",
      ...objects,
      ...LINK_FLAGS,
      `-Wl,-soname,${soname}`,
      "-o",
      soname,
    ],
  };
}

/** The strings of `installed.c` that say where the host's folder is, if it is not beside the library. */
export function homeStrings(installation: Installation): Record<string, string> {
  const name = homeNameOf(installation);
  return {
    installed_home: join(installation.finalPrefix ?? installation.prefix, "lib", name),
    installed_home_name: name,
  };
}
