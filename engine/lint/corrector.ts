/** The ways to put one finding right, and which of them, if any, is safe to take unseen. */
import type { Correction, Finding } from "../../generated/typescript/types.ts";
import { withoutDoubledDot } from "../../runtime/text/closing-dot.ts";
import { REACH, type Surroundings, surroundingsOf } from "../context/tokens.ts";
import type { DocumentFile } from "../document/document-checker.ts";
import type { CheckedText } from "../editor/checked-text.ts";
import { fileNameOf } from "../paths.ts";
import { lower } from "../text/casing.ts";
import { isSurelyDoubled } from "./doubled-words.ts";
import type { LintRules } from "./rules.ts";
import type { Suspect } from "./notes.ts";
import { Shape } from "./shapes.ts";

/** The modes that show everything. */
const UNFILTERED = ["none", "url"];
/** A file with no mode is taken for prose only by such a name. Any other may be a program. */
const PLAIN_TEXT =
  /\.te?xt$|^(?:readme|change(?:s|log)|news|history|install|notes|todo|faq|contributing|hacking|commit_editmsg)$/i;
/** In plain text, code is what is indented, in backticks or after a prompt. */
const IN_PLAIN_CODE = /^(?: {4}|\t)|^[^`]*(?:`[^`]*`[^`]*)*`[^`]*$|^\s*[$>]+ /;
const QUOTED = /^["'“‘«][^]["'”’»]$/;

export class Corrector {
  private readonly end: number;
  private readonly before: string;
  private readonly after: string;

  constructor(
    private readonly rules: LintRules,
    private readonly document: CheckedText,
    private readonly finding: Finding & Pick<Suspect, "shape">,
    private readonly file?: DocumentFile,
  ) {
    this.end = finding.offset + finding.length;
    [this.before, this.after] = document.around(finding.offset, this.end);
  }

  corrections(): Correction[] {
    const { rules } = this;
    const { kind, word } = this.finding;
    const { suggester } = rules.state;
    if (kind === "doubled") return [this.removal()];
    if (kind === "wrong-word")
      return this.replacements(
        rules.realWords
          ?.correctionsOf(word, this.surroundings)
          .map((each) => suggester.asTyped(word, each)) ?? [],
      );
    const part = (this.finding.shape === Shape.Coined && rules.typos.wrongPartOf(word)) || word;
    const suggestions = suggester.suggestionsOf(
      rules.typos.find(part),
      part === word ? this.surroundings : undefined,
    );
    return this.replacements(
      part === word
        ? suggestions
        : suggestions.filter((each) => /^[\p{L}\p{M}]+$/u.test(each)).map((each) => word.replace(part, each)),
    );
  }

  fix(): Correction | undefined {
    const { rules } = this;
    const { kind, word } = this.finding;
    if (kind === "doubled") return isSurelyDoubled(word) && this.isInProse() ? this.removal() : undefined;
    const { shape } = this.finding;
    if (kind !== "misspelling" || shape === Shape.Coined) return undefined;
    const meant = rules.typos.meant(word, this.surroundings, shape === Shape.Titled || this.mayBeName());
    return meant !== undefined && this.isInProse()
      ? this.replacements([rules.state.suggester.asTyped(word, meant)])[0]
      : undefined;
  }

  private get surroundings(): Surroundings {
    return surroundingsOf(this.before, this.after);
  }

  /** A capital in the middle of a sentence. */
  private mayBeName(): boolean {
    const { word } = this.finding;
    return (
      word !== lower(word) && /[\p{L}\p{M},]\s{1,8}$/u.test(this.before) && !/\n\s*\n\s*$/.test(this.before)
    );
  }

  /** A word alone in quotes is being written about. */
  private isInProse(): boolean {
    const { document, file } = this;
    const { offset } = this.finding;
    if (QUOTED.test(`${this.before.at(-1)} ${this.after[0]}`)) return false;
    const passage = document.passageAt(offset);
    if (passage.filtered().isCode(offset - passage.start)) return false;
    const { planner } = this.rules.state;
    if (!UNFILTERED.includes((file ? planner.forFile(file.path, file.start) : planner.usual).mode))
      return true;
    if (file && (!PLAIN_TEXT.test(fileNameOf(file.path)) || file.start.startsWith("#!"))) return false;
    // A word alone on its line may be an item of a list that a program reads.
    if (!/[\p{L}\p{M}][,.;:]? $/u.test(this.before) && !/^[,.;:]? \p{L}/u.test(this.after)) return false;
    return !IN_PLAIN_CODE.test(
      document
        .slice(offset - 4 * REACH, offset)
        .split(/[\r\n]/)
        .at(-1) ?? "",
    );
  }

  private replacements(words: readonly string[]): Correction[] {
    const { document } = this;
    const { offset, length } = this.finding;
    return [...new Set(words.map((word) => withoutDoubledDot(word, document.characterAt(this.end))))].map(
      (word) => ({
        word,
        offset,
        length,
        text: document.encodeAt(word, [offset])[0],
      }),
    );
  }

  /** It takes the space before it along, or at the start of a line the space after. */
  private removal(): Correction {
    const { document, end } = this;
    const { offset, word } = this.finding;
    const written = document.slice(offset - word.length - 2, offset);
    const spaces = /(?<=\p{L}) +$/u.exec(written)?.[0].length ?? 0;
    const trailing = spaces === 0 && document.characterAt(end) === " " ? 1 : 0;
    return { word: "", offset: offset - spaces, length: end - offset + spaces + trailing, text: "" };
  }
}
