/** The strings of a compiled dictionary, by number. String 0 is the empty one. */
import { sliceCodeUnits, toCodeUnits } from "../../../runtime/text/code-units.ts";
import type { Container, Sections } from "./container.ts";

export class StringsBuilder {
  private readonly numbers = new Map([["", 0]]);

  numberOf(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.numbers.size));
    return number;
  }

  sections(): Sections {
    const all = [...this.numbers.keys()];
    const starts = new Uint32Array(all.length + 1);
    all.forEach((text, number) => (starts[number + 1] = starts[number] + text.length));
    return { "strings.units": toCodeUnits(all.join("")), "strings.starts": starts };
  }
}

export class Strings {
  private readonly units: Uint16Array;
  private readonly starts: Uint32Array;
  private readonly made: (string | undefined)[];

  constructor(container: Container) {
    this.units = container.u16("strings.units");
    this.starts = container.u32("strings.starts");
    this.made = new Array<string | undefined>(this.starts.length);
  }

  at(number: number): string {
    return (this.made[number] ??= sliceCodeUnits(this.units, this.starts[number], this.starts[number + 1]));
  }
}
