/** What the jar and the NuGet package of any library must pass: each ecosystem's tool, and use by someone who has only them. */
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { placeAll } from "../../installer/files.ts";
import { DOTNET, DOTNET_ENV, dotnetProject, jdkTool, MAVEN } from "../../scripts/managed-tools.ts";
import { output } from "../../test/support/bindings.ts";
import { scratchFolder } from "../../test/support/files.ts";
import type { Example } from "../../test/support/manual.ts";
import { expectNoPathOfThisMachine, expectNotices, packageIn, succeed } from "./publishing.ts";

export const MANAGED_TOOLS = ["default-jdk-headless", "maven", "conda:dotnet"];

export interface ManagedPackages {
  readonly folder: string;
  readonly name: string;
  readonly notices: readonly string[];
  /** Some of the texts of the POM and of the nuspec, by their paths. */
  readonly pom: Readonly<Record<string, string>> & Record<"groupId" | "artifactId" | "version", string>;
  readonly nuspec: Readonly<Record<string, string>> & { "metadata/id": string };
  example(language: "java" | "csharp"): Pick<Example, "source" | "prints">;
}

function unzipped(archive: string): string {
  const [folder, entries] = [scratchFolder(), Object.entries(unzipSync(readFileSync(archive)))];
  placeAll(
    folder,
    entries.flatMap(([path, contents]) => (path.endsWith("/") ? [] : { path, contents })),
  );
  return folder;
}

function textsOf(xml: string, paths: object): unknown {
  const reader = `import json, sys, xml.etree.ElementTree as tree
root = tree.parse(sys.argv[1]).getroot()
print(json.dumps({path: root.findtext("{*}" + path.replace("/", "/{*}")) for path in sys.argv[2:]}))`;
  return JSON.parse(output("python3", ["-c", reader, xml, ...Object.keys(paths)]));
}

/** Runs the program where there is no Node. `temporary` gives what tells it of its folder for temporary files. */
async function expectToStandAlone(
  name: string,
  prints: string,
  command: (temporary: string) => string[],
): Promise<void> {
  const [temporary, home] = [scratchFolder(), join(scratchFolder(), "a hôme")];
  mkdirSync(home);
  const start = async (folder = temporary): Promise<string> => {
    const [program, ...args] = command(folder);
    const env = {
      ...DOTNET_ENV,
      DOTNET_EnableDiagnostics: "0",
      PATH: "",
      LANG: "C.UTF-8",
      HOME: home,
      TMPDIR: folder,
    };
    return (await promisify(execFile)(program, args, { cwd: "/", env })).stdout;
  };
  expect(await Promise.all([start(), start()])).toEqual([prints, prints]);
  const cached = join(home, ".cache", `${name}-native`);
  expect(statSync(cached).mode & 0o777).toBe(0o700);

  // A cleaner has been at its files.
  const unpacked = packageIn(cached, "");
  const host = join(unpacked, readdirSync(unpacked).find((each) => !each.includes(".so")) ?? "");
  rmSync(join(host, "launch"));
  writeFileSync(join(host, "dist/host.cjs"), "");
  expect(await start()).toBe(prints);

  // Nothing can be written in its home, not even by root.
  rmSync(join(home, ".cache"), { recursive: true });
  writeFileSync(join(home, ".cache"), "");
  expect([await start(), readdirSync(temporary)]).toEqual([prints, []]);
  await expect(start("/proc")).rejects.toThrow(/could not be loaded.*Set XDG_CACHE_HOME/s);
}

function mavenProject({ groupId, artifactId, version }: ManagedPackages["pom"]): string {
  const plugin = (name: string, number: string, rest = ""): string =>
    `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${number}</version>${rest}</plugin>`;
  return `<project>
  <modelVersion>4.0.0</modelVersion><groupId>user</groupId><artifactId>program</artifactId><version>1</version>
  <properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
  <dependencies>${["", "sources", "javadoc"]
    .map(
      (classifier) =>
        `<dependency><groupId>${groupId}</groupId><artifactId>${artifactId}</artifactId><version>${version}</version><classifier>${classifier}</classifier>${classifier && "<scope>provided</scope>"}</dependency>`,
    )
    .join("")}</dependencies>
  <build><plugins>
    ${plugin("compiler", "3.13.0")}
    ${plugin("shade", "3.6.0", "<executions><execution><phase>package</phase><goals><goal>shade</goal></goals></execution></executions>")}
  </plugins></build>
</project>`;
}

export function testManagedPackages(library: ManagedPackages): void {
  const { folder, name, pom, nuspec } = library;

  test("have a jar that Maven installs, whose programs stand alone as fat jars", async () => {
    const stem = join(folder, `${pom.artifactId}-${pom.version}`);
    expect(textsOf(`${stem}.pom`, pom)).toEqual(pom);
    const jar = unzipped(`${stem}.jar`);
    expectNotices(library, join(jar, "META-INF/licenses"), true);
    expectNoPathOfThisMachine(unzipped(packageIn(join(jar, "META-INF/native"), ".zip")));
    expect(readdirSync(unzipped(`${stem}-javadoc.jar`))).toContain("index.html");

    const { source, prints } = library.example("java");
    const cwd = scratchFolder({ "pom.xml": mavenProject(pom), "src/main/java/Main.java": source });
    const files = { file: ".jar", pomFile: ".pom", sources: "-sources.jar", javadoc: "-javadoc.jar" };
    const named = Object.entries(files).map(([key, ending]) => `-D${key}=${stem}${ending}`);
    succeed("mvn", [...MAVEN, "install:install-file", ...named], { cwd: scratchFolder() });
    succeed("mvn", [...MAVEN, "-Dmaven.test.skip", "package"], { cwd });
    const fat = ["-XX:-UsePerfData", "-cp", join(cwd, "target/program-1.jar"), "Main"];
    await expectToStandAlone(name, prints, (temporary) => [
      jdkTool("java"),
      `-Djava.io.tmpdir=${temporary}`,
      ...fat,
    ]);
  });

  test("have a NuGet package that a local feed serves, whose programs stand alone", async () => {
    const packed = unzipped(packageIn(folder, ".nupkg"));
    expect(textsOf(packageIn(packed, ".nuspec"), nuspec)).toEqual(nuspec);
    expectNotices(library, join(packed, "licenses"), true);
    expectNoPathOfThisMachine(join(packed, "lib"));

    const { source, prints } = library.example("csharp");
    const cwd = scratchFolder({ ...dotnetProject(nuspec["metadata/id"], folder), "main.cs": source });
    const published = scratchFolder();
    succeed(DOTNET, ["publish", "--disable-build-servers", "--output", published], { cwd, env: DOTNET_ENV });
    rmSync(join(cwd, "obj"), { recursive: true });
    await expectToStandAlone(name, prints, () => [DOTNET, join(published, "program.dll")]);
  });
}
