/** Spellwright's engine, and what a newcomer's spec adds to it. */
import { createEngine } from "./engine/engine.ts";
import { nodePlatform } from "./entry/node-platform.ts";
import { bindEngine } from "./generated/typescript/binding.ts";
import type * as contract from "./generated/typescript/contract.ts";
import { errors } from "./generated/typescript/errors.ts";
import type { Observer, StatsOptions } from "./generated/typescript/types.ts";

function create(speller: contract.Speller, { top, label }: StatsOptions): contract.Stats {
  const [words, observers] = [[] as string[], [] as Observer[]];
  const dump = (): Uint8Array => new TextEncoder().encode(words.join(" "));
  return {
    feed(data) {
      if (data.length === 0) throw errors.statsEmpty({ name: label });
      for (const word of new TextDecoder().decode(data).split(" ")) {
        words.push(word);
        for (const observer of observers) observer.saw(word);
      }
    },
    report: () => ({
      title: label,
      words,
      counts: Object.fromEntries(words.map((word) => [word, words.filter((each) => each === word).length])),
      scores: [0.5],
      grade: words.every((word) => speller.check(word)) ? "good" : "bad",
      total: 2n ** 53n + 1n,
      digest: dump(),
    }),
    dump,
    lengths: () => words.map((word) => word.length),
    top: () => words.slice(0, top),
    maybe: (n) => (n === undefined ? undefined : n > 0),
    watch: (observer) => void observers.push(observer),
    spellers: () => [speller, speller],
    find: () => speller,
  };
}

bindEngine({
  ...createEngine(nodePlatform),
  Stats: { create },
  parseSize(text) {
    if (!text) throw errors.statsEmpty({ name: "size" });
    return Number(text);
  },
});
