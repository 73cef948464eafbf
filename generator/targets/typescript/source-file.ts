/** Prints ts-morph structures as a file, with just the imports that it needs. */
import { type JSDocStructure, type OptionalKind, Project, type SourceFileStructure, ts } from "ts-morph";
import type { Callable, Declaration } from "../../model/model.ts";
import type { GeneratedFile } from "../target.ts";
import { commentSafe, wrap } from "../words.ts";
import { parameterName } from "./naming.ts";

export type Statement = Extract<SourceFileStructure["statements"], unknown[]>[number];

/** What a file may import, by module: names, `type Name`, `* as name` or `type * as name`. */
export type Imports = Readonly<Record<string, readonly string[]>>;

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

export function docs(text: string): OptionalKind<JSDocStructure>[] {
  return text ? [{ description: wrap(commentSafe(text), 6).join("\n") }] : [];
}

export function docsOf({ doc, deprecated }: Declaration, ...tags: string[]): OptionalKind<JSDocStructure>[] {
  return docs(
    [doc, ...tags, deprecated === undefined ? "" : `@deprecated ${deprecated}`].filter(Boolean).join("\n"),
  );
}

export function callableDocs(callable: Callable): OptionalKind<JSDocStructure>[] {
  const described = callable.parameters.filter(({ doc }) => doc);
  return docsOf(callable, ...described.map((each) => `@param ${parameterName(each)} - ${each.doc}`));
}

/** The methods of a class that extends another. Those that are named like one of `Object`'s say that they override it. */
export function overriding<T extends { name: string; isStatic?: boolean }>(methods: readonly T[]): T[] {
  return methods.map((each) => ({
    ...each,
    hasOverrideKeyword: !each.isStatic && each.name in Object.prototype,
  }));
}

function importLines(imports: Imports, used: ReadonlySet<string>): string[] {
  return Object.entries(imports).flatMap(([module, offered]) => {
    const wanted = offered.filter((name) => used.has(name.slice(name.lastIndexOf(" ") + 1)));
    if (wanted.length === 0) return [];
    if (wanted[0].includes("*")) return `import ${wanted[0]} from "${module}";`;
    const onlyTypes = wanted.every((name) => name.startsWith("type "));
    const names = onlyTypes ? wanted.map((name) => name.slice("type ".length)) : wanted;
    return `import ${onlyTypes ? "type " : ""}{ ${names.join(", ")} } from "${module}";`;
  });
}

/** The identifiers that do not follow a dot. It asks the compiler's own nodes, since ts-morph's take quadratic time. */
function freeNames(node: ts.Node, found = new Set<string>()): Set<string> {
  if (ts.isIdentifier(node)) found.add(node.text);
  else if (ts.isPropertyAccessExpression(node)) freeNames(node.expression, found);
  else if (ts.isQualifiedName(node)) freeNames(node.left, found);
  else node.forEachChild((child) => void freeNames(child, found));
  return found;
}

export function sourceFile(path: string, imports: Imports, statements: readonly Statement[]): GeneratedFile {
  // A file without a statement would not be a module.
  const spaced = (statements.length > 0 ? statements : ["export {};"]).flatMap((statement): Statement[] => [
    (writer) => writer.blankLineIfLastNot(),
    statement,
  ]);
  const file = project.createSourceFile(path, { statements: spaced }, { overwrite: true });
  const text = [...importLines(imports, freeNames(file.compilerNode)), "", file.getFullText()];
  project.removeSourceFile(file);
  return { path, text: text.join("\n") };
}
