import "./engine.ts";
import { parseSize, Speller, Stats } from "./generated/typescript/index.ts";

const stats = Stats.create(Speller.open({ lang: "en" }).unwrap(), { top: 1, label: "notes" });
stats.watch({ saw: (word) => console.log(word) });
stats.feed(new TextEncoder().encode("a wrod a")).unwrap();
const { title, worst, counts, scores, grade, total, digest } = stats.report();
console.log(
  [
    title,
    Number(worst === undefined),
    counts.a,
    scores[0],
    Number(grade === "bad"),
    total,
    digest.length,
  ].join(" "),
);
console.log(
  [
    stats.dump().length,
    stats.lengths()[1],
    stats.top()[0],
    Number(stats.maybe(1)),
    Number(stats.maybe(undefined) === undefined),
  ].join(" "),
);
console.log(stats.spellers()[1].suggest("wrld")[0], stats.find()?.suggest("wrld")[0]);
console.log(
  parseSize("12").unwrap(),
  parseSize("").error?.message,
  stats.feed(new Uint8Array()).error?.message,
);
