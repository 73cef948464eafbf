/** The Go module, which speaks the wire format to the C library through cgo. */
import type { Model } from "../../model/model.ts";
import { type GeneratedFile, libraryNamespace, LINE_COMMENT, type Target, withNames } from "../target.ts";
import { fileText } from "../words.ts";
import { apiBlocks } from "./api.ts";
import { errorBlocks, optionBlocks, typeBlocks } from "./data.ts";
import { packageName, PackageNames, STANDARD_PACKAGES } from "./naming.ts";
import { block, comment } from "./types.ts";

const MANNERS =
  "Every call returns an error, since the engine is in another process. errors.Is matches it with the Err… " +
  "kinds. Any goroutine may use any object. Text is UTF-8, and offsets count bytes.";

function withinBlocks({ library }: Model, names: PackageNames): string[][] {
  const name = names.within();
  return [
    ['import "context"'],
    [
      ...comment(
        `${name} runs work. Once ctx is done, a call that work makes on this goroutine fails and leaves its objects as ` +
          `they were. errors.Is matches the error that ${name} then returns with ${names.error(library.deadlineError)}, and with the context's.`,
      ),
      ...block(`func ${name}(ctx context.Context, work func() error) error`, ["return within(ctx, work)"]),
    ],
  ];
}

/** The files that give out names, in the order in which they ask. */
function blocksOf(
  model: Model,
  names: PackageNames,
): Record<"api" | "types" | "kinds" | "within", string[][]> {
  return {
    api: apiBlocks(model, names),
    types: typeBlocks(model, names),
    kinds: errorBlocks(model, names),
    within: withinBlocks(model, names),
  };
}

export const go: Target = {
  name: "Go",
  marks: {
    ".mod": LINE_COMMENT,
    // Go's tools know a generated file by this form.
    ".go": (notice) => `// Code generated from the spec. DO NOT EDIT.\n${LINE_COMMENT(notice)}`,
  },
  language: { name: "go", isExhaustive: true },
  namespaces: (model) => [libraryNamespace(model, STANDARD_PACKAGES)],

  givenNames(model) {
    const names = new PackageNames(model);
    blocksOf(model, names);
    return names.given;
  },

  emit(model, paths) {
    const { library } = model;
    const [{ api, types, kinds, within }, head] = [
      blocksOf(model, new PackageNames(model)),
      `package ${packageName(library)}`,
    ];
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
      file("api", api, doc),
      file("types", types),
      file("kinds", kinds),
      file("within", within),
      file("options", optionBlocks(model)),
      ...paths
        .runtimeFiles("go")
        .map((each) => withNames(each, { "package libraryname": head, libraryname: library.name })),
    ];
  },
};
