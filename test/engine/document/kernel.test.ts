/** The WebAssembly kernel finds just what the TypeScript scanner does. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { kernelOf } from "../../../engine/document/kernel.ts";
import { createEngine } from "../../../engine/engine.ts";
import { nodePlatform } from "../../../entry/node-platform.ts";
import type * as contract from "../../../generated/typescript/contract.ts";
import type { Options } from "../../../generated/typescript/types.ts";
import { findEncoding, UTF8 } from "../../../runtime/text/encoding.ts";
import { settle } from "../../../runtime/result.ts";
import { CLI, run } from "../../support/command.ts";
import { scratchFolder } from "../../support/files.ts";
import { fuzz } from "../../support/fuzzing.ts";

const ENGINES = [nodePlatform, { ...nodePlatform, kernel: undefined }].map((platform) =>
  createEngine(platform),
);
const [withKernel] = ENGINES;
// Otherwise it would start only after much text.
const kernel = kernelOf(nodePlatform);

const WORDS =
  `the The THE word wrod Wrod zzqq a I don't don’t isn't've rock'n'roll 21st 2th utf8 Wi-Fi e.g. usw. bookdesk
  camelCase Paris paris extraordinarily internationalization wrongwrongwrongwrong café cafe\u0301 naïve ﬁne слово словоо
  мир λόγος 漢字 𐐨𐐨 tv-toestel tv toestel l'eau po' www.a.com me@b.org <b> </b> &eacute; &rsquo; \\'e`.split(
    /\s+/,
  );
const BETWEEN = [
  " ",
  " ",
  " ",
  "",
  "\n",
  "\r\n",
  "'",
  "’",
  "''",
  "-",
  ".",
  ", ",
  "1",
  "_",
  '"',
  "\u00ad",
  "\u0301",
  "😀",
  "\ud83d",
  "\udcff",
  "/",
  "://",
  "@",
  "\0",
  "\ufeff",
];

/** Some are longer than the kernel's window, whose edge then falls in every kind of place. */
const texts = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...BETWEEN)), {
      minLength: 20,
      maxLength: 90,
    }),
    fc.constantFrom(2, 2, 2, 2, 2, 70),
    fc.nat(40),
  )
  .map(([parts, times, shift]) => " ".repeat(shift) + parts.flat().join("").repeat(times));

const steps = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      text: texts,
      cuts: fc.array(fc.nat(), { maxLength: 3 }),
      encoding: fc.constantFrom("utf-8", "utf-16le"),
    }),
  },
  fc.record({ add: fc.constantFrom("wrod", "zzqq", "Wrod", "utf", "th") }),
  fc.record({ clear: fc.constant(true) }),
  fc.record({
    set: fc.constantFrom<Options>(
      { runTogether: true },
      { camelCase: true },
      { ignore: 4 },
      { ignoreCase: true },
      { mode: "html" },
      { mode: "tex" },
      { ignore: 0 },
    ),
  }),
);

function outcomes(
  engine: contract.Engine,
  options: Options,
  script: (typeof steps extends fc.Arbitrary<infer Step> ? Step : never)[],
) {
  const speller = settle(engine.Speller.open(options)) as contract.Speller;
  const [checker, lister, byteLister] = [0, 1, 2].map(
    () => settle(engine.DocumentChecker.create(speller)) as contract.DocumentChecker,
  );
  const stream = settle(engine.StreamChecker.create(speller)) as contract.StreamChecker;
  return script.map((step) => {
    if ("add" in step) return speller.addToSession(step.add);
    if ("clear" in step) return speller.clearSession();
    if ("set" in step) return speller.config().apply(step.set);
    const found = checker.check(step.text);
    expect(lister.list(step.text)).toBe(found.map(({ word }) => `${word}\n`).join(""));
    // A lone low surrogate stands for a byte that is not UTF-8.
    const listed = byteLister.listUtf8(UTF8.encode(step.text));
    if (!/\p{Cs}/u.test(step.text))
      expect(UTF8.decode(listed)).toBe(found.map(({ word }) => `${word}\n`).join(""));
    const bytes =
      findEncoding(step.encoding)?.encode(`\ufeff${step.text.replaceAll("\0", " ")}`) ?? new Uint8Array();
    const ends = [...step.cuts.map((cut) => cut % bytes.length).sort((a, b) => a - b), bytes.length];
    const streamed = ends.map((end, index) => stream.writeBytes(bytes.subarray(ends[index - 1], end)));
    return JSON.stringify([found, UTF8.decode(listed), streamed, stream.end()]);
  });
}

function other(): Options {
  const folder = scratchFolder({
    "nl.aff": "SET UTF-8\nWORDCHARS '’-.0123456789\nFORBIDDENWORD F\n",
    "nl.dic": "9\ntv\ntoestel\ntv-toestel/F\nusw.\npo'\nl'eau\nслово\nмир\nλόγος\ncafé\n",
  });
  return { master: `${folder}/nl.dic` };
}

