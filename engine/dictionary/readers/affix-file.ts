/**
 * Reads a Hunspell `.aff`, or Aspell's `_affix.dat`, which is a subset of it. Published dictionaries are
 * untidy, so a line that makes no sense is passed over, and the counts that head tables are not relied on.
 */
import { forEachShortLine } from "../../files.ts";
import { LIMITS } from "../../limits.ts";
import {
  type Compounding,
  type DictionarySource,
  type Grammar,
  type Replacement,
  type RuleStep,
  Trait,
} from "../source.ts";
import type { FlagReader } from "./flags.ts";

const TRAIT_DIRECTIVES = new Map<string, number>([
  ["FORBIDDENWORD", Trait.Forbidden],
  ["NEEDAFFIX", Trait.NeedsAffix],
  ["PSEUDOROOT", Trait.NeedsAffix],
  ["ONLYINCOMPOUND", Trait.OnlyInCompound],
  ["KEEPCASE", Trait.KeepsCase],
  ["NOSUGGEST", Trait.NotSuggested],
  ["SUBSTANDARD", Trait.NotSuggested],
  ["WARN", Trait.Rare],
  ["CIRCUMFIX", Trait.Circumfix],
  ["COMPOUNDFLAG", Trait.CompoundAnywhere],
  ["COMPOUNDBEGIN", Trait.CompoundBegin],
  ["COMPOUNDMIDDLE", Trait.CompoundMiddle],
  ["COMPOUNDEND", Trait.CompoundEnd],
  ["COMPOUNDLAST", Trait.CompoundEnd],
  ["COMPOUNDPERMITFLAG", Trait.CompoundPermit],
  ["COMPOUNDFORBIDFLAG", Trait.CompoundForbid],
  ["COMPOUNDROOT", Trait.CompoundRoot],
  ["FORCEUCASE", Trait.ForcesCapital],
]);

type SwitchOf<T> = { [K in keyof T]-?: boolean extends T[K] ? K : never }[keyof T];

const GRAMMAR_SWITCHES = new Map<string, SwitchOf<Grammar>>([
  ["COMPLEXPREFIXES", "mirrored"],
  ["FULLSTRIP", "stripsWholeWords"],
  ["CHECKSHARPS", "checksSharpS"],
  ["FORBIDWARN", "forbidsRareWords"],
]);

const COMPOUND_SWITCHES = new Map<string, SwitchOf<Compounding>>([
  ["COMPOUNDMORESUFFIXES", "allowsTwoSuffixes"],
  ["CHECKCOMPOUNDDUP", "forbidsDuplicates"],
  ["CHECKCOMPOUNDREP", "forbidsLookalikes"],
  ["CHECKCOMPOUNDCASE", "forbidsCapitals"],
  ["CHECKCOMPOUNDTRIPLE", "forbidsTriples"],
  ["SIMPLIFIEDTRIPLE", "simplifiesTriples"],
  ["SYLLABLENUM", "countsSuffixSyllables"],
]);

/** Directives whose first line is only the count of those that follow. */
const TABLES = new Set([
  "AF",
  "AM",
  "BREAK",
  "CHECKCOMPOUNDPATTERN",
  "COMPOUNDRULE",
  "ICONV",
  "MAP",
  "OCONV",
  "PHONE",
  "REP",
]);

/** Aspell's affix files were often made for Hunspell, and it passes over their rules for compounds and the like. */
const ASPELL_HINTS = new Set(["KEY", "MAP", "REP", "TRY"]);

function splitAtSlash(text: string): [text: string, flags: string | undefined] {
  const slash = text.indexOf("/");
  return slash < 0 ? [text, undefined] : [text.slice(0, slash), text.slice(slash + 1)];
}

/** In an affix rule, "0" is nothing. */
function orNothing(text: string): string {
  return text === "0" ? "" : text;
}

/** A rule about more letters than a word can have could never apply. */
function outgrowsWords(text: string): boolean {
  return text.length > LIMITS.word;
}

function withSpaces(from: string, to: string): Replacement {
  return [from.replaceAll("_", " "), to.replaceAll("_", " ")];
}

export class AffixFileReader {
  /** AM: morphological fields that stems name by number, from 1. */
  readonly morphologyAliases: string[] = [];
  private readonly startedTables = new Set<string>();
  private affixClass = { name: "", crosses: false, remaining: 0 };

  constructor(
    private readonly source: DictionarySource,
    readonly flags: FlagReader,
  ) {}

  read(text: string, path: string): void {
    // Flags may be used above the line that gives their type.
    const flagType = /^[ \t]*FLAG[ \t]+(long|num|UTF-8)/m.exec(text)?.[1];
    if (flagType && this.source.grammar.style === "hunspell")
      this.source.grammar.flagType = flagType.toLowerCase() as Grammar["flagType"];
    forEachShortLine(text, path, (line) => {
      const [directive = "", ...fields] = line.match(/[^ \t]+/g) ?? [];
      if (directive === "PFX" || directive === "SFX") this.affix(directive, fields);
      else if (this.source.grammar.style === "aspell" && !ASPELL_HINTS.has(directive)) return;
      else if (TABLES.has(directive)) this.tableLine(directive, fields);
      else this.setting(directive, fields);
    });
  }

