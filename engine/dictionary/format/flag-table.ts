/** The flag sets of a compiled dictionary, by number, each with the traits that its flags give. */
import { CAPITALS_TWIN_FLAG, type DictionarySource, Trait } from "../source.ts";
import type { Container, Sections } from "./container.ts";

export function flagSections({ flagSets: { sets }, grammar }: DictionarySource): Sections {
  const traitsOfFlag = new Map<number, number>([[CAPITALS_TWIN_FLAG, Trait.OnlyInCapitals]]);
  for (const [flag, trait] of grammar.traits) traitsOfFlag.set(flag, (traitsOfFlag.get(flag) ?? 0) | trait);
  const starts = new Uint32Array(sets.length + 1);
  sets.forEach((set, number) => (starts[number + 1] = starts[number] + set.length));
  const flags = new Uint16Array(starts[sets.length]);
  sets.forEach((set, number) => flags.set(set, starts[number]));
  return {
    "flags.starts": starts,
    "flags.flags": flags,
    "flags.traits": Uint32Array.from(sets, (set) =>
      set.reduce((traits, flag) => traits | (traitsOfFlag.get(flag) ?? 0), 0),
    ),
  };
}

export class FlagTable {
  readonly traits: Uint32Array;
  private readonly starts: Uint32Array;
  private readonly flags: Uint16Array;

  constructor(container: Container) {
    this.traits = container.u32("flags.traits");
    this.starts = container.u32("flags.starts");
    this.flags = container.u16("flags.flags");
  }

  has(set: number, flag: number): boolean {
    const { flags } = this;
    for (let at = this.starts[set], end = this.starts[set + 1]; at < end; at++) {
      if (flags[at] >= flag) return flags[at] === flag;
    }
    return false;
  }

  flagsOf(set: number): Uint16Array {
    return this.flags.subarray(this.starts[set], this.starts[set + 1]);
  }
}
