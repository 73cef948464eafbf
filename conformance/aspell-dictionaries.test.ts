/**
 * Aspell's own dictionaries, read by both programs: the verdicts on their words and on typos of them, and personal
 * lists that go from one to the other and back. ASPELL_DICTIONARIES names others to try, all of whose stems are checked.
 */
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Speller } from "../entry/index.ts";
import { mistyped } from "../scripts/corpora/languages.ts";
import { available } from "../scripts/peers.ts";
import { seededRandom } from "../scripts/random.ts";
import { run } from "../test/support/command.ts";
import { atHome } from "../test/support/files.ts";
import { aspellVerdicts, LEAST_AGREEMENT } from "./verdicts.ts";

/** Eleven character sets in eight scripts, with private letters, decomposed ones, and marks inside words. */
const SPREAD = "am ar bn da el fa he hi hy lt uk";
const NAMED = process.env.ASPELL_DICTIONARIES;
const SAMPLE = NAMED ? 20_000 : 4000;
const MOST_STEMS = NAMED ? Infinity : 20_000;
const [BATCHES, ENTRIES_IN_BATCH, FORMS_OF_BATCH] = [NAMED ? 20 : 4, 25, 10_000];
const FOREIGN_WORDS = ["Linux", "Łódź", "Dvořák", "qu'xz", "zq-xz"];

const linesOf = (text: string) => text.split("\n").filter(Boolean);
const inputOf = (lines: readonly string[]) => `${lines.join("\n")}\n`;

function evenSample<T>(items: readonly T[], size: number) {
  const stride = Math.max(1, Math.floor(items.length / size));
  return items.filter((_, index) => index % stride === 0);
}

describe.each((NAMED ?? SPREAD).split(/\s+/))("%s", (name) => {
  const isHere = NAMED !== undefined || available("aspell", "libaspell-dev", `aspell-${name}`);
  const master = `/usr/lib/aspell/${name}`;
  const open = () => Speller.open({ master }).unwrap();

  function aspell(args: string[], lines: readonly string[] = []) {
    const { status, stdout, stderr } = run("aspell", ["-d", master, "--encoding=utf-8", ...args], {
      input: inputOf(lines),
    });
    expect(status, stderr).toBe(0);
    return stdout;
  }

  let samples: { own: string[]; mutated: string[] } | undefined;
  function words() {
    if (samples) return samples;
    const entries = linesOf(aspell(["dump", "master"]));
    const language = open().config().retrieve("actual-lang").unwrap();
    const flagged = evenSample(
      entries.filter((entry) => entry.includes("/")),
      BATCHES * ENTRIES_IN_BATCH,
    );
    // One Hungarian entry has a megabyte of forms, so they are made a few entries at a time.
    const forms = Array.from({ length: flagged.length > 0 ? BATCHES : 0 }, (_, batch) => {
      const some = flagged.filter((_entry, at) => at % BATCHES === batch);
      return evenSample(aspell(["-l", language, "expand"], some).match(/\S+/g) ?? [], FORMS_OF_BATCH);
    }).flat();
    const stems = evenSample(entries, MOST_STEMS).map((entry) => entry.split("/")[0]);
    const own = [...stems, ...forms];
    const some = evenSample(own, SAMPLE);
    const [random, letters] = [seededRandom(11), some.join("")];
    return (samples = {
      own,
      mutated: [...new Set(some.map((word) => mistyped(word, letters, random)))].filter(Boolean),
    });
  }

  /** Whether Aspell finds nothing wrong in each line of a document. */
  function passedByAspell(lines: readonly string[]) {
    const answers = aspell(
      ["-a", "--dont-suggest", "--mode=none"],
      lines.map((line) => `^${line}`),
    );
    return answers
      .slice(answers.indexOf("\n") + 1)
      .split(/(?<=^|\n)\n/)
      .map((answer) => !/^[#&?]/m.test(answer));
  }

  function compare(
    kind: string,
    list: readonly string[],
    ours: (word: string) => boolean,
    theirs: readonly boolean[],
  ) {
    const differing = list
      .map((word, at) => (ours(word) === theirs[at] ? "" : (theirs[at] ? "-" : "+") + word))
      .filter(Boolean);
    const rejected = differing.filter((word) => word.startsWith("-"));
    const agreement = 1 - differing.length / list.length;
    console.log(
      `${name}, ${kind}: ${(100 * agreement).toFixed(3)}% of ${list.length}; we alone reject ${rejected.length}. ${evenSample(differing, 6).join(" ")}`,
    );
    return { rejected, agreement };
  }

  test.runIf(isHere)(
    "its own words are accepted wherever Aspell accepts them, alone and in a document",
    () => {
      const { own } = words();
      const speller = open();
      const theirs = aspellVerdicts(master, own);
      const accepted = own.filter((_, at) => theirs[at]);
      expect(accepted.length).toBeGreaterThan(own.length / 2);
      expect
        .soft(compare("own words", own, (word) => speller.check(word), theirs).rejected.slice(0, 20))
        .toEqual([]);
      const some = evenSample(accepted, SAMPLE);
      const inText = compare(
        "own words in text",
        some,
        (word) => speller.checkText(word).length === 0,
        passedByAspell(some),
      );
      expect(inText.rejected.slice(0, 20)).toEqual([]);
    },
  );

  test.runIf(isHere)("typos get Aspell's verdict, alone and in a document", () => {
    const { mutated } = words();
    const speller = open();
    const alone = compare("typos", mutated, (word) => speller.check(word), aspellVerdicts(master, mutated));
    expect.soft(alone.agreement).toBeGreaterThanOrEqual(LEAST_AGREEMENT);
    const inText = compare(
      "typos in text",
      mutated,
      (word) => speller.checkText(word).length === 0,
      passedByAspell(mutated),
    );
    expect(inText.agreement).toBeGreaterThanOrEqual(LEAST_AGREEMENT);
  });

  test.runIf(isHere)("a personal list goes from Aspell to us and back with every word intact", () => {
    const novel = evenSample(words().mutated, 300);
    const addInAspell = (list: readonly string[]) => aspell(["-a"], [...list.map((word) => `*${word}`), "#"]);
    const listedByAspell = () =>
      linesOf(aspell(["-a"], ["$$pp"]))[1]
        .replace(/^\d+: /, "")
        .split(", ")
        .map((word) => word.normalize())
        .sort();
    addInAspell(novel.filter((_, at) => at % 2 === 0));
    const path = atHome(readdirSync(atHome()).find((file) => file.endsWith(".pws")));
    const [theirs, bytes] = [listedByAspell(), readFileSync(path)];
    expect(theirs.length).toBeGreaterThan(50);

    const speller = open();
    expect(speller.config().warnings()).toEqual([]);
    expect(speller.personalWordList().sort()).toEqual(theirs);
    const ours = [...novel.filter((_, at) => at % 2 === 1), ...FOREIGN_WORDS].filter(
      (word) => speller.addToPersonal(word).ok,
    );
    speller.saveAllWordLists().unwrap();
    expect(readFileSync(path).subarray(0, bytes.length)).toEqual(bytes);
    const shared = listedByAspell();
    expect(shared).toEqual(expect.arrayContaining(theirs));
    expect(shared.length - theirs.length).toBeGreaterThan(0.8 * ours.length);

    addInAspell([theirs[0] + theirs[0].slice(-1).repeat(3)]);
    expect(open().personalWordList()).toEqual(
      expect.arrayContaining([...theirs, ...ours.map((word) => word.normalize())]),
    );
  });
});
