/** The prose of a file as the format's own parser finds it. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { condaFile, peerFile } from "../../scripts/peers.ts";
import { ROOT } from "../../scripts/shared.ts";
import { checkerFor } from "../../test/support/documents.ts";

type Parser = (paths: string[]) => string[] | Promise<string[]>;

interface Node {
  type: string;
  name?: string;
  value?: string;
  alt?: string;
  title?: string;
  children?: Node[];
}

/** Debian's, which sees Debian's modules. */
export const PYTHON = "/usr/bin/python3";
const peers = createRequire(peerFile("../package.json"));

export const TYPST_PRELUDE = `
  // Links to other files, and pictures that are not at hand, would stop the compiler.
  #show link: it => it.body
  #let image(..) = none
  // In HTML it would leave out what is aligned, and make up the word "Figure".
  #show align: it => it.body
  #set figure(numbering: none)
`;

function printedBy(program: string, options: string[], script: string, ...args: string[]) {
  return (paths: string[]) => {
    const all = [...options, join(ROOT, "conformance/formats/parsers", script), ...args, ...paths];
    const env = { ...process.env, LC_ALL: "C.UTF-8" };
    return JSON.parse(
      execFileSync(program, all, { encoding: "utf8", maxBuffer: 1 << 28, env, stdio: "pipe" }),
    ) as string[];
  };
}

async function peerFunction(name: string, exported: string): Promise<(...args: unknown[]) => unknown> {
  const url = pathToFileURL(peers.resolve(name)).href;
  return ((await import(url)) as Record<string, (...args: unknown[]) => unknown>)[exported];
}

function withoutTags(html: string): string {
  return html.replace(
    /<!--.*?-->|<(pre|code|kbd|style|script|head|svg|math)\b.*?<\/\1>|<[^<>]*>|&#?\w+;/gs,
    " ",
  );
}

function proseOf(node: Node): string {
  if (node.type === "text") return node.value ?? "";
  if (node.type === "html") return withoutTags(node.value ?? "");
  if (node.name === "code" || node.name === "kbd") return "";
  return [node.alt, node.title, ...(node.children ?? []).map(proseOf)].join(" ");
}

export async function markdownTree(
  syntax: [string, string],
  tree: [string, string],
): Promise<(text: string) => unknown> {
  const parse = await peerFunction("mdast-util-from-markdown", "fromMarkdown");
  const options = {
    extensions: [(await peerFunction(...syntax))()],
    mdastExtensions: [(await peerFunction(...tree))()],
  };
  return (text) => parse(text, options);
}

async function markdownParser(syntax: [string, string], tree: [string, string]) {
  const parse = await markdownTree(syntax, tree);
  return (text: string) => proseOf(parse(text) as Node);
}

export const PARSERS = {
  rst: printedBy(PYTHON, [], "rst.py"),
  asciidoc: printedBy("ruby", [], "asciidoc.rb"),
  org: printedBy("emacs", ["--quick", "--script"], "org.el"),
  po: printedBy(PYTHON, [], "records.py", "po"),
  pot: printedBy(PYTHON, [], "records.py", "pot"),
  // The tex filter is held against Aspell's elsewhere. What is compared here is which text is a field's.
  bibtex: (paths) =>
    printedBy(
      PYTHON,
      [],
      "records.py",
      "bibtex",
    )(paths).map((tex) => checkerFor({ mode: "tex" }).filtered(tex)),
  async ipynb(paths) {
    const parse = await markdownParser(
      ["micromark-extension-math", "math"],
      ["mdast-util-math", "mathFromMarkdown"],
    );
    return printedBy(
      PYTHON,
      [],
      "records.py",
      "ipynb",
    )(paths).map((cells) => cells.split("\f").map(parse).join("\n"));
  },
  async mdx(paths) {
    const parse = await markdownParser(
      ["micromark-extension-mdxjs", "mdxjs"],
      ["mdast-util-mdx", "mdxFromMarkdown"],
    );
    // The parser leaves front matter to others.
    const shown = (frontMatter: string): string =>
      `${frontMatter.match(/(?<=^(?:title|description): ).*/gm)?.join("\n\n") ?? ""}\n\n`;
    return paths.map((path) => parse(readFileSync(path, "utf8").replace(/^---\n.*?\n---\n/s, shown)));
  },
  typst: (paths) =>
    paths.map((path) =>
      withoutTags(
        execFileSync(
          condaFile("typst", "bin/typst"),
          ["compile", "--features=html", "--format=html", "-", "-"],
          {
            input: TYPST_PRELUDE + readFileSync(path, "utf8"),
            encoding: "utf8",
            stdio: "pipe",
          },
        ),
      ),
    ),
} satisfies Record<string, Parser>;

export type Format = keyof typeof PARSERS;
