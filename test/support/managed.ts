/** Builds and runs programs in Java and C# against a prefix. Each library is compiled once, with every warning as an error. */
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { filesIn } from "../../installer/files.ts";
import { DOTNET, DOTNET_ENV, DOTNET_ROOT, jdkTool } from "../../scripts/managed-tools.ts";
import { output } from "./bindings.ts";
import { run, type RunOptions } from "./command.ts";
import { writeFiles } from "./files.ts";

export type Runner = (args?: string[], options?: RunOptions) => string;

/** The compilers run briefly, and start sooner without their optimizers. */
const BRIEF_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** The folder in which `build` has put what it makes of these sources, now or for an earlier test. */
function builtFrom(sources: string, extension: string, build: (files: string[], folder: string) => void) {
  const files = filesIn(sources, "", (path) => path.endsWith(extension));
  const hash = files.reduce((sum, { contents }) => sum.update(contents), createHash("sha256"));
  const folder = `${sources}-${hash.digest("hex").slice(0, 16)}`;
  if (existsSync(folder)) return folder;
  const partial = mkdtempSync(`${folder}-`);
  build(
    files.map(({ path }) => join(sources, path)),
    partial,
  );
  // A test of another file may have been quicker.
  if (existsSync(folder)) rmSync(partial, { recursive: true });
  else renameSync(partial, folder);
  return folder;
}

export function javacArguments(...args: string[]) {
  return [...BRIEF_JVM.map((flag) => `-J${flag}`), "-encoding", "UTF-8", "-proc:none", "-Xlint:all", ...args];
}

/** `folder` is a prefix, or the generator's output. */
export function javaClasses(folder: string) {
  return builtFrom(join(folder, "java"), ".java", (files, classes) =>
    output(jdkTool("javac"), javacArguments("-Werror", "-Xdoclint:all/protected", "-d", classes, ...files)),
  );
}

/** The class `Main`. It runs with the library's classes as they are at that time, and under the JVM's checks of JNI. */
export function javaProgram(prefix: string, source: string, folder: string, env = {}): Runner {
  output(jdkTool("javac"), javacArguments("-Werror", "-cp", javaClasses(prefix), "-d", folder, source));
  return (args = [], options = {}) => {
    const paths = ["-cp", `${javaClasses(prefix)}:${folder}`, `-Djava.library.path=${prefix}/lib`];
    return output(
      jdkTool("java"),
      ["-ea", "-Xcheck:jni", "-Xmx128m", "-Xmn16m", ...BRIEF_JVM, ...paths, "Main", ...args],
      {
        cwd: "/",
        ...options,
        env: { ...env, ...options.env },
      },
    );
  };
}

function onlyIn(folder: string, ...rest: string[]) {
  return join(folder, readdirSync(folder)[0], ...rest);
}

/** The compiler itself, which takes half of the time of `dotnet build`. */
export function csc(...args: string[]) {
  const references = onlyIn(join(DOTNET_ROOT, "packs/Microsoft.NETCore.App.Ref"), "ref/net8.0");
  const framework = readdirSync(references).flatMap((name) =>
    name.endsWith(".dll") ? `-r:${join(references, name)}` : [],
  );
  const compiler = onlyIn(join(DOTNET_ROOT, "sdk"), "Roslyn/bincore/csc.dll");
  const flags = ["-nologo", "-optimize", "-nullable:enable", "-warn:8", "-warnaserror"];
  return run(DOTNET, [compiler, ...flags, ...framework, ...args], {
    env: { ...DOTNET_ENV, DOTNET_TieredPGO: "0" },
  });
}

function compileCSharp(...args: string[]) {
  const { status, stdout, stderr } = csc(...args);
  if (status !== 0) throw new Error(stdout + stderr);
}

export function csharpAssembly(folder: string) {
  const sources = join(folder, "csharp");
  const name = basename(readdirSync(sources).find((each) => each.endsWith(".csproj")) ?? "", ".csproj");
  const built = builtFrom(sources, ".cs", (files, to) =>
    compileCSharp("-target:library", "-unsafe", `-out:${to}/${name}.dll`, `-doc:${to}/${name}.xml`, ...files),
  );
  return join(built, `${name}.dll`);
}

/** What a new project has without asking. */
const USINGS = ["", ".Collections.Generic", ".IO", ".Linq", ".Net.Http", ".Threading", ".Threading.Tasks"];
const RUNTIME = { runtimeOptions: { framework: { name: "Microsoft.NETCore.App", version: "8.0.0" } } };

/** It runs with the library's assembly as it is at that time. */
export function csharpProgram(prefix: string, source: string, folder: string, env = {}): Runner {
  writeFiles(folder, {
    "usings.cs": USINGS.map((each) => `global using System${each};\n`).join(""),
    "program.runtimeconfig.json": JSON.stringify(RUNTIME),
  });
  compileCSharp(
    `-r:${csharpAssembly(prefix)}`,
    `-out:${folder}/program.dll`,
    join(folder, "usings.cs"),
    source,
  );
  return (args = [], options = {}) => {
    const assembly = csharpAssembly(prefix);
    cpSync(assembly, join(folder, basename(assembly)));
    return output(DOTNET, [join(folder, "program.dll"), ...args], {
      cwd: "/",
      ...options,
      env: { ...DOTNET_ENV, LD_LIBRARY_PATH: join(prefix, "lib"), ...env, ...options.env },
    });
  };
}
