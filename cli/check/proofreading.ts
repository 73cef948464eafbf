/**
 * A pass through a document's misspellings, as a list of decisions that can be taken back.
 *
 * The document is checked once, as it was, so the filters never see half an edit. A replacement is a draft
 * until any misspellings of its own have been decided too. Nothing is taught to the speller but its session
 * list, which can be cleared, so undoing a decision is only dropping it.
 */
import type { Misspelling, Speller } from "../../generated/typescript/index.ts";
import { fitReplacement } from "../../generated/typescript/index.ts";

export type Decision =
  | { readonly action: "ignore" | "ignoreAll" | "add"; readonly word: string }
  | { readonly action: "replace" | "replaceAll"; readonly word: string; readonly replacement: string };

export interface Edit {
  readonly misspelling: Misspelling;
  /** As it goes into the file. */
  readonly text: string;
}

export interface Document {
  readonly text: string;
  readonly misspellings: readonly Misspelling[];
  /** The misspellings of a replacement, which has no markup. */
  checkPlain(text: string): Misspelling[];
  /** The prose on each side of a misspelling. */
  around(misspelling: Misspelling): [before: string, after: string];
  /** A replacement as the document's format needs it written at that place. */
  encode(text: string, offset: number): string;
}

interface Position {
  /** Of the document's misspelling. */
  readonly index: number;
  /** What stands in its place so far, if anything does. */
  readonly draft?: string;
  /** How much of the word, or of its draft, is settled. */
  readonly settled: number;
  /** The words that have been replaced here, so that replacing all can not go round in a circle. */
  readonly replaced: readonly string[];
}

type Span = Pick<Misspelling, "word" | "offset" | "length">;

export class Proofreading {
  private position: Position = { index: 0, settled: 0, replaced: [] };
  private current: Span | undefined;
  private readonly finished: Edit[] = [];
  private readonly history: { decision: Decision; position: Position; finished: number }[] = [];
  private readonly accepted = new Set<string>();
  private readonly everywhere = new Map<string, string>();

  constructor(
    private readonly document: Document,
    private readonly speller: Speller,
  ) {
    this.advance();
  }

  /** The word that waits for a decision. Nothing when the end is reached. */
  get word(): string | undefined {
    return this.current?.word;
  }

  /** The prose on each side of that word, or of the one that it was typed for. */
  get around(): [before: string, after: string] {
    return this.document.around(this.document.misspellings[this.position.index]);
  }

  get decisions(): Decision[] {
    return this.history.map(({ decision }) => decision);
  }

  /** In the order of the document. */
  get edits(): Edit[] {
    const { index, draft } = this.position;
    return draft === undefined ? this.finished : [...this.finished, this.editAt(index, draft)];
  }

  get progress(): { line: number; offset: number; number: number; total: number } {
    const { misspellings } = this.document;
    const { index } = this.position;
    const { line, offset } = misspellings[index];
    return { line, offset, number: index + 1, total: misspellings.length };
  }

  /** The document as it now is, around the waiting word, to about `reach` characters on each side. */
  context(reach: number): [before: string, word: string, after: string] {
    const { text, misspellings } = this.document;
    const { index, draft } = this.position;
    const { offset, length } = misspellings[index];
    let [before, end] = ["", offset];
    for (let at = this.finished.length - 1; at >= 0; at--) {
      const { misspelling, text: replacement } = this.finished[at];
      if (misspelling.offset + misspelling.length < offset - reach) break;
      before = replacement + text.slice(misspelling.offset + misspelling.length, end) + before;
      end = misspelling.offset;
    }
    before = text.slice(Math.max(0, Math.min(end, offset - reach)), end) + before;
    const after = text.slice(offset + length, offset + length + reach);
    if (draft === undefined || !this.current) return [before, text.slice(offset, offset + length), after];
    const [start, stop] = [this.current.offset, this.current.offset + this.current.length];
    return [before + draft.slice(0, start), draft.slice(start, stop), draft.slice(stop) + after];
  }

  decide(decision: Decision): void {
    const { current, position } = this;
    if (!current) return;
    this.history.push({ decision, position, finished: this.finished.length });
    this.remember(decision);
    if ("replacement" in decision) this.replace(current, decision.replacement);
    else this.position = { ...position, settled: current.offset + current.length };
    this.advance();
  }

  /** False if there is nothing to undo. */
  undo(): boolean {
    const last = this.history.pop();
    if (!last) return false;
    this.position = last.position;
    this.finished.length = last.finished;
    this.accepted.clear();
    this.everywhere.clear();
    this.speller.clearSession().unwrap();
    for (const { decision } of this.history) this.remember(decision);
    this.advance();
    return true;
  }

  private remember(decision: Decision): void {
    if (decision.action === "replaceAll") this.everywhere.set(decision.word, decision.replacement);
    if (decision.action !== "ignoreAll" && decision.action !== "add") return;
    // The session list also accepts the word with capitals. `accepted` serves where it refuses the word.
    this.speller.addToSession(decision.word).ignore();
    this.accepted.add(decision.word);
  }

  private replace({ word, offset, length }: Span, replacement: string): void {
    const { index, draft = word, replaced } = this.position;
    const rest = draft.slice(offset + length);
    this.position = {
      index,
      draft: draft.slice(0, offset) + fitReplacement(replacement, rest) + rest,
      settled: offset,
      replaced: [...replaced, word],
    };
  }

  private editAt(index: number, draft: string): Edit {
    const misspelling = this.document.misspellings[index];
    const next = this.document.text.charAt(misspelling.offset + misspelling.length);
    return { misspelling, text: this.document.encode(fitReplacement(draft, next), misspelling.offset) };
  }

  private advance(): void {
    const { document } = this;
    while (this.position.index < document.misspellings.length) {
      const { index, draft, settled, replaced } = this.position;
      const { word } = document.misspellings[index];
      const spans =
        draft === undefined ? [{ word, offset: 0, length: word.length }] : document.checkPlain(draft);
      const span = spans.find(
        (each) => each.offset >= settled && !this.accepted.has(each.word) && !this.speller.check(each.word),
      );
      if (span) {
        const replacement = replaced.includes(span.word) ? undefined : this.everywhere.get(span.word);
        this.current = span;
        if (replacement === undefined) return;
        this.replace(span, replacement);
      } else {
        if (draft !== undefined && draft !== word) this.finished.push(this.editAt(index, draft));
        this.position = { index: index + 1, settled: 0, replaced: [] };
      }
    }
    this.current = undefined;
  }
}
