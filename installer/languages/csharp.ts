/** The .NET library: its project in a prefix, and the NuGet package. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { noticeFiles } from "../embedding.ts";
import { InstallError } from "../error.ts";
import { copy, filesIn, place, placeAll } from "../files.ts";
import { type Installation, majorOf } from "../installation.ts";
import type { Language, Setting } from "../language.ts";
import { installSources } from "../managed-sources.ts";
import { licenseExpression, type Metadata, publicVersion } from "../metadata.ts";
import { nativeArchive } from "../native-archive.ts";
import { ownLicense } from "../notices.ts";
import { element, xmlText } from "../xml.ts";

const NUGET_ID: Setting = {
  key: "nugetId",
  help: "the NuGet package's name (npm's, in .NET's style)",
  fault: (value) =>
    /^(?=.{1,100}$)\w+(?:[.-]\w+)*$/.test(value)
      ? undefined
      : "It is words with dots between, such as Example.Tools.",
};

/** `@acme/yaml-kit` gives `Acme.YamlKit`. */
function idOf({ name, settings }: Metadata): string {
  const word = (each: string): string => each.charAt(0).toUpperCase() + each.slice(1);
  const parts = name.split(/[/.]/).map((part) => (part.match(/[A-Za-z\d]+/g) ?? []).map(word).join(""));
  return settings[NUGET_ID.key] ?? parts.filter(Boolean).join(".");
}

/** MSBuild would expand these. */
function escaped(text: string): string {
  return text.replace(/[%$@';?*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** Writes the generated project with more in it. `files` has the folder in the package of each pattern. */
function installProject(
  { prefix, generated, metadata }: Installation,
  more: Record<string, string | undefined> = {},
  files: Record<string, string> = {},
): void {
  // Programs name the assembly's version, so it changes only with a major release.
  const properties = {
    AssemblyVersion: `${majorOf(metadata.version)}.0.0.0`,
    InformationalVersion: metadata.version,
    ...more,
  };
  const items = Object.entries(files).map(([pattern, folder]) => [
    `<None Include="${xmlText(pattern)}" Pack="true" PackagePath="${folder}" />`,
  ]);
  const [, ...rest] = element("Project", [
    element(
      "PropertyGroup",
      Object.entries(properties).map(([name, text]) => element(name, text && escaped(text))),
    ),
    element("ItemGroup", items),
  ]);
  const [{ path, contents }] = filesIn(join(generated, "csharp"), "csharp", (each) =>
    each.endsWith(".csproj"),
  );
  place(
    join(prefix, path),
    Buffer.from(contents)
      .toString()
      .replace("</Project>", () => rest.join("\n")),
  );
}

function install(installation: Installation): void {
  installSources(installation, "csharp", ".cs");
  installProject(installation);
}

function description(stage: Installation): Record<string, string | undefined> {
  const { metadata } = stage;
  const { description, authors, homepage, repository, keywords } = metadata;
  const [expression, terms] = [licenseExpression(metadata), ownLicense(stage)?.path ?? ""];
  return {
    PackageId: idOf(metadata),
    Version: publicVersion(metadata),
    Description: description,
    // NuGet parts the authors at each comma.
    Authors:
      authors.map(({ name, email }) => (name ?? email ?? "").replaceAll(",", "")).join(", ") ||
      idOf(metadata),
    PackageLicenseExpression: expression,
    // NuGet shows no other kind of file.
    PackageLicenseFile:
      !expression && /^[^.]+(?:\.md|\.txt)?$/i.test(terms) ? `licenses/${terms}` : undefined,
    PackageProjectUrl: homepage ?? repository,
    RepositoryUrl: repository,
    RepositoryType: repository && "git",
    PackageTags: keywords.map((each) => each.replace(/[\s,;]+/g, "-")).join(" "),
    PackageReadmeFile: "README.md",
  };
}

/** It works in the folder for temporary files, where anyone may have left settings for MSBuild to find. */
const PACKING = `pack --nologo --disable-build-servers --configuration Release --output packed -noAutoResponse
  -p:ImportDirectoryBuildProps=false -p:ImportDirectoryBuildTargets=false -p:ImportDirectoryPackagesProps=false`.split(
  /\s+/,
);

async function writePackage(stage: Installation, folder: string): Promise<string[]> {
  const [work, { metadata }] = [join(stage.prefix, "csharp"), stage];
  const native = await nativeArchive(stage);
  placeAll(work, [native, ...noticeFiles(stage)]);
  place(join(work, "README.md"), metadata.readme.text);
  const building = {
    DebugType: "embedded",
    PathMap: `${work}=/_`,
    NuGetAudit: "false",
    NoDefaultExcludes: "true",
  };
  const files = {
    "README.md": "/",
    "licenses/**": "licenses/",
    [native.path]: `runtimes/${process.platform}-${process.arch}/native/`,
  };
  installProject(stage, { ...description(stage), ...building }, files);

  const dotnet = process.env.DOTNET_ROOT ? join(process.env.DOTNET_ROOT, "dotnet") : "dotnet";
  const { error, status, stdout, stderr } = spawnSync(dotnet, PACKING, { cwd: work, encoding: "utf8" });
  if (error)
    throw new InstallError(`A NuGet package can not be built without the .NET SDK, 8 or later (${dotnet}).`);
  if (status !== 0) throw new InstallError(`dotnet pack failed: ${(stdout + stderr).trim()}`);
  const [name] = readdirSync(join(work, "packed"));
  copy(join(work, "packed", name), join(folder, name));
  return [`Wrote ${join(folder, name)}`];
}

export const csharp: Language = {
  installs: "the C# project",
  folder: "csharp",
  install,
  packages: [
    {
      flag: "nupkg",
      help: "write a NuGet package that needs nothing else",
      carriesNode: true,
      write: writePackage,
    },
  ],
  settings: [NUGET_ID],
};
