/**
 * What an affix rule asks of a stem's first or last letters, as in `[^aeiou]y`. It is no regular expression here, since a
 * dictionary has hundreds, and each would be compiled to be used a few times.
 */
import { isLowSurrogate } from "../../../runtime/text/code-units.ts";

/** The elements of a condition: a bracketed set, or one character. */
export function conditionElements(condition: string): string[] {
  return condition.match(/\[[^\]]*\]|./gsu) ?? [];
}

interface Element {
  readonly isNegated: boolean;
  readonly codePoints: readonly (number | undefined)[];
}

function elementOf(written: string): Element {
  const [, negation, set = written] = /^\[(\^?)(.*)\]$/su.exec(written === "." ? "[^]" : written) ?? [];
  return { isNegated: negation === "^", codePoints: Array.from(set, (each) => each.codePointAt(0)) };
}

export class Condition {
  private readonly elements: readonly Element[];

  constructor(written: string) {
    this.elements = conditionElements(written).map(elementOf);
  }

  matchesStart(stem: string, at = 0): boolean {
    for (const { isNegated, codePoints } of this.elements) {
      const codePoint = at < stem.length ? stem.codePointAt(at) : undefined;
      if (codePoint === undefined || codePoints.includes(codePoint) === isNegated) return false;
      at += codePoint > 0xffff ? 2 : 1;
    }
    return true;
  }

  matchesEnd(stem: string): boolean {
    let at = stem.length;
    for (let left = this.elements.length; left > 0; left--)
      if (--at < 0 || (isLowSurrogate(stem.charCodeAt(at)) && --at < 0)) return false;
    return this.matchesStart(stem, at);
  }
}
