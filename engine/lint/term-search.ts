/** A quick test of whether a file may have any of some terms. It may pass a file that has none, but never the reverse. */
import type * as contract from "../../generated/typescript/contract.ts";
import { formsOf, SHORTEST_PART } from "./terms.ts";

/** With more, it is quicker to review a file than to search it. */
const MOST_SOUGHT = 400;

function inAnyCase(letters: string): string {
  return Array.from(letters, (letter) => {
    const capital = letter.toUpperCase();
    return capital === letter || capital.length > letter.length ? letter : `(?:${letter}|${capital})`;
  }).join("");
}

/** A plain term is a whole word, or a part of a name. Of any other, the longest stretch that has only one form is sought. */
function patternOf(term: string): string {
  if (/^[a-z]+$/.test(term)) {
    const [first, rest] = [
      term[0],
      term.slice(1).replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`),
    ];
    const capital = first.toUpperCase();
    const whole = `[${first}${capital}]${rest}(?![A-Za-z])(?<![A-Za-z]{${term.length + 1}})`;
    return term.length < SHORTEST_PART
      ? whole
      : `[${first}${capital}]${rest}(?![a-z])(?<![A-Za-z]${first}.{${term.length - 1}})`;
  }
  const runs = term.normalize("NFD").match(/(?:(?![iıςσß])\p{L}(?!\p{M}))+/gu) ?? [];
  const longest = runs.reduce((best, run) => (run.length > best.length ? run : best), "");
  return longest.normalize("NFC") === longest ? inAnyCase(longest) : "";
}

export class TermSearch implements contract.TermSearch {
  private readonly pattern: RegExp | undefined;

  constructor(private readonly terms: readonly string[]) {
    if (terms.length > 0 && terms.length <= MOST_SOUGHT)
      this.pattern = new RegExp([...new Set(terms.flatMap(formsOf))].map(patternOf).join("|"));
  }

  static restore(this: void, terms: readonly string[]): TermSearch {
    return new TermSearch(terms);
  }

  save(): readonly string[] {
    return this.terms;
  }

  matches(text: string): boolean {
    return this.pattern?.test(text) ?? this.terms.length > 0;
  }
}
