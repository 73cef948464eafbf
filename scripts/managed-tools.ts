/** The JDK, Maven and .NET, as conformance and the bench run them. */
import { join } from "node:path";
import { findJdk } from "../installer/languages/java.ts";
import { condaFile } from "./peers.ts";
import { ROOT } from "./shared.ts";

export function jdkTool(name: string): string {
  return join(findJdk() ?? "", "bin", name);
}

export const DOTNET_ROOT = condaFile("dotnet", "lib/dotnet");
export const DOTNET = join(DOTNET_ROOT, "dotnet");
export const DOTNET_ENV = {
  DOTNET_ROOT,
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: "1",
  DOTNET_GENERATE_ASPNET_CERTIFICATE: "0",
  DOTNET_NOLOGO: "1",
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1",
};

/** Maven's arguments. What it fetches outlasts a run. */
export const MAVEN = ["--batch-mode", "--quiet", `-Dmaven.repo.local=${join(ROOT, ".cache/maven")}`];

/** The files of a new program that has one package, from the folder `feed` and nowhere else. */
export function dotnetProject(name: string, feed: string): Record<string, string> {
  return {
    "program.csproj": `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net8.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="${name}" Version="*-*" /></ItemGroup>
</Project>`,
    "nuget.config": `<configuration>
  <config><add key="globalPackagesFolder" value="obj/packages" /></config>
  <packageSources><clear /><add key="local" value="${feed}" /></packageSources>
</configuration>`,
  };
}
