/** A compiled dictionary's affix rules, written in the format of an affix file. */
import type { Dictionary } from "../dictionary/format/dictionary.ts";
import { formatFlags } from "../dictionary/readers/flags.ts";
import type { AffixRule } from "../dictionary/source.ts";
import { rulesOf } from "./language.ts";

const FLAG_DIRECTIVES = { char: "UTF-8", "utf-8": "UTF-8", long: "long", num: "num" };

export function affixListing(dictionary: Dictionary): string {
  const { grammar, prefixes, suffixes, flagSets } = rulesOf(dictionary);
  const flagText = (flags: readonly number[]): string => formatFlags(flags, grammar.flagType);
  const ruleLine = ({ strip, append, condition, continuation }: AffixRule): string => {
    const passedOn = continuation ? `/${flagText(flagSets.sets[continuation])}` : "";
    return `${strip || "0"} ${append || "0"}${passedOn} ${condition || "."}`;
  };
  const classesOf = (directive: string, all: readonly AffixRule[]): string[] =>
    [...new Set(all.map(({ flag }) => flag))]
      .sort((a, b) => a - b)
      .flatMap((flag) => {
        const rules = all.filter((rule) => rule.flag === flag);
        const lines = [`${rules[0].crosses ? "Y" : "N"} ${rules.length}`, ...rules.map(ruleLine)];
        return ["", ...lines.map((line) => `${directive} ${flagText([flag])} ${line}`)];
      });
  const heading = ["SET UTF-8", `FLAG ${FLAG_DIRECTIVES[grammar.flagType]}`];
  return [...heading, ...classesOf("PFX", prefixes), ...classesOf("SFX", suffixes), ""].join("\n");
}