  private affix(directive: "PFX" | "SFX", [flagText, ...fields]: string[]): void {
    const flag = this.flags.flag(flagText);
    if (flag === undefined || fields.length < 2) return;
    const name = `${directive} ${flagText}`;
    const { affixClass } = this;
    const inClass = affixClass.name === name;
    if (/^\d+$/.test(fields[1]) && (!inClass || (affixClass.remaining <= 0 && /^[YN]$/.test(fields[0])))) {
      this.affixClass = { name, crosses: fields[0] === "Y", remaining: Number(fields[1]) };
    } else if (inClass) {
      affixClass.remaining--;
      const [strip, affix, condition = "."] = fields;
      // Aspell's affixes pass on no flags, and a slash is one of their characters.
      const [append, continuation] = this.source.grammar.style === "aspell" ? [affix] : splitAtSlash(affix);
      if ([strip, append, condition.replace(/\[[^\][]*\]/g, ".")].some(outgrowsWords)) return;
      (directive === "PFX" ? this.source.prefixes : this.source.suffixes).push({
        flag,
        crosses: affixClass.crosses,
        strip: orNothing(strip),
        append: orNothing(append),
        condition: condition === "." ? "" : condition,
        continuation: continuation === undefined ? 0 : this.flags.set(continuation),
      });
    }
  }

  private tableLine(directive: string, fields: string[]): void {
    const { grammar, hints, flagSets } = this.source;
    const [first, second] = fields;
    if (first === undefined) return;
    if (!this.startedTables.has(directive)) {
      this.startedTables.add(directive);
      if (directive === "BREAK") grammar.breaks = [];
      if (/^\d+$/.test(first)) return;
    }
    if (directive === "AF") this.flags.aliases.push(flagSets.numberOf(this.flags.flags(first)));
    else if (directive === "AM") this.morphologyAliases.push(fields.join(" "));
    else if (directive !== "MAP" && fields.slice(0, 2).some(outgrowsWords)) return;
    else if (directive === "BREAK") grammar.breaks.push(first);
    else if (directive === "COMPOUNDRULE") this.compoundRule(first);
    else if (directive === "MAP")
      hints.related.push(Array.from(first.matchAll(/\(([^()]+)\)|./gu), (found) => found[1] ?? found[0]));
    else if (second === undefined) return;
    else if (directive === "CHECKCOMPOUNDPATTERN") this.jointPattern(fields);
    else if (directive === "REP") hints.replacements.push(withSpaces(first, second));
    else if (directive === "ICONV") grammar.inputConversions.push([first, second]);
    else if (directive === "OCONV") hints.outputConversions.push([first, second]);
    else {
      hints.phonetics ??= { rules: [], followsUp: true, collapses: false, removesAccents: false };
      hints.phonetics.rules.push([first, second.replaceAll("_", "")]);
    }
  }

  private compoundRule(pattern: string): void {
    const { grammar } = this.source;
    const step = pattern.includes("(")
      ? /\(([^)]*)\)([*?]?)/g
      : grammar.flagType === "long"
        ? /(..)([*?]?)/g
        : /(.)([*?]?)/gu;
    const steps = Array.from(
      pattern.matchAll(step),
      ([, flag, repeat]) => [this.flags.flag(flag) ?? 0, repeat] as RuleStep,
    );
    grammar.compounding.rules.push(steps);
    for (const [flag] of steps) grammar.traits.push([flag, Trait.InCompoundRule]);
  }

  private jointPattern([left, right, replacement]: string[]): void {
    const [end, endFlag] = splitAtSlash(left);
    const [begin, beginFlag] = splitAtSlash(right);
    this.source.grammar.compounding.patterns.push({
      end,
      endFlag: this.flags.flag(endFlag),
      begin,
      beginFlag: this.flags.flag(beginFlag),
      replacement: replacement?.startsWith("#") ? undefined : replacement,
    });
  }

  private setting(directive: string, [value = "", second]: string[]): void {
    const { grammar, hints } = this.source;
    const { compounding } = grammar;
    const trait = TRAIT_DIRECTIVES.get(directive);
    const flag = trait && this.flags.flag(value);
    const grammarSwitch = GRAMMAR_SWITCHES.get(directive);
    const compoundSwitch = COMPOUND_SWITCHES.get(directive);
    const number = parseInt(value, 10) || 0;
    if (trait && flag !== undefined) grammar.traits.push([flag, trait]);
    else if (grammarSwitch) grammar[grammarSwitch] = true;
    else if (compoundSwitch) compounding[compoundSwitch] = true;
    else if (directive === "LANG") grammar.rulesOf = value;
    else if (directive === "IGNORE") grammar.ignored = [...new Set(value)].join("");
    else if (directive === "WORDCHARS") grammar.wordCharacters = value;
    else if (directive === "COMPOUNDMIN") compounding.minLength = Math.max(1, number);
    else if (directive === "COMPOUNDWORDMAX") compounding.maxWords = number;
    else if (directive === "COMPOUNDSYLLABLE")
      compounding.syllables = { max: number, vowels: second ?? "AEIOUaeiou" };
    else if (directive === "TRY") hints.commonLetters = value;
    else if (directive === "KEY") hints.keyRows = value.split("|");
    else if (directive === "NOSPLITSUGS") hints.noSplits = true;
    else if (directive === "SUGSWITHDOTS") hints.keepsDots = true;
  }
}
