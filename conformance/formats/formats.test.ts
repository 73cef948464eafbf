import { join } from "node:path";
import { expect, test } from "vitest";
import { available, peerFile } from "../../scripts/peers.ts";
import { ROOT } from "../../scripts/shared.ts";
import { checkerFor } from "../../test/support/documents.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { compare } from "./agreement.ts";
import { converted, filesIn, packaged } from "./corpora.ts";
import { type Format, PARSERS } from "./parsers.ts";

interface Corpus {
  readonly mode: Format;
  readonly needs: string[];
  readonly files: () => string[];
  /** The greatest shares of the parser's words that the mode may hide, and show besides. */
  readonly hidden: number;
  readonly extra: number;
}

const RECORDS = ["python3-polib", "python3-pybtex", "python3-nbformat"];
const ORG = ["emacs-common", "elpa-org-drill"];

const CORPORA: Corpus[] = [
  {
    mode: "rst",
    needs: ["python3-sphinx", "python3.11-doc", "debian-policy"],
    files: () => packaged(["python3.11-doc", "debian-policy"], /\.rst\.txt$/, 12),
    hidden: 0.002,
    extra: 0.03,
  },
  {
    mode: "asciidoc",
    needs: ["asciidoctor", "git-doc"],
    files: () => packaged(["git-doc"], /git-doc\/[^/]*\.txt$/),
    hidden: 0.002,
    extra: 0.005,
  },
  {
    mode: "org",
    needs: ["emacs-nox", ...ORG],
    files: () => packaged(ORG, /(?:\.org|etc\/ORG-NEWS)$/),
    hidden: 0.002,
    extra: 0.005,
  },
  {
    mode: "ipynb",
    needs: [...RECORDS, "python-nbsphinx-doc"],
    files: () => packaged(["python-nbsphinx-doc"], /\.ipynb$/),
    hidden: 0.003,
    extra: 0.01,
  },
  {
    mode: "po",
    needs: [...RECORDS, "texlive-base"],
    files: () => packaged(["texlive-base"], /\.po$/),
    hidden: 0.005,
    extra: 0.005,
  },
  {
    mode: "pot",
    needs: [...RECORDS, "texlive-base"],
    files: () => packaged(["texlive-base"], /\.pot$/),
    hidden: 0.005,
    extra: 0.005,
  },
  {
    mode: "bibtex",
    needs: [...RECORDS, "texlive-base"],
    files: () => packaged(["texlive-base"], /\.bib$/),
    hidden: 0.005,
    extra: 0.02,
  },
  { mode: "mdx", needs: [], files: () => filesIn(peerFile("ai/docs"), ".mdx"), hidden: 0.001, extra: 0.005 },
  {
    mode: "typst",
    needs: ["conda:typst", "conda:pandoc", "debian-policy"],
    files: () => [
      ...filesIn(join(ROOT, "conformance/formats/samples"), ".typ"),
      ...converted(
        "gfm",
        "typst",
        ".typ",
        ["pino/docs", "undici/docs"].flatMap((folder) => filesIn(peerFile(folder), ".md")),
      ),
      ...converted("rst", "typst", ".typ", packaged(["debian-policy"], /\.rst\.txt$/)),
    ],
    hidden: 0,
    extra: 0.005,
  },
];

for (const { mode, needs, files, ...most } of CORPORA) {
  test.runIf(available(...needs))(`${mode} shows the words that its own parser takes for prose`, async () => {
    const results = await compare(mode, files());
    const [prose, hidden, extra] = (["prose", "hidden", "extra"] as const).map((part) =>
      results.flatMap((result) => result[part]),
    );
    console.log(
      `${mode}: ${results.length} files, ${prose.length} words, ${hidden.length} hidden, ${extra.length} extra`,
    );
    expect(prose.length).toBeGreaterThan(100);
    expect(hidden.length / prose.length, hidden.slice(0, 50).join(" ")).toBeLessThanOrEqual(most.hidden);
    expect(extra.length / prose.length, extra.slice(0, 50).join(" ")).toBeLessThanOrEqual(most.extra);
  });
}

/** Each has one misspelling, and its parser must find the replacement there, letter for letter. */
const REPLACEMENTS: [Format, text: string, replacement: string][] = [
  ["rst", "One wrod two.\n", "*a* `b` c_ |d|"],
  ["asciidoc", "One wrod two.\n", "*a* `b` _c_ {d} +e+"],
  ["po", 'msgid "a"\nmsgstr "One wrod two."\n', 'a "b" \\ é'],
  [
    "ipynb",
    '{"cells":[{"cell_type":"markdown","metadata":{},"source":["One wrod two."]}],"metadata":{},"nbformat":4,"nbformat_minor":4}',
    '*a* "b" \\ é',
  ],
  ["mdx", "One wrod two.\n", "{a} <b> *c*"],
  ["typst", "One wrod two.\n", "#a $b$ *c* @d [e] //f"],
];

for (const [mode, text, replacement] of REPLACEMENTS) {
  const needs = CORPORA.find((corpus) => corpus.mode === mode)?.needs ?? [];
  test.runIf(available(...needs))(`the parser of ${mode} reads a replacement as it was typed`, async () => {
    const checker = checkerFor({ mode, encoding: "utf-8" });
    const [{ offset, length }] = checker.check(text);
    const corrected =
      text.slice(0, offset) + checker.encodeAt(replacement, offset) + text.slice(offset + length);
    const [prose] = await PARSERS[mode]([join(scratchFolder({ corrected }), "corrected")]);
    // Spaces are put between the parser's nodes.
    const marks = (written: string) => written.replace(/\s/g, "");
    expect(marks(prose)).toBe(marks(`One ${replacement} two.`));
  });
}
