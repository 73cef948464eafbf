/** `list` on 10 MB of real documents of each format, and how its time grows on markup at its worst. */
import { readFileSync } from "node:fs";
import { DocumentChecker, Speller } from "../entry/index.ts";
import { available } from "../scripts/peers.ts";
import { DOCUMENT_PACKAGES, documentsOf } from "../scripts/real-documents.ts";
import { compare, inputFile, race, report, SPELLWRIGHT } from "./measure.ts";

const SIZE = 10e6;

/** Each is repeated, as one line and as many. All are unclosed, or nest without end. */
const WORST: Readonly<Record<string, readonly string[]>> = {
  html: ["<div>", '<a href="', "<!-- ", "<a b=c ", "&amp", "<script>", "<!a '"],
  markdown: ["> ", "- ", "[", "[a](", "[a][", "`a``b", "<a b='", "<a b={", "$a ", "{{", ":a", "<div>"],
  tex: ["{", "\\text{$", "\\begin{align}", "\\cite[", "$ {", "\\end{", "\\verb|", "\\\\["],
  texinfo: ["@code{", "@table @code ", "@verb{|"],
  nroff: [".if n ", "\\h'", "\\[", ".Op Fl a "],
  javascript: ["`${", "=/[", "/* @a {", "'\\"],
  perl: ["s/", "<<A ", "q{", '"$a'],
};

function repeated(text: string, size: number): string {
  return text.repeat(Math.ceil(size / text.length));
}

function againstAspell(mode: "html" | "markdown" | "tex"): void {
  const input = inputFile(`${mode}-10.txt`, () => {
    const all = repeated(
      documentsOf(mode)
        .map(({ text }) => `${text}\n\n`)
        .join(""),
      SIZE,
    );
    return all.slice(0, all.indexOf("\n", SIZE - 1000) + 1);
  });
  const [ours, aspell] = race(
    [SPELLWRIGHT, ["aspell"]].map((program) => ({
      command: [...program, "list", "--lang=en_US", `--mode=${mode}`],
      input,
    })),
  );
  compare(
    `list, ${mode}, ${(readFileSync(input).length / 1e6).toFixed(1)} MB`,
    ours.seconds,
    "aspell",
    aspell.seconds,
  );
}

/** In this process, since the start of another would hide the growth. */
function secondsToCheck(speller: Speller, text: string): number {
  const times = Array.from({ length: 3 }, () => {
    const checker = DocumentChecker.create(speller).unwrap();
    const started = performance.now();
    checker.check(text);
    return (performance.now() - started) / 1000;
  });
  return Math.min(...times);
}

function growth(mode: string, units: readonly string[]): void {
  const speller = Speller.open({ lang: "en_US", mode }).unwrap();
  const ratios = units
    .flatMap((unit) => [unit, `${unit}\n`])
    .map((unit) => {
      const [large, small] = [2e6, 2e5].map((size) => secondsToCheck(speller, repeated(unit, size)));
      return { unit, ratio: large / small };
    })
    .sort((a, b) => a.ratio - b.ratio);
  const [median, worst] = [ratios[ratios.length >> 1], ratios[ratios.length - 1]];
  report(
    `ten times the input, ${mode}`,
    `${median.ratio.toFixed(1)}× the time; at worst ${worst.ratio.toFixed(1)}×, for ${JSON.stringify(worst.unit)}`,
  );
}

export function filters(): void {
  if (available("aspell-en", ...DOCUMENT_PACKAGES))
    for (const mode of ["html", "markdown", "tex"] as const) againstAspell(mode);
  for (const [mode, units] of Object.entries(WORST)) growth(mode, units);
}
