/** Our verdicts beside libhunspell's and libaspell's, on Hunspell's own tests and on real text. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Options, Speller } from "../entry/index.ts";
import {
  CORPUS_PACKAGES,
  corpusOf,
  dictionaryOf,
  distinctWords,
  letterSample,
  mistyped,
} from "../scripts/corpora.ts";
import { available } from "../scripts/peers.ts";
import { seededRandom } from "../scripts/random.ts";
import { sharedFile } from "../scripts/shared.ts";
import { output, STRICT } from "../test/support/bindings.ts";
import { run, spellwright } from "../test/support/command.ts";
import { scratchFolder } from "../test/support/files.ts";

const LEAST_AGREEMENT = 0.999;

describe.skipIf(!available("shared:data/hunspell-tests"))("Hunspell's test dictionaries", () => {
  const folder = sharedFile("data/hunspell-tests") ?? "";
  const files = folder ? readdirSync(folder) : [];
  const names = files.filter((file) => file.endsWith(".dic")).map((file) => file.slice(0, -".dic".length));
  const words = (file: string) =>
    files.includes(file)
      ? readFileSync(join(folder, file), "utf8")
          .split(/[ \t\r\n]+/)
          .filter(Boolean)
      : [];

  test("are all here", () => expect(names).toHaveLength(102));

  test.each(names)("%s", (name) => {
    const speller = Speller.open({ master: join(folder, `${name}.dic`) }).unwrap();
    const rejected = words(`${name}.good`).filter((word) => !speller.check(word));
    expect({ rejected, accepted: words(`${name}.wrong`).filter((word) => speller.check(word)) }).toEqual({
      rejected: [],
      accepted: [],
    });
  });
});

function compareWithPeer(language: string, options: Options, peer: string, library: string, args: string[]) {
  const program = join(scratchFolder(), peer);
  output("cc", [...STRICT, join(import.meta.dirname, `programs/${peer}.c`), "-o", program, library]);
  const speller = Speller.open(options).unwrap();
  const real = distinctWords(corpusOf(language));
  const [random, letters] = [seededRandom(4), letterSample(real)];
  const mutated = [...new Set(real.map((word) => mistyped(word, letters, random)))];
  expect(real.length).toBeGreaterThan(5000);
  for (const [kind, words] of Object.entries({ real, mutated })) {
    const theirs = run(program, args, { input: `${words.join("\n")}\n` }).stdout;
    const differing = words.filter((word, index) => speller.check(word) !== (theirs[index] === "1"));
    const agreement = 1 - differing.length / words.length;
    console.log(`${language}, ${peer}: ${(100 * agreement).toFixed(3)}% of ${words.length} ${kind} words`);
    expect(theirs).toHaveLength(words.length);
    expect
      .soft(
        agreement,
        differing
          .slice(0, 60)
          .map((word) => `${speller.check(word) ? "+" : "-"}${word}`)
          .join(" "),
      )
      .toBeGreaterThanOrEqual(LEAST_AGREEMENT);
  }
}

for (const [language, packages] of Object.entries(CORPUS_PACKAGES)) {
  test.skipIf(!available("libhunspell-dev", ...packages))(
    `dictionary-${language} agrees with libhunspell`,
    () => {
      const base = dictionaryOf(language);
      compareWithPeer(language, { master: `${base}.dic`, ignore: 0 }, "hunspell-verdicts", "-lhunspell-1.7", [
        `${base}.aff`,
        `${base}.dic`,
      ]);
    },
  );
}

for (const language of ["de", "fr", "es", "ru"]) {
  test.skipIf(!available("libaspell-dev", `aspell-${language}`, ...CORPUS_PACKAGES[language]))(
    `aspell-${language} agrees with libaspell`,
    () => {
      compareWithPeer(language, { lang: language }, "aspell-verdicts", "-laspell", [language]);
    },
  );
}

describe.skipIf(!available("aspell", "aspell-de", "aspell-en", "aspell-fr"))(
  "beside the aspell command",
  () => {
    const sorted = (text: string) => [...new Set(text.split(/\s+/))].sort();

    test("we read every word of its compiled lists", () => {
      const args = ["dump", "master", "-d", "en_GB-ize", "--encoding=utf-8"];
      expect(sorted(spellwright(args).stdout)).toEqual(sorted(output("aspell", args)));
    });

    test("we expand its affixes to the same words", () => {
      const input = output("aspell", ["-l", "de", "dump", "master"])
        .split("\n")
        .filter((_, index) => index % 20 === 0)
        .join("\n");
      expect(sorted(spellwright(["-l", "de", "expand"], { input }).stdout)).toEqual(
        sorted(output("aspell", ["-l", "de", "expand"], { input })),
      );
    });

    // The French rules for "y" put back more letters than they match, and there Aspell loses the next one.
    test("we get its soundslike codes from its table", () => {
      const input = `${output("aspell", ["-l", "fr", "dump", "master"])
        .split("\n")
        .filter((word, index) => index % 200 === 0 && /^\p{L}+$/u.test(word) && !word.includes("y"))
        .join("\n")}\n`;
      expect(spellwright(["-l", "fr", "soundslike"], { input }).stdout).toBe(
        output("aspell", ["-l", "fr", "soundslike"], { input }),
      );
    });

    test("it reads the personal files that we write, and we read its own", () => {
      const words = "Spellwrïght Dvořákk Łódź zzqq";
      spellwright(["-a"], {
        input: `${words.replace(/\S+ ?/g, (word) => `*${word}\n`)}$$ra wrod,a trod\n#\n`,
      });
      expect(output("aspell", ["-a"], { input: "Spellwrïght zzqq wrod\n*naïvetéé\n#\n" })).toMatch(
        /\n\*\n\*\n& wrod \d+ 17: a trod,/,
      );
      expect(spellwright(["list"], { input: "Spellwrïght Łódź zzqq naïvetéé wrod" }).stdout).toBe("wrod\n");
    });
  },
);
