/** Whether any file of a project may link to a heading. It is asked only when a heading is about to be fixed. */
import type { Inspector } from "./inspector.ts";

/** A larger file is data, and has no links that anybody wrote. */
const LARGEST = 16 << 20;

/** A link writes a heading's words with marks of its own between them, so files are searched by their letters. */
function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(/['’]/g, "")
      .match(/\p{L}+/gu) ?? []
  );
}

export class References {
  /** The different words of each file, which take far less room than its text. */
  private vocabularies: ReadonlyMap<string, string> | undefined;
  private readonly answers = new Map<string, boolean>();

  /** `paths` gives nothing if the project has too many files to search. Any heading may then be linked to. */
  constructor(
    private readonly inspector: Inspector,
    private readonly paths: () => readonly string[] | undefined,
  ) {}

  referTo(words: string): boolean {
    let answer = this.answers.get(words);
    if (answer === undefined) this.answers.set(words, (answer = this.search(words)));
    return answer;
  }

  private search(words: string): boolean {
    const { inspector } = this;
    if (!this.vocabularies) {
      const paths = this.paths();
      if (!paths) return true;
      const vocabularyOf = (text: string): string => [...new Set(wordsOf(text))].join(" ");
      this.vocabularies = new Map(
        paths.map((path) => [path, inspector.consult(path, LARGEST, vocabularyOf) ?? ""]),
      );
    }
    const [sought] = wordsOf(words);
    for (const [path, vocabulary] of this.vocabularies)
      if (
        vocabulary.includes(sought) &&
        inspector.consult(path, LARGEST, (_, review) => review().refersTo(words))
      )
        return true;
    return false;
  }
}
