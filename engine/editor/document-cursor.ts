import type * as contract from "../../generated/typescript/contract.ts";
import { errors } from "../../generated/typescript/errors.ts";
import type { Misspelling } from "../../generated/typescript/types.ts";
import { withoutDoubledDot } from "../text/closing-dot.ts";
import type { Place, Restorer, Saver } from "../archive.ts";
import type { DocumentFile } from "../document/document-checker.ts";
import type { Speller } from "../speller.ts";
import { visible } from "../text/unicode.ts";
import { CheckedText } from "./checked-text.ts";

interface SavedCursor {
  readonly speller: Place;
  readonly file: DocumentFile | undefined;
  readonly text: string;
  readonly at: number;
  readonly wordLength: number;
}

export class DocumentCursor implements contract.DocumentCursor {
  document: CheckedText;
  private at = 0;
  /** The length of the misspelling that the cursor went to. 0 if it is on none. */
  private wordLength = 0;

  constructor(
    readonly speller: Speller,
    readonly file?: DocumentFile,
  ) {
    // A mode that cannot be had is an error here, and not of the first question.
    if (file) speller.state.planner.forFile(file.path, file.start);
    this.document = new CheckedText(speller, "", file);
  }

  static restore(
    this: void,
    { speller, file, text, at, wordLength }: SavedCursor,
    restorer: Restorer,
  ): DocumentCursor {
    const cursor = new DocumentCursor(restorer.object(speller) as Speller, file);
    cursor.setText(text);
    cursor.goTo(at, wordLength);
    return cursor;
  }

  save(saver: Saver): SavedCursor {
    return {
      speller: saver.object(this.speller),
      file: this.file,
      text: this.text(),
      at: this.at,
      wordLength: this.wordLength,
    };
  }

  setText(text: string): void {
    this.document = new CheckedText(this.speller, text, this.file);
    this.goTo(0);
  }

  edit(offset: number, length: number, text: string): void {
    this.change(offset, this.within(offset + length), text);
  }

  update(text: string): void {
    const old = this.document.text;
    if (text === old) return;
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old.charCodeAt(head) === text.charCodeAt(head)) head++;
    while (
      head + tail < shorter &&
      old.charCodeAt(old.length - 1 - tail) === text.charCodeAt(text.length - 1 - tail)
    )
      tail++;
    this.change(head, old.length - tail, text.slice(head, text.length - tail));
  }

  text(): string {
    return this.document.text;
  }

  next(): Misspelling | undefined {
    this.skip();
    const { length } = this.document;
    const found = this.document.between(this.at, length).next().value;
    this.goTo(found?.offset ?? length, found?.length);
    return found;
  }

  previous(): Misspelling | undefined {
    const found = this.document.lastBefore(this.at);
    this.goTo(found?.offset ?? 0, found?.length);
    return found;
  }

  /** It is looked up afresh, since an edit far away or a new word in a list may have put it right. */
  current(): Misspelling | undefined {
    return this.wordLength > 0 ? this.document.between(this.at, this.at + 1).next().value : undefined;
  }

  skip(): void {
    this.goTo(this.at + this.wordLength);
  }

  moveTo(offset: number): void {
    this.goTo(this.within(offset));
  }

  position(): number {
    return this.at;
  }

  misspellings(): Misspelling[] {
    return this.misspellingsIn(0, this.document.length);
  }

  misspellingsIn(offset: number, length: number): Misspelling[] {
    return [...this.document.between(offset, offset + length)];
  }

  suggestions(): string[] {
    const current = this.current();
    if (!current) return [];
    const { word, offset, length } = current;
    return this.speller.suggestInContext(word, ...this.document.around(offset, offset + length));
  }

  prose(offset: number, length: number): string {
    return visible(this.document.prose(offset, offset + length));
  }

  replace(replacement: string): string {
    return this.replaceEach([this.wordToReplace()], replacement);
  }

  replaceAll(replacement: string): number {
    const { word, offset } = this.wordToReplace();
    const same = this.misspellingsIn(offset, this.document.length).filter((each) => each.word === word);
    this.replaceEach(same, replacement);
    return same.length;
  }

  addToPersonal(word: string): void {
    this.speller.addToPersonal(word);
  }

  addToSession(word: string): void {
    this.speller.addToSession(word);
  }

  encoding(): string {
    return this.speller.encoding();
  }

  fallbackEncoding(): string | undefined {
    return this.speller.state.fallbackEncoding;
  }

  private goTo(offset: number, wordLength = 0): void {
    this.at = offset;
    this.wordLength = wordLength;
  }

  private within(offset: number): number {
    if (offset > this.document.length)
      throw errors.invalidCall().because("That is past the end of the text.");
    return offset;
  }

  private wordToReplace(): Misspelling {
    const current = this.current();
    if (!current) throw errors.invalidCall().because('The cursor is on no misspelling. Call "next" first.');
    return current;
  }

  /** Text that is put in at the cursor, or over it, comes after it, and so is still to be checked. */
  private change(start: number, end: number, text: string): void {
    const { at, wordLength } = this;
    this.document.replace(start, end, text);
    const touchesWord = start <= at + wordLength && end >= at;
    const moved = start >= at ? at : end > at ? start : at + text.length - (end - start);
    this.goTo(moved, touchesWord ? 0 : wordLength);
  }

  /** It is one edit, however many words there are: an edit costs the length of its line, which may be all there is. */
  private replaceEach(words: readonly Misspelling[], replacement: string): string {
    const { document } = this;
    const offsets = words.map(({ offset }) => offset);
    const written = document
      .encodeAt(replacement, offsets)
      .map((each, index) =>
        withoutDoubledDot(each, document.characterAt(offsets[index] + words[index].length)),
      );
    const [start] = offsets;
    let [end, text] = [start, ""];
    words.forEach(({ offset, length }, index) => {
      text += (offset > end ? document.text.slice(end, offset) : "") + written[index];
      end = offset + length;
    });
    document.replace(start, end, text);
    this.goTo(start + written[0].length);
    return written[0];
  }
}
