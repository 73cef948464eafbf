/** The .NET library, in C#, which speaks the wire format to the C library through function pointers. */
import type { Model } from "../../model/model.ts";
import { hasDeprecations } from "../../model/queries.ts";
import { type GeneratedFile, LINE_COMMENT, type Target, withNames, XML_COMMENT } from "../target.ts";
import { fileText } from "../words.ts";
import { Api } from "./api.ts";
import { dataUnits } from "./data.ts";
import { errorUnits } from "./errors.ts";
import { CSharpNames } from "./naming.ts";
import { type Unit, usingsOf } from "./source.ts";
import { wireUnits } from "./wire.ts";

/** The installer adds the package's own properties. `IsTrimmable` as a property would make every build fetch the trimmer. */
const PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net8.0</TargetFramework>
    <Nullable>enable</Nullable>
    <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
    <GenerateDocumentationFile>true</GenerateDocumentationFile>
  </PropertyGroup>
  <ItemGroup>
    <AssemblyMetadata Include="IsTrimmable" Value="True" />
  </ItemGroup>
</Project>
`;

const LENIENCY =
  "#pragma warning disable CS0612, CS0618, CS0672, CS0809, CS9042 // It has to use what the spec deprecates.";

function unitsOf(model: Model, names: CSharpNames): Unit[] {
  return [
    ...new Api(model, names).units,
    ...dataUnits(model, names),
    ...errorUnits(model, names),
    ...wireUnits(model, names),
  ];
}

export const csharp: Target = {
  name: "C#",
  language: { name: "csharp" },
  marks: { ".cs": LINE_COMMENT, ".csproj": XML_COMMENT },
  namespaces: () => [],

  givenNames(model) {
    const names = new CSharpNames(model);
    unitsOf(model, names);
    return names.given;
  },

  emit(model, paths) {
    const names = new CSharpNames(model);
    const leniency = hasDeprecations(model) ? [LENIENCY] : [];
    const file = ({ name, lines }: Unit): GeneratedFile => ({
      path: `csharp/${name}.cs`,
      text: fileText([leniency, usingsOf(lines), [`namespace ${names.namespace};`], lines]),
    });
    const own = {
      LibraryName: names.namespace,
      LibraryException: names.exceptions,
      librarysymbol: model.library.name,
    };
    return [
      { path: `csharp/${names.namespace}.csproj`, text: PROJECT },
      ...unitsOf(model, names).map(file),
      ...paths.runtimeFiles("csharp").map((each) => withNames(each, own)),
    ];
  },
};
