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
} from "../scripts/corpora/languages.ts";
import { available } from "../scripts/peers.ts";
import { seededRandom } from "../scripts/random.ts";
import { sharedFile } from "../scripts/shared.ts";
import { output } from "../test/support/bindings.ts";
import { spellwright } from "../test/support/command.ts";
import { aspellVerdicts, hunspellVerdicts, LEAST_AGREEMENT } from "./verdicts.ts";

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

function compareWithPeer(
  language: string,
  options: Options,
  peer: string,
  verdicts: (words: string[]) => boolean[],
) {
  const speller = Speller.open(options).unwrap();
  const real = distinctWords(corpusOf(language));
  const [random, letters] = [seededRandom(4), letterSample(real)];
  const mutated = [...new Set(real.map((word) => mistyped(word, letters, random)))];
  expect(real.length).toBeGreaterThan(5000);
  for (const [kind, words] of Object.entries({ real, mutated })) {
    const theirs = verdicts(words);
    const differing = words.filter((word, index) => speller.check(word) !== theirs[index]);
    const agreement = 1 - differing.length / words.length;
    console.log(`${language}, ${peer}: ${(100 * agreement).toFixed(3)}% of ${words.length} ${kind} words`);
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
      compareWithPeer(language, { master: `${base}.dic`, ignore: 0 }, "libhunspell", (words) =>
        hunspellVerdicts(base, words),
      );
    },
  );
}

describe.runIf(available("hunspell", "manpages-nl", ...CORPUS_PACKAGES.fr))(
  "beside the hunspell command",
  () => {
    function reports(language: string, input: string) {
      const base = dictionaryOf(language);
      const ours = spellwright(["list", "--mode=none", "--ignore=0", "-d", `${base}.dic`], { input }).stdout;
      return {
        ours: ours.split("\n"),
        theirs: output("hunspell", ["-i", "utf-8", "-d", base, "-l"], { input }).split("\n"),
      };
    }

    test("every hyphenated word that Dutch forbids is reported in a sentence", () => {
      const forbidden =
        readFileSync(`${dictionaryOf("nl")}.dic`, "utf8").match(/^\p{L}+(?:-\p{L}+)+(?=\/(?:\w\w)*?Fw)/gmu) ??
        [];
      const sentences = forbidden.map((word) => `Het ${word} begint.`);
      const { theirs } = reports("nl", sentences.join("\n"));
      const speller = Speller.open({ master: `${dictionaryOf("nl")}.dic` }).unwrap();
      const wrong = new Set(theirs);
      expect(wrong.size).toBeGreaterThan(400);
      expect(
        forbidden.filter((word, at) => wrong.has(word) !== speller.checkText(sentences[at]).length > 0),
      ).toEqual([]);
    });

    test.each([
      ["nl", ["manpages-nl"]],
      ["fr", CORPUS_PACKAGES.fr],
    ])(
      "in %s documents, a hyphenated word is wrong for us just where it is for Hunspell",
      (language, packages) => {
        const text = corpusOf(language, packages).slice(0, 600_000);
        const { ours, theirs } = reports(language, text);
        const isHyphenated = (word: string) => /^\p{L}{2,}(?:-\p{L}{2,})+$/u.test(word);
        const [found, inTheirs] = [new Set(ours), theirs.join("\n")];
        const wrong = [...new Set(theirs.filter(isHyphenated))];
        const missed = wrong.filter((word) => ![word, ...word.split("-")].some((each) => found.has(each)));
        console.log(`${language}: of Hunspell's ${wrong.length} hyphenated words we miss ${missed.length}`);
        expect(wrong.length).toBeGreaterThan(50);
        expect(missed).toEqual([]);
        expect(ours.filter((word) => isHyphenated(word) && !inTheirs.includes(word))).toEqual([]);
      },
    );
  },
);

for (const language of ["de", "fr", "es", "ru"]) {
  test.skipIf(!available("libaspell-dev", `aspell-${language}`, ...CORPUS_PACKAGES[language]))(
    `aspell-${language} agrees with libaspell`,
    () => {
      compareWithPeer(language, { lang: language }, "libaspell", (words) => aspellVerdicts(language, words));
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
