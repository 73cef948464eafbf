/** The Go module, which speaks the wire format to the C library through cgo. */
import type { GeneratedFile, Target } from "../target.ts";
import { fileText } from "../words.ts";
import { apiBlocks } from "./api.ts";
import { errorBlocks, optionBlocks, typeBlocks } from "./data.ts";
import { packageName, PackageNames } from "./naming.ts";
import { comment } from "./types.ts";

const MANNERS =
  "Every call returns an error, since the engine is in another process. errors.Is matches it with the Err… " +
  "kinds. Any goroutine may use any object. Text is UTF-8, and offsets count bytes.";

export const go: Target = {
  name: "Go",
  namespaces: () => [],

  emit(model, paths) {
    const { library } = model;
    const [names, head] = [new PackageNames(model), `package ${packageName(library)}`];
    const file = (name: string, blocks: string[][], doc: string[] = []): GeneratedFile => ({
      path: `go/${name}.go`,
      text: fileText([[...doc, head], ...blocks]),
    });
    const doc = [
      ...comment(`Package ${packageName(library)} is the Go interface of ${library.name}. ${library.doc}`),
      "//",
      ...comment(MANNERS),
    ];
    return [
      { path: "go/go.mod", text: `module ${library.name}\n\ngo 1.19\n` },
      file("api", apiBlocks(model, names), doc),
      file("types", typeBlocks(model, names)),
      file("kinds", errorBlocks(model, names)),
      file("options", optionBlocks(model)),
      ...paths.runtimeFiles("go").map(({ path, text }) => ({
        path,
        text: text.replace("package libraryname", head).replaceAll("libraryname", library.name),
      })),
    ];
  },
};
