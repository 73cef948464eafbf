import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { defaultSettings } from "../../engine/filters/catalog.ts";
import { builtInModes } from "../../engine/filters/modes/built-in.ts";
import { Planner } from "../../engine/filters/plan.ts";
import { BUILT_IN_FILTERS } from "../../engine/filters/registry.ts";
import type { Options } from "../../entry/index.ts";
import { nodePlatform } from "../../entry/node-platform.ts";
import { checkerFor } from "../../test/support/documents.ts";

const SEED = 20240607;
/** Most modes are the context filter with another table, so each needs fewer. */
const RUNS: Record<string, number> = { context: 80 };
const USUAL_RUNS = 250;

/** Random characters would seldom open anything, so documents are put together from each format's own pieces. */
const PIECES: Record<string, string> = {
  html: `< > </ /> <p <p> </p> <img alt= = " ' <!-- --> <![CDATA[ ]]> <!a [ <? ?> <script> </script> & &eacute; &#233; &#x1F600; &shy; &amp &no; &#10;`,
  markdown:
    '> - 1. # ` `` ``` ~~~ --- +++ a: [ ] ]( ) ]: [^a]: ![ <a <b> </b> <div> <pre> </pre> <!-- --> = " $ $$ \\ &eacute; | :a: @a {{ }} !!!',
  tex: String.raw`\ { } [ ] $ $$ % * \( \) \[ \] \\ \begin{align} \end{align} \begin{verbatim} \end{verbatim} \begin \text \cite \label \href \newcommand \verb | \'e \c \ss \- \par aspell:off aspell:on`,
  texinfo: "@ { } @code @emph @c @example @end example table @table @item @verb | @'e @ss{} @, @- * :: @@",
  nroff: String.raw`. ' \ .de .. .if .el .ds .TS .EX .EE .BR .Op Fl \" \f \fB \( \('e \[ ] \[u00E9] \[uD800] \* \s \h \& \- \{ (1)`,
  context: `/* */ // # ; -- " ' \` """ \\ \\u00e9 \\xc3\\xa9 \\' \${ { } / = <<A A R"( )" r#" "# =pod =cut q{ s/ %s $a @param (<a> </a> <? ?> [[ ]] \`\`\` <pre> @example >>> :: noqa`,
  mdx: "<X <X> </X> /> > { } ( ) = \" ' ` ``` ${ /* */ // import export - # title= <code> </code> &eacute; --- \\",
  rst: ".. :: : ` `` `_ :ref:` :func:` < > | +--+ === - note:: code:: toctree:: :alt: >>> [1]_ \\ \\'",
  asciidoc:
    "---- .... //// -- |=== [source] [ ] ` `` + ++ :: :a: * . = << >> , link:a[ ifdef::a[ { } &#233; \\ '",
  org: "* #+begin_src #+end_src #+title: :PROPERTIES: :END: : # = ~ [[ ][ ]] $ \\[ \\] \\eacute{} \\begin{a} {{{a",
  po: 'msgid msgstr msgstr[0] " " " "" #~ \\ \\n _ & %s { } &eacute; <a>',
  bibtex: String.raw`@a{ @string{ title= title={ url= { } " , # % $ {B} \'e \verb \cite`,
  typst: '# #a #let #if else ( ) [ ] { } $ " ` ``` // /* */ ; . \\ \\u{e9} -? <a> @a title:',
  ipynb: String.raw`{"cells":[{ {"cells":[{"source":[" "cell_type":"code", "source": " " , { } },{ [ ] \n \" \\ \u00e9 \ud83d # $$ &eacute;`,
  diff: "@@ -1,2 +1,2 + - --- diff \\",
  url: "> | From: Subject: Description: # :// @ . www. ( ) aspell:off aspell:on",
};
const FAMILIES: Record<string, string> = {
  sgml: "html",
  xml: "html",
  latex: "tex",
  pot: "po",
  none: "url",
  email: "url",
  debctrl: "url",
};

const CONFIGURATIONS: [name: string, family: string, options: Options][] = [
  ...builtInModes().map(({ name }): [string, string, Options] => [
    name,
    FAMILIES[name] ?? (name in PIECES ? name : "context"),
    { mode: name },
  ]),
  ["tex with comments", "tex", { mode: "tex", texCheckComments: true }],
  ["visible context", "context", { filter: ["context"], contextVisibleFirst: true }],
  [
    "every filter at once",
    "markdown",
    { filter: BUILT_IN_FILTERS.map(({ name }) => name), contextVisibleFirst: true },
  ],
];

function documents(family: string) {
  const piece = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom(...PIECES[family].split(" ")) },
    { weight: 4, arbitrary: fc.constantFrom("word", "wrod", "naïve", " ", " ", "    ", "\t") },
    { weight: 3, arbitrary: fc.constantFrom("\n", "\n", "\n\n", "\r\n", "\r") },
    { weight: 1, arbitrary: fc.constantFrom("😀", "\ud800", "\0", "\u2028", "\u00a0") },
  );
  return fc.array(piece, { maxLength: 60, size: "max" }).map((pieces) => pieces.join(""));
}

