/** The `languageId` by which cspell's settings name a kind of file. */
import { basename, extname } from "node:path";

/** Each type with its extensions, or the whole names of its files. */
const TYPES: Readonly<Record<string, string>> = {
  ada: ".adb .ads",
  asciidoc: ".adoc .asc .asciidoc",
  bat: ".bat .cmd",
  bibtex: ".bib",
  c: ".c",
  clojure: ".clj .cljs .cljc .edn",
  cmake: ".cmake CMakeLists.txt",
  coffeescript: ".coffee",
  cpp: ".cpp .cc .cxx .c++ .h .hh .hpp .hxx",
  csharp: ".cs .csx",
  css: ".css",
  dart: ".dart",
  dockerfile: "Dockerfile",
  elixir: ".ex .exs",
  elm: ".elm",
  erlang: ".erl .hrl",
  fsharp: ".fs .fsi .fsx",
  "git-commit": "COMMIT_EDITMSG",
  go: ".go",
  graphql: ".graphql .gql",
  groovy: ".groovy .gradle",
  handlebars: ".hbs .handlebars",
  haskell: ".hs .lhs",
  html: ".html .htm .xhtml",
  ini: ".ini",
  java: ".java",
  javascript: ".js .cjs .mjs",
  javascriptreact: ".jsx",
  json: ".json",
  jsonc: ".jsonc",
  julia: ".jl",
  jupyter: ".ipynb",
  kotlin: ".kt .kts",
  latex: ".tex .ltx .ctx",
  less: ".less",
  lua: ".lua",
  makefile: ".mk Makefile",
  markdown: ".md .markdown",
  mdx: ".mdx",
  "objective-c": ".m",
  ocaml: ".ml .mli",
  perl: ".pl .pm .pod .t",
  php: ".php .phtml",
  plaintext: ".txt",
  powershell: ".ps1 .psm1 .psd1",
  properties: ".properties",
  pug: ".pug",
  python: ".py .pyi",
  r: ".r",
  restructuredtext: ".rst",
  ruby: ".rb .rake .gemspec Gemfile Rakefile",
  rust: ".rs",
  sass: ".sass",
  scala: ".scala .sbt .sc",
  scss: ".scss",
  shellscript: ".sh .bash .zsh .ksh",
  sql: ".sql",
  svelte: ".svelte",
  swift: ".swift",
  terraform: ".tf .tfvars",
  toml: ".toml",
  typescript: ".ts .cts .mts",
  typescriptreact: ".tsx",
  typst: ".typ",
  vue: ".vue",
  xml: ".xml .xsd",
  yaml: ".yaml .yml",
  zig: ".zig",
};

const BY_ENDING = new Map(
  Object.entries(TYPES).flatMap(([type, endings]) => endings.split(" ").map((ending) => [ending, type])),
);

export function isKnownType(type: string): boolean {
  return Object.hasOwn(TYPES, type);
}

export function fileTypeOf(path: string): string | undefined {
  return BY_ENDING.get(basename(path)) ?? BY_ENDING.get(extname(path).toLowerCase());
}
