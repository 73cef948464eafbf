import type { Encoding } from "../../../runtime/text/encoding.ts";
import { CAPITALS_TWIN_FLAG, type DictionarySource, type Grammar } from "../source.ts";

/** The flags that `text` spells. The one- and two-character types count in bytes of the file's encoding. */
export function parseFlags(text: string, type: Grammar["flagType"], encoding: Encoding): number[] {
  if (type === "num") {
    return text
      .split(",")
      .map((digits) => parseInt(digits, 10))
      .filter((flag) => flag >= 0 && flag < CAPITALS_TWIN_FLAG);
  }
  if (type === "utf-8") return Array.from(text, (character) => character.charCodeAt(0));
  const bytes = Array.from(encoding.encode(text));
  return type === "char" ? bytes : bytes.flatMap((byte, at) => (at % 2 ? [(bytes[at - 1] << 8) | byte] : []));
}

export function formatFlags(flags: readonly number[], type: Grammar["flagType"]): string {
  if (type === "num") return flags.join(",");
  return flags
    .map((flag) =>
      type === "long" ? String.fromCharCode(flag >> 8, flag & 0xff) : String.fromCharCode(flag),
    )
    .join("");
}

/** Reads the flags of one dictionary's files. Few spellings of a set recur very often, so they are remembered. */
export class FlagReader {
  /** AF: sets that stems and affixes name by number, from 1. */
  readonly aliases: number[] = [];
  private readonly known = new Map<string, number>();

  constructor(
    private readonly source: DictionarySource,
    private readonly encoding: Encoding,
  ) {}

  flags(text: string): number[] {
    return parseFlags(text, this.source.grammar.flagType, this.encoding);
  }

  flag(text = ""): number | undefined {
    return this.flags(text).at(0);
  }

  set(text: string): number {
    if (this.aliases.length > 0) return this.aliases[parseInt(text, 10) - 1] ?? 0;
    let set = this.known.get(text);
    if (set === undefined) this.known.set(text, (set = this.source.flagSets.numberOf(this.flags(text))));
    return set;
  }
}