function linesOf(text: string) {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

describe.for(CONFIGURATIONS)("%s", ([, family, options]) => {
  const runs = { seed: SEED, numRuns: RUNS[family] ?? USUAL_RUNS };

  test("gives the same words however the lines are grouped into pieces", () => {
    const checker = checkerFor(options);
    const wordsOf = (pieces: string[]) => {
      checker.reset();
      let start = 0;
      return pieces.flatMap((piece) => {
        const words = checker.checkWords(piece).map((word) => ({ ...word, offset: start + word.offset }));
        start += piece.length;
        return words;
      });
    };
    const holds = (text: string, cuts: boolean[]) => {
      const pieces: string[] = [];
      linesOf(text).forEach((line, index) =>
        pieces.push(cuts[index] === false ? (pieces.pop() ?? "") + line : line),
      );
      expect(wordsOf(pieces)).toEqual(wordsOf([text]));
    };
    fc.assert(fc.property(documents(family), fc.array(fc.boolean()), holds), runs);
  });

  test("carries nothing from line to line but its saved state", () => {
    const { makePipeline } = new Planner(defaultSettings(nodePlatform).withOptions(options)).usual;
    const holds = (text: string) => {
      let saved = makePipeline().save();
      const lines = linesOf(text).map((line) => {
        const pipeline = makePipeline();
        pipeline.restore(saved);
        const filtered = pipeline.run(line).reading();
        saved = pipeline.save();
        return filtered;
      });
      expect(lines.join("")).toBe(makePipeline().run(text).reading());
    };
    fc.assert(fc.property(documents(family), holds), runs);
  });

  test("shows the same when a whole document is surveyed for fixes", () => {
    const { makePipeline } = new Planner(defaultSettings(nodePlatform).withOptions(options)).usual;
    const holds = (text: string) => {
      expect(makePipeline().survey(text, true).text.reading()).toBe(makePipeline().run(text).reading());
    };
    fc.assert(fc.property(documents(family), holds), runs);
  });

  test("reports ranges that cover their words in the original", () => {
    const checker = checkerFor(options);
    const holds = (text: string) => {
      checker.reset();
      let end = 0;
      for (const { word, offset, length } of checker.checkWords(text)) {
        expect(offset).toBeGreaterThanOrEqual(end);
        const source = text.slice(offset, (end = offset + length));
        expect(source).toHaveLength(length);
        if (source === word) continue;
        // It has an escape then, and the letters that no escape of the pieces stands for are there in order.
        expect(source).toMatch(/^[^\r\n]*[\\&@{_?][^\r\n]*$/);
        expect(`${word[0]}\\&@{`).toContain(source[0]);
        expect(source.normalize("NFD")).toMatch(
          new RegExp(
            word
              .normalize("NFD")
              .replace(/[^A-Za-z]|e(?=\u0301)/g, "")
              .split("")
              .join(".*"),
            "s",
          ),
        );
      }
    };
    fc.assert(fc.property(documents(family), holds), runs);
  });

  test("keeps every line end of any text, and throws for none", () => {
    const checker = checkerFor(options);
    const texts = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ size: "medium" }),
      ...Object.keys(PIECES).map(documents),
    );
    const ends = (text: string) => text.replace(/[^\r\n]/g, "");
    fc.assert(
      fc.property(texts, (text) => ends(checker.filtered(text)) === ends(text)),
      runs,
    );
  });
});

test.for([
  ["html", "<div>", "one"],
  ["markdown", "> - ", "\n\none"],
  ["markdown", "[a](", "\n\none"],
  ["markdown", "a <a" + " b={}".repeat(31), "\n\none"],
  ["tex", "\\text{$", "\n\none"],
  ["texinfo", "@code{", "\n\none"],
  ["javascript", "`${", "// one"],
  ["javascript", "(<a b={", "// one"],
  ["html", "{{", "\n\none"],
  ["mdx", "{<a ", "\n\n# one"],
  ["rst", "- :a:`", "\n\none"],
  ["asciidoc", "a:b +c ", "\n\none"],
  ["org", " =a [[", "\n\none"],
  ["typst", "#a($", "\n= One one"],
  ["bibtex", "@a{b={", "\n@a{b, title={one}}"],
  ["po", '"%(', '\nmsgid "a"\nmsgstr "one"'],
  ["ipynb", '{"a":[]}', '{"cells":[{"source":"one"}]}'],
])("%s is still in step after %j twenty thousand times", ([mode, opener, rest]) => {
  expect(
    checkerFor({ mode })
      .checkWords(opener.repeat(20_000) + rest)
      .at(-1)?.word,
  ).toBe("one");
});
