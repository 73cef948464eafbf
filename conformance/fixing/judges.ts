/** All of a file but its prose, as an outside parser or lexer has it: structure, code, strings, links and warnings. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, extname, join } from "node:path";
import { ts } from "ts-morph";
import { parseAllDocuments } from "yaml";
import { condaFile, peerFile } from "../../scripts/peers.ts";
import { ROOT } from "../../scripts/shared.ts";
import { run } from "../../test/support/command.ts";
import { markdownTree, PYTHON, TYPST_PRELUDE } from "../formats/parsers.ts";

/** It is null for a file that does not parse. */
type Structure = string[] | null;
export type Judge = (paths: string[]) => Structure[] | Promise<Structure[]>;

const UTF8 = { LC_ALL: "C.UTF-8" };
const read = (path: string): string => readFileSync(path, "utf8");

function script(program: string, options: string[], name: string, ...args: string[]): Judge {
  return (paths) => {
    const all = [...options, join(ROOT, "conformance/fixing/judges", name), ...args, ...paths];
    const { status, stdout, stderr } = run(program, all, { env: UTF8 });
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout) as Structure[];
  };
}

/** A program that takes one file at a time. */
function eachBy(
  program: string,
  args: string[],
  partsOf: (output: string, errors: string) => string[],
): Judge {
  return (paths) =>
    paths.map((path) => {
      const { status, stdout, stderr } = run(program, [...args, path], { env: UTF8 });
      return status === 0 ? partsOf(stdout, stderr) : null;
    });
}

const lines = (text: string): string[] => text.split("\n");

interface PandocNode {
  t?: string;
  c?: unknown[];
}

