/**
 * Rewrites one of the bundler's chunks as the function that entry/launcher.ts calls. An import becomes a constant, where
 * CommonJS would make each use of it a call. That holds because no module changes an export once it has been evaluated.
 */
import ts from "typescript";

/** Loading these of Node's modules takes a millisecond, so that is put off until one of these functions is called. */
const SELDOM_CALLED = ["node:module createRequire", "node:os homedir"];

function importOf({ moduleSpecifier, importClause }: ts.ImportDeclaration): string {
  const { text } = moduleSpecifier as ts.StringLiteral;
  const module = `${text.startsWith(".") ? "$load" : "require"}(${JSON.stringify(text)})`;
  const bindings = importClause?.namedBindings;
  if (importClause?.name) throw new Error(`The default export of ${text} is imported. Import its names.`);
  if (!bindings) return `${module};`;
  if (ts.isNamespaceImport(bindings)) return `const ${bindings.name.text}=${module};`;
  const [only] = bindings.elements.length === 1 ? bindings.elements : [];
  const imported = (only?.propertyName ?? only?.name)?.text;
  if (only && SELDOM_CALLED.includes(`${text} ${imported}`))
    return `const ${only.name.text}=(...given)=>${module}.${imported}(...given);`;
  const names = bindings.elements.map(({ name, propertyName = name }) => `${propertyName.text}:${name.text}`);
  return `const{${names.join()}}=${module};`;
}

function exportOf({ exportClause }: ts.ExportDeclaration): string {
  const { elements } = exportClause as ts.NamedExports;
  return `return{${elements.map(({ name, propertyName = name }) => `${name.text}:${propertyName.text}`).join()}};`;
}

function replacementOf(node: ts.Node): string | undefined {
  if (ts.isImportDeclaration(node)) return importOf(node);
  if (ts.isExportDeclaration(node)) return exportOf(node);
  if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
    return '({filename:__filename,get url(){return require("node:url").pathToFileURL(__filename)}})';
  return node.kind === ts.SyntaxKind.ImportKeyword ? "$load" : undefined;
}

export function asFunction(code: string): string {
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest);
  let [body, at] = ["", 0];
  const visit = (node: ts.Node): void => {
    const replacement = replacementOf(node);
    if (replacement === undefined) return ts.forEachChild(node, visit);
    body += code.slice(at, node.getStart(file)) + replacement;
    at = node.end;
  };
  visit(file);
  // It is read as a byte a character, and the bundler leaves regular expressions unescaped.
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `(function($load,require,__filename){"use strict";${body}${code.slice(at)}\n})`.replace(
    /[\u0080-\uffff]/g,
    escaped,
  );
}
