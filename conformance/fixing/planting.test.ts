import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { available, peerFile } from "../../scripts/peers.ts";
import { seededRandom, shuffled } from "../../scripts/random.ts";
import { ROOT } from "../../scripts/shared.ts";
import { spellwright } from "../../test/support/command.ts";
import { scratchFolder } from "../../test/support/files.ts";
import { converted, filesIn, packaged } from "../formats/corpora.ts";
import { JUDGES } from "./judges.ts";
import { plant } from "./planting.ts";

const SEED = Number(process.env.SEED ?? 1);
/** How much of each corpus is drawn, and which share of its words become typos. */
const BYTES = Number(process.env.BYTES ?? 300_000);
const SHARE = 0.15;
/** A sample is short and all hazards, so it is planted this many times. */
const COPIES = 12;
const SAMPLES = join(ROOT, "conformance/fixing/samples");
/** Nothing is to be left alone for any reason but safety. */
const FIX =
  "lint --fix --dont-suggest --report typos --dont-skip-project-terms --dont-skip-foreign-files --dont-skip-data-files";

interface Corpus {
  readonly name: string;
  readonly judge: keyof typeof JUDGES;
  readonly needs: string[];
  /** The names of the samples that go with it. */
  readonly samples?: RegExp;
  readonly files: () => string[];
  /** A file as it must be to have something to fix. */
  readonly prepare?: (text: string) => string;
}

const PANDOC = "conda:pandoc";
const PYTHON = ["python3-polib"];
const manuals = () => ["pino/docs", "undici/docs"].flatMap((folder) => filesIn(peerFile(folder), ".md"));
const someManuals = () => manuals().filter((_, index) => index % 2 === 0);

function debian(
  name: string,
  judge: Corpus["judge"],
  tools: string[],
  packages: string[],
  pattern: RegExp,
  samples?: RegExp,
): Corpus {
  return { name, judge, needs: [...tools, ...packages], samples, files: () => packaged(packages, pattern) };
}

const CORPORA: Corpus[] = [
  {
    name: "Markdown",
    judge: "markdown",
    needs: [PANDOC, "systemd"],
    samples: /\.md/,
    files: () => [...manuals(), ...packaged(["systemd"], /\.md$/)],
  },
  { name: "MDX", judge: "mdx", needs: [], files: () => filesIn(peerFile("ai/docs"), ".mdx") },
  debian("notebooks", "ipynb", [PANDOC], ["python-nbsphinx-doc"], /\.ipynb$/),
  debian("HTML", "html", PYTHON, ["debian-policy", "aspell-doc", "git-doc"], /\.html$/),
  {
    name: "DocBook",
    judge: "xml",
    needs: [PANDOC, ...PYTHON],
    files: () => converted("gfm", "docbook", ".xml", someManuals()),
  },
  debian(
    "reStructuredText",
    "rst",
    ["python3-sphinx"],
    ["python3.11-doc", "debian-policy"],
    /\.rst\.txt$/,
    /\.rst/,
  ),
  debian("AsciiDoc", "asciidoc", ["asciidoctor"], ["git-doc"], /git-doc\/git[^/]*\.txt$/),
  {
    name: "Org",
    judge: "org",
    needs: [PANDOC, "emacs-nox", "elpa-org-drill"],
    files: () => [
      ...packaged(["emacs-common", "elpa-org-drill"], /\.org$/),
      ...converted("gfm", "org", ".org", someManuals()),
    ],
  },
  {
    name: "TeX",
    judge: "tex",
    needs: [PANDOC, "texlive-base"],
    files: () => [
      ...packaged(["texlive-base"], /\/(?:live-20\d\d|etex_man|btxdoc|texdoc|sample2e)\.tex$/),
      ...converted("gfm", "latex", ".tex", someManuals()),
    ],
  },
  {
    name: "Texinfo",
    judge: "texinfo",
    needs: [PANDOC, "texinfo", "bzip2-doc"],
    files: () => [
      ...packaged(["bzip2-doc"], /\.texi$/),
      ...converted("gfm", "texinfo", ".texi", someManuals()),
    ],
  },
  debian("manual pages", "nroff", ["mandoc"], ["coreutils", "mandoc", "tmux"], /\/man\/man\d\/[^/]*\.\d$/),
  {
    name: "Typst",
    judge: "typst",
    needs: [PANDOC, "conda:typst"],
    files: () => converted("gfm", "typst", ".typ", someManuals()),
  },
  {
    ...debian("gettext", "po", PYTHON, ["texlive-base"], /\.pot$/),
    prepare: (text) => text.replace(/^msgid (".+"\n|""\n(?:".*"\n)+)msgstr ""\n/gm, "msgid $1msgstr $1"),
  },
  debian("C and C++", "c", ["build-essential"], ["libc6-dev", "libhunspell-dev"], /\.h(?:xx)?$/, /\.cpp/),
  {
    name: "Java, C#, Kotlin, Scala, Swift and Zig",
    judge: "treeSitter",
    needs: [],
    samples: /\.(?:java|cs|kt|scala|swift|zig)\./,
    files: () => [],
  },
  debian("Go", "go", ["golang-go"], ["golang-1.19-src"], /\/(?:example\w*_test|cgo\w*|doc)\.go$/, /\.go/),
  debian("Rust", "treeSitter", [], ["rust-src"], /\/library\/.*\.rs$/),
  {
    name: "JavaScript and TypeScript",
    judge: "javascript",
    needs: [],
    samples: /\.jsx/,
    files: () => [...filesIn(peerFile("undici/lib"), ".js"), ...filesIn(peerFile("ai/src"), ".ts")],
  },
  debian("Python", "python", PYTHON, ["libpython3.11-stdlib"], /\.py$/, /\.py/),
  debian("Ruby", "ruby", ["asciidoctor"], ["libruby3.1"], /\.rb$/, /\.rb/),
  debian("PHP", "php", ["php-cli"], ["php-pear"], /\.php$/, /\.php/),
  debian("Lua", "treeSitter", [], ["neovim-runtime"], /\.lua$/),
  debian("shell", "shell", [], ["rust-src", "golang-1.19-src"], /\.(?:ba)?sh$/, /\.sh/),
  debian("style sheets", "treeSitter", [], ["rust-src", "python3.11-doc"], /\.css$/),
  debian("YAML", "yaml", [], ["rust-src", "python3-distributed"], /\.ya?ml$/, /\.yaml/),
  debian("TOML", "toml", PYTHON, ["rust-src"], /\.toml$/, /\.toml/),
];

