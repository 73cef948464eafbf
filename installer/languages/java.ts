/** The Java package: its sources and its JNI library in a prefix, and the jar with what Maven wants beside it. */
import { existsSync, mkdirSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { zipSync } from "fflate";
import { noticeFiles, readmeFile } from "../embedding.ts";
import { InstallError } from "../error.ts";
import { copy, type File, filesIn, place, textFile } from "../files.ts";
import { type Installation, majorOf, sonameOf } from "../installation.ts";
import type { Language } from "../language.ts";
import { installSources } from "../managed-sources.ts";
import { nativeArchive, ZIP_TIME } from "../native-archive.ts";
import { C_FLAGS } from "../recipe.ts";
import { compile, findToolchain } from "../toolchain.ts";
import { coordinatesOf, MAVEN_GROUP, pomOf } from "./java-pom.ts";

const NO_JDK = "a JDK, 17 or later (set JAVA_HOME; on Debian, install default-jdk-headless)";

/** The folder that `JAVA_HOME` names, or else that of the `javac` on `PATH`. */
export function findJdk(): string | undefined {
  const { JAVA_HOME, PATH = "" } = process.env;
  const compilers = PATH.split(delimiter).map((folder) => join(folder, "javac"));
  const homes = JAVA_HOME
    ? [JAVA_HOME]
    : compilers.filter(existsSync).map((path) => dirname(dirname(realpathSync(path))));
  return homes.find((home) => existsSync(join(home, "include/jni.h")));
}

function jniName({ name, metadata }: Installation): string {
  return `lib${name}-jni.so.${majorOf(metadata.version)}`;
}

function packageOf({ generated }: Installation): string {
  return readdirSync(join(generated, "java/src"))[0];
}

async function install(installation: Installation): Promise<string | undefined> {
  const { prefix, generated } = installation;
  const [jdk, folder] = [findJdk(), join(prefix, "java")];
  installSources(installation, `java/src/${packageOf(installation)}`, ".java");
  if (!jdk) return `They also need lib/${jniName(installation)}, which can not be built without ${NO_JDK}.`;
  const headers = ["include", "include/linux"].flatMap((each) => ["-isystem", join(jdk, each)]);
  const [source, built] = [join(generated, "java/jni.c"), join(folder, jniName(installation))];
  await compile(
    findToolchain().c,
    [
      ...C_FLAGS,
      "-shared",
      "-Wl,-z,nodelete",
      ...headers,
      `-DSONAME="${sonameOf(installation)}"`,
      source,
      "-ldl",
      "-o",
      built,
    ],
    folder,
  );
  copy(built, join(prefix, "lib", jniName(installation)));
  rmSync(built);
  return undefined;
}

function within(folder: string, files: readonly File[]): File[] {
  return files.map((file) => ({ ...file, path: `${folder}/${file.path}` }));
}

/** The manifest must come first. Some class loaders and scanners find a package only by its folder's own entry. */
function jarOf(manifest: Readonly<Record<string, string>>, files: readonly File[]): Uint8Array {
  const lines = Object.entries({ "Manifest-Version": "1.0", ...manifest }).map(
    ([key, value]) => `${`${key}: ${value}`.replace(/.{70}(?=.)/g, "$&\r\n ")}\r\n`,
  );
  const entries = [textFile("META-INF/MANIFEST.MF", `${lines.join("")}\r\n`), ...files].flatMap(
    ({ path, contents }) => [
      ...Array.from(
        path.matchAll(/\//g),
        ({ index }) => [path.slice(0, index + 1), new Uint8Array()] as const,
      ),
      [path, [contents, { level: path.endsWith(".zip") ? 0 : 6 }]] as const,
    ],
  );
  return zipSync(Object.fromEntries(entries) as Parameters<typeof zipSync>[0], { mtime: ZIP_TIME });
}

async function writeJars(stage: Installation, folder: string): Promise<string[]> {
  const [jdk, work] = [findJdk(), join(stage.prefix, "java")];
  if (!jdk) throw new InstallError(`A jar can not be built without ${NO_JDK}.`);
  const name = packageOf(stage);
  // Only a jar is a module. In a prefix the sources are compiled with their user's.
  place(
    join(work, "src/module-info.java"),
    `/** The Java interface of ${stage.name}. */\n@SuppressWarnings("module")\nmodule ${name} {\n  exports ${name};\n}\n`,
  );
  const sources = filesIn(join(work, "src"));
  const common = ["--release", "17", "-encoding", "UTF-8", ...sources.map(({ path }) => `src/${path}`)];
  mkdirSync(join(work, "classes"));
  await compile([join(jdk, "bin/javac")], ["-g", "-parameters", "-d", "classes", ...common], work);
  await compile([join(jdk, "bin/javadoc")], ["-quiet", "-notimestamp", "-d", "javadoc", ...common], work);

  const { group, artifact, version } = coordinatesOf(stage);
  const [pom, stem] = [pomOf(stage), join(folder, `${artifact}-${version}`)];
  const notices = within("META-INF", noticeFiles(stage));
  const native = await nativeArchive(
    stage,
    filesIn(join(stage.prefix, "lib", jniName(stage)), jniName(stage)),
  );
  const description = [
    textFile("pom.xml", pom),
    textFile("pom.properties", `groupId=${group}\nartifactId=${artifact}\nversion=${version}\n`),
  ];
  const manifest = { "Implementation-Title": artifact, "Implementation-Version": version };
  const contents = [
    ...filesIn(join(work, "classes")),
    ...within(`META-INF/maven/${group}/${artifact}`, description),
    ...within("META-INF", [readmeFile(stage)]),
    ...notices,
    ...within("META-INF/native", [native]),
  ];
  place(`${stem}.jar`, jarOf(manifest, contents));
  place(`${stem}-sources.jar`, jarOf(manifest, [...sources, ...notices]));
  place(`${stem}-javadoc.jar`, jarOf(manifest, filesIn(join(work, "javadoc"))));
  place(`${stem}.pom`, pom);
  return [`Wrote ${stem}.jar, with its sources, Javadoc and POM, as ${group}:${artifact}:${version}`];
}

export const java: Language = {
  installs: "the Java sources",
  folder: "java",
  install,
  packages: [
    {
      flag: "jar",
      help: "write a Java package that needs nothing else",
      carriesNode: true,
      write: writeJars,
    },
  ],
  settings: [MAVEN_GROUP],
};