/** Pandoc's tree without its words. A link to an anchor has the number of the heading that it leads to, in any file. */
function pandoc(format: string): Judge {
  return (paths) => {
    const anchors: string[] = [];
    const parts = (node: unknown): string[] => {
      if (typeof node !== "object" || node === null) return [String(node)];
      const { t: type, c: content = [] } = node as PandocNode;
      if (type === "Str" || type === "Space" || type === "SoftBreak") return [];
      // Some readers make a column as wide as its share of a line.
      if (type === "ColWidth") return [type];
      if (type === "RawInline" || type === "RawBlock")
        return [String(content[1]).replace(/(?<=>)[^<]+|^[^<\\]+(?=<)|\b(?:alt|title)="[^"]*"/g, "")];
      if (type !== "Header") return Object.values(node).flatMap(parts);
      anchors.push((content[1] as string[])[0]);
      return [type, ...parts(content[2])];
    };
    const trees = paths.map((path) => {
      const { status, stdout } = run(condaFile("pandoc", "bin/pandoc"), [
        "--from",
        format,
        "--to",
        "json",
        path,
      ]);
      return status === 0 ? parts((JSON.parse(stdout) as { blocks: unknown }).blocks) : null;
    });
    return trees.map(
      (tree) =>
        tree?.map((part) =>
          part.replace(/#([\w-]+)$/, (link, anchor: string) => `${link} ${anchors.indexOf(anchor)}`),
        ) ?? null,
    );
  };
}

async function mdx(paths: string[]): Promise<Structure[]> {
  const parse = await markdownTree(
    ["micromark-extension-mdxjs", "mdxjs"],
    ["mdast-util-mdx", "mdxFromMarkdown"],
  );
  const withoutProse = (key: string, value: unknown): unknown =>
    ["position", "data", "alt"].includes(key) || (value as { type?: string } | null)?.type === "text"
      ? undefined
      : value;
  return paths.map((path) => {
    try {
      return lines(JSON.stringify(parse(read(path)), withoutProse, 1));
    } catch {
      return null;
    }
  });
}

function typescript(paths: string[]): Structure[] {
  return paths.map((path) => {
    const source = ts.createSourceFile(basename(path), read(path), ts.ScriptTarget.Latest, true);
    const tokens = (node: ts.Node): string[] => {
      if (ts.isJSDoc(node)) return [];
      if (ts.isJsxText(node)) return [node.text];
      return node.getChildCount() === 0 ? [node.getText()] : node.getChildren().flatMap(tokens);
    };
    return tokens(source);
  });
}

function typst(paths: string[]): Structure[] {
  return paths.map((path) => {
    const args = ["compile", "--features=html", "--format=html", "-", "-"];
    const { status, stdout } = run(condaFile("typst", "bin/typst"), args, {
      input: TYPST_PRELUDE + read(path),
    });
    return status === 0 ? stdout.match(/<(pre|code)\b.*?<\/\1>|<[^<>]*>/gs) : null;
  });
}

interface TreeSitter {
  init(): Promise<void>;
  Language: { load(path: string): Promise<unknown> };
  new (): { setLanguage(language: unknown): void; parse(text: string): { rootNode: SyntaxNode } };
}

interface SyntaxNode {
  type: string;
  startIndex: number;
  endIndex: number;
  children: SyntaxNode[];
}

/** Its `init` replaces what the module exports, so it is taken once. */
const Parser = createRequire(import.meta.url)(peerFile("web-tree-sitter")) as TreeSitter;
const GRAMMARS: Partial<Record<string, string>> = { cs: "c_sharp", kt: "kotlin", rs: "rust" };

/** What stands between the comments that the language's grammar finds. */
async function treeSitter(paths: string[]): Promise<Structure[]> {
  await Parser.init();
  const parsers = new Map<string, InstanceType<TreeSitter>>();
  for (const extension of new Set(paths.map((path) => extname(path).slice(1)))) {
    const parser = new Parser();
    const grammar = peerFile(`tree-sitter-wasms/out/tree-sitter-${GRAMMARS[extension] ?? extension}.wasm`);
    parser.setLanguage(await Parser.Language.load(grammar));
    parsers.set(`.${extension}`, parser);
  }
  const commentsIn = (node: SyntaxNode): SyntaxNode[] =>
    node.type.includes("comment") ? [node] : node.children.flatMap(commentsIn);
  return paths.map((path) => {
    const text = read(path);
    const root = parsers.get(extname(path))?.parse(text).rootNode;
    const comments = root ? commentsIn(root) : [];
    return [...comments, undefined].map((comment, index) =>
      text.slice(comments[index - 1]?.endIndex, comment?.startIndex),
    );
  });
}

const byPython = (format: string): Judge => script(PYTHON, [], "structure.py", format);

export const JUDGES = {
  markdown: pandoc("gfm+wikilinks_title_after_pipe+yaml_metadata_block"),
  mdx,
  ipynb: pandoc("ipynb"),
  html: byPython("html"),
  xml: byPython("xml"),
  rst: script(PYTHON, [], "rst.py"),
  asciidoc: script("ruby", [], "asciidoc.rb"),
  org: script("emacs", ["--quick", "--script"], "org.el"),
  tex: pandoc("latex+raw_tex"),
  texinfo: eachBy("makeinfo", ["--xml", "--force", "--output=-"], (xml, errors) => [
    ...(xml.match(/<(pre|code|samp|nodename|xrefnodename|menunode)\b.*?<\/\1>|<[^<>]*>/gs) ?? []),
    String(lines(errors).length),
  ]),
  nroff: eachBy("mandoc", ["-T", "html"], (html) => html.match(/<pre\b.*?<\/pre>|<[^<>]*>/gs) ?? []),
  typst,
  po: byPython("po"),
  c: eachBy("gcc", ["-x", "c++", "-fpreprocessed", "-dD", "-E", "-P", "-w"], (text) => text.split(/\s+/)),
  go: script("go", ["run"], "tokens.go", "--"),
  javascript: typescript,
  python: byPython("python"),
  ruby: script("ruby", [], "tokens.rb"),
  php: script("php", [], "tokens.php"),
  shell: eachBy("bash", ["--pretty-print"], lines),
  yaml: (paths) =>
    paths.map((path) =>
      parseAllDocuments(read(path)).flatMap((each) => [
        JSON.stringify(each.contents),
        String(each.errors.length),
      ]),
    ),
  toml: byPython("toml"),
  treeSitter,
} satisfies Record<string, Judge>;