/** The extensions under which Debian keeps the sources of manuals, and those that choose their modes. */
function nameFor(path: string, index: number, { judge }: Corpus) {
  const name = `${index}-${basename(path, ".sample")}`.replace(/\.pot$/, ".po");
  return judge === "asciidoc" ? `${name}.adoc` : name;
}

function drawn(corpus: Corpus, random: () => number) {
  const samples = readdirSync(SAMPLES).filter((name) => corpus.samples?.test(name));
  const files = samples
    .flatMap((name) => Array<string>(COPIES).fill(join(SAMPLES, name)))
    .map((path) => [path, readFileSync(path, "utf8")]);
  let bytes = 0;
  for (const path of shuffled(corpus.files(), random)) {
    const text = readFileSync(path, "utf8");
    if (text.length > BYTES / 2 || text.includes("\ufffd")) continue;
    files.push([path, corpus.prepare?.(text) ?? text]);
    if ((bytes += text.length) > BYTES) break;
  }
  return files;
}

let allPlaces = 0;

for (const corpus of CORPORA) {
  test.runIf(available(...corpus.needs))(`--fix changes nothing but prose in ${corpus.name}`, async () => {
    const random = seededRandom(SEED);
    const files = drawn(corpus, random);
    const names = files.map(([path], index) => nameFor(path, index, corpus));
    const { texts, places } = plant(
      files.map(([, text]) => text),
      SHARE,
      random,
    );
    const folder = scratchFolder(Object.fromEntries(names.map((name, index) => [name, texts[index]])));
    const judged = () => JUDGES[corpus.judge](names.map((name) => join(folder, name)));

    const before = await judged();
    const { status, stderr } = spellwright(FIX.split(" "), { cwd: folder });
    expect(status, stderr).toBeLessThan(2);
    const after = await judged();

    const fixesIn = (name: string) => stderr.split(`Fixed ${name}:`).length - 1;
    const fixes = names.reduce((sum, name, index) => sum + (before[index] ? fixesIn(name) : 0), 0);
    console.log(
      `${corpus.name}: ${names.length} files, of which ${before.filter(Boolean).length} parse; ${places} places, ${fixes} fixed`,
    );
    allPlaces += places;
    const harmed = names.flatMap((name, index) => {
      const [was, is] = [before[index] ?? [], after[index] ?? []];
      const at = was.findIndex((part, place) => part !== is[place]);
      return at >= 0 || (before[index] && was.length !== is.length)
        ? { name, was: was.slice(at, at + 2), is: is.slice(at, at + 2) }
        : [];
    });
    expect(harmed).toEqual([]);
    // Or it would pass by fixing nothing.
    expect(fixes).toBeGreaterThan(20);
  });
}

test.runIf(available(...CORPORA.flatMap(({ needs }) => needs)))("that was 10,000 places or more", () => {
  expect(allPlaces).toBeGreaterThanOrEqual(10_000);
});