test("the kernel runs here", () => {
  expect(kernel).toBeDefined();
});

test.each([
  ["English", () => ({ lang: "en" })],
  ["a language of three scripts, with links and ties", other],
])("in %s, for any text, encoding, cuts and changes of settings", (_name, optionsOf) => {
  const options = optionsOf();
  fuzz(fc.array(steps, { minLength: 2, maxLength: 5 }), 60, (script) => {
    const [ours, reference] = ENGINES.map((engine) => outcomes(engine, options, script));
    expect(ours).toEqual(reference);
  });
});

const MARKUP = [
  ...`<p> </p> <P> <b> </b> <br/> <code> </code> <pre> </pre> <script> </script> <style> </style> <blockquote> <a <img > />
    < = " ' alt= title="wrod" href='wrod' ALT=wrod data-alt="wrod" <!-- --> <![CDATA[ ]]> <!DOCTYPE <?php ?> {{ }} {% %}
    &amp; &lt; &rsquo; &#39; &#8217; &eacute; &nbsp; &wrod; & ; the wrod don t café a.b.com`.split(/\s+/),
  ...[" ", " ", " ", "\n", "\r\n", "\r", "\ufeff", '<a href="x" class="wrod">', "<p>A wrod here.</p>\n"],
];

test.each(["html", "sgml"])("in %s, for any markup", (mode) => {
  const checkers = ENGINES.map((engine) => {
    const speller = settle(engine.Speller.open({ lang: "en", mode })) as contract.Speller;
    return settle(engine.DocumentChecker.create(speller)) as contract.DocumentChecker;
  });
  const pieces = fc
    .tuple(
      fc.array(fc.constantFrom(...MARKUP), { maxLength: 60, size: "max" }),
      fc.constantFrom(3, 3, 3, 150),
    )
    .map(([parts, times]) => `${" ".repeat(256)}${parts.join("").repeat(times)}\n`);
  fuzz(fc.array(pieces, { maxLength: 3 }), 180, (texts) => {
    const [ours, reference] = checkers.map((checker) => {
      checker.reset();
      return [...texts.map((text) => checker.filtered(text)), checker.encode("é")];
    });
    expect(ours).toEqual(reference);
  });
});

test("half of a surrogate pair is no letter", () => {
  const speller = settle(withKernel.Speller.open({ lang: "en" })) as contract.Speller;
  const checker = settle(withKernel.DocumentChecker.create(speller)) as contract.DocumentChecker;
  expect(checker.list("the\ud83dthe wrod")).toBe("wrod\n");
});

test("checkers of several spellers may take turns, and a word that is added meanwhile is passed over", () => {
  const text = "a wrod and zzqq, ".repeat(40);
  const spellers = Array.from(
    { length: 140 },
    () => settle(withKernel.Speller.open({ lang: "en" })) as contract.Speller,
  );
  const checkers = spellers.map((speller, index) => {
    if (index % 2) speller.addToSession("wrod");
    const checker = settle(withKernel.DocumentChecker.create(speller)) as contract.DocumentChecker;
    checker.process(text);
    return checker;
  });
  const offsets = () => checkers.map((checker) => checker.nextMisspelling()?.offset);
  const alternately = (even: number, odd: number) => spellers.map((_, index) => (index % 2 ? odd : even));
  expect([offsets(), offsets()]).toEqual([alternately(2, 11), alternately(11, 28)]);
  spellers[139].clearSession();
  spellers[139].addToSession("zzqq");
  expect([1, 2].map(() => checkers[139].nextMisspelling()?.offset)).toEqual([36, 53]);
});

test("more distinct words than its table holds are all found, in a memory that never moves", () => {
  const buffer = kernel?.code.memory.buffer;
  const words = Array.from(
    { length: 280_000 },
    (_, index) => `zq${index.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[+digit])}\n`,
  );
  const checker = settle(
    withKernel.DocumentChecker.create(settle(withKernel.Speller.open({ lang: "en" })) as contract.Speller),
  ) as contract.DocumentChecker;
  expect(checker.list(words.join("the ")) === words.join("")).toBe(true);
  expect(kernel?.code.memory.buffer === buffer).toBe(true);
});

/** Before 24, Node warns unless it is given both. */
const JITLESS = parseInt(process.versions.node) < 24 ? ["--jitless", "--no-expose-wasm"] : ["--jitless"];

test.each([
  ["--jitless", [process.execPath, ...JITLESS]],
  ["a tight address space", ["sh", "-c", 'ulimit -v 3000000; exec "$@"', "sh", process.execPath]],
])("the scanner takes over under %s", (_name, [program, ...args]) => {
  const { status, stdout, stderr } = run(program, [...args, CLI, "list", "--lang=en"], {
    input: "A wrod here.\n".repeat(9000),
  });
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "wrod\n".repeat(9000), stderr: "" });
});
