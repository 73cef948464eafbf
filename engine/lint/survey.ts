/** One revision of a whole document, read for the places where an edit harms nothing. */
import type { Correction } from "../../generated/typescript/types.ts";
import type { SurveyedText } from "../filters/pipeline.ts";
import { holdsLayout } from "./layout.ts";
import { isWholeWord } from "./whole-words.ts";

/** As a link's anchor has a heading, more or less. */
function slugOf(heading: string): string {
  return heading.toLowerCase().replace(/\P{L}+/gu, "");
}

export class Survey {
  private readonly shown: string;
  private readonly referred = new Map<string, boolean>();
  private words: ReadonlySet<string> | undefined;
  private slugs: ReadonlySet<string> | undefined;

  constructor(private readonly surveyed: SurveyedText) {
    this.shown = surveyed.text.value();
  }

  /** Whether the reader vouches for the word there, and the word is a whole one. */
  isProse(start: number, end: number): boolean {
    return (
      this.isSafe(start) &&
      this.isSafe(end - 1) &&
      isWholeWord(this.surveyed.safe.text, this.shown, start, end)
    );
  }

  holdsLayout({ offset, length, text }: Correction): boolean {
    return holdsLayout(this.surveyed.safe.text, offset, text.length - length);
  }

  isInHeading(offset: number): boolean {
    return this.surveyed.safe.isInHeading(offset);
  }

  /** Whether its prose has this word, which is in lower case. */
  has(word: string): boolean {
    return (this.words ??= new Set(this.shown.toLowerCase().match(/\p{L}+/gu))).has(word);
  }

  /** Whether the word's letters stand anywhere but in prose, as they do in any link to a heading that has it. */
  refersTo(word: string): boolean {
    const letters = slugOf(word);
    let refers = this.referred.get(letters);
    if (refers === undefined) {
      refers = false;
      for (const { index } of this.surveyed.safe.text.matchAll(
        new RegExp([...letters].join("(?:['’ _+-]|%20)?"), "gi"),
      ))
        if ((refers = !this.isSafe(index))) break;
      this.referred.set(letters, refers);
    }
    return refers;
  }

  /** Whether a correction would make its heading the same as another, and so take over that one's links. */
  repeatsAHeading({ offset, length, text: correction }: Correction): boolean {
    const { text, headings } = this.surveyed.safe;
    const slugs = (this.slugs ??= new Set(headings.map(([start, end]) => slugOf(text.slice(start, end)))));
    return headings.some(([start, end]) => {
      if (offset < start || offset >= end) return false;
      const corrected = slugOf(text.slice(start, offset) + correction + text.slice(offset + length, end));
      return corrected !== slugOf(text.slice(start, end)) && slugs.has(corrected);
    });
  }

  private isSafe(index: number): boolean {
    const { text, safe } = this.surveyed;
    return safe.isSafe(index) && this.shown[index] !== " " && !text.isCode(index);
  }
}
