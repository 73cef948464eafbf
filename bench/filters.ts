/** `list` on 10 MB of real documents of each format, and how its time grows on markup at its worst. */
import { readFileSync } from "node:fs";
import { DocumentChecker, Speller } from "../entry/index.ts";
import { available } from "../scripts/peers.ts";
import { DOCUMENT_PACKAGES, documentsOf } from "../scripts/corpora/documents.ts";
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

/** Processor time in this process, since the start of another would hide the growth. */
function timeToCheck(speller: Speller, text: string, repeats: number): number {
  const started = process.cpuUsage();
  for (let count = 0; count < repeats; count++) DocumentChecker.create(speller).unwrap().check(text);
  const { user, system } = process.cpuUsage(started);
  return (user + system) / repeats;
}

function growth(mode: string, units: readonly string[]): void {
  const speller = Speller.open({ lang: "en_US", mode }).unwrap();
  const ratios = units
    .flatMap((unit) => [unit, `${unit}\n`])
    .map((unit) => {
      // The small text is checked ten times over, so that both timings are equally long, and equally disturbed.
      const [small, large] = [repeated(unit, 1e5), repeated(unit, 1e6)];
      const rounds = Array.from(
        { length: 5 },
        () => timeToCheck(speller, large, 1) / timeToCheck(speller, small, 10),
      );
      return { unit, ratio: rounds.sort((a, b) => a - b)[2] };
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
