/** A document that the editor has open: its text, kept in step by edits, and its findings in the protocol's terms. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type {
  CodeAction,
  Diagnostic,
  Range,
  TextDocumentContentChangeEvent,
  TextDocumentItem,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Finding, ProjectTerms } from "../../generated/typescript/index.ts";
import { loadLanguageServer } from "../libraries.ts";
import type { LintContext } from "../lint/context.ts";
import { ReviewedText } from "../lint/reviewed-text.ts";
import { sentenceFor, skipSentence } from "../lint/formats/format.ts";

export const ADD_TO_PROJECT = "spellwright.addToProject";
export const ADD_TO_PERSONAL = "spellwright.addToPersonal";

const SOURCE = "spellwright";
const [INFORMATION, HINT] = [3, 4] as const;
/** No editor shows more to any purpose, and sending them would take longer than finding them. */
const MOST_DIAGNOSTICS = 10_000;
/** A selection may hold any number of findings. */
const MOST_IN_MENU = 5;
/** For a document that has no file yet. Most other languages' names are their extensions. */
const EXTENSIONS = new Map(
  Object.entries({
    markdown: "md",
    latex: "tex",
    plaintext: "txt",
    python: "py",
    rust: "rs",
    javascript: "js",
    typescript: "ts",
    restructuredtext: "rst",
  }),
);

function pathOf({ uri, languageId }: TextDocumentItem, root: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return join(root, `untitled.${EXTENSIONS.get(languageId) ?? String(languageId).replace(/\W/g, "")}`);
  }
}

export class OpenDocument {
  readonly path: string;
  /** Absent while the document is not checked. */
  reviewed: ReviewedText | undefined;
  terms: ProjectTerms | undefined;
  private readonly text: TextDocument;
  private readonly update = loadLanguageServer().TextDocument.update;

  constructor(item: TextDocumentItem, root: string) {
    this.path = pathOf(item, root);
    this.text = loadLanguageServer().TextDocument.create(item.uri, item.languageId, item.version, item.text);
  }

  get version(): number {
    return this.text.version;
  }

  /** It also chooses the mode again, which a first line may have changed. */
  checkWith(context: LintContext | undefined): void {
    this.reviewed = context && new ReviewedText(context, this.path, this.text.getText());
  }

  change(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    const { text, reviewed } = this;
    for (const change of changes) {
      if (typeof change.text !== "string") throw new TypeError("A change has no text.");
      const range = "range" in change && change.range ? this.offsetsOf(change.range) : undefined;
      if (range) reviewed?.cursor.edit(range[0], range[1] - range[0], change.text).unwrap();
      else reviewed?.cursor.update(change.text);
      const placed = range && { start: text.positionAt(range[0]), end: text.positionAt(range[1]) };
      this.update(text, [placed ? { range: placed, text: change.text } : { text: change.text }], version);
    }
  }

  diagnostics(): Diagnostic[] {
    const reason = this.reviewed?.review.skipReason();
    if (reason)
      return [
        {
          range: this.rangeOf({ offset: 0, length: 0 }),
          severity: HINT,
          source: SOURCE,
          code: reason,
          message: skipSentence(reason),
        },
      ];
    const diagnostics: Diagnostic[] = [];
    for (const finding of this.reviewed?.reported(this.terms, MOST_DIAGNOSTICS) ?? [])
      if (diagnostics.push(this.diagnosticOf(finding)) === MOST_DIAGNOSTICS) break;
    return diagnostics;
  }

  /** For each finding that the range touches: its corrections, the best first, and then the lists that could take it. */
  actionsIn(range: Range): CodeAction[] {
    const [start, end] = this.offsetsOf(range);
    const touched: Finding[] = [];
    for (const finding of this.reviewed?.reported(this.terms) ?? []) {
      if (finding.offset > end || touched.length === MOST_IN_MENU) break;
      if (finding.offset + finding.length >= start) touched.push(finding);
    }
    return touched.flatMap((finding) => (this.reviewed ? this.actionsFor(finding, this.reviewed) : []));
  }

  private actionsFor(finding: Finding, reviewed: ReviewedText): CodeAction[] {
    const { context } = reviewed;
    const { uri } = this.text;
    const { kind, word } = finding;
    const common = { kind: "quickfix", diagnostics: [this.diagnosticOf(finding)] };
    const edits = (context.suggests || kind === "doubled" ? reviewed.corrections(finding) : []).map(
      (correction, index) => ({
        ...common,
        title: correction.word ? `Change "${word}" to "${correction.word}"` : `Remove the second "${word}"`,
        isPreferred: index === 0,
        edit: { changes: { [uri]: [{ range: this.rangeOf(correction), newText: correction.text }] } },
      }),
    );
    const lists = [[ADD_TO_PROJECT, "the project's words"]];
    if (context.speller.config().retrieveBool("use-other-dicts").unwrap())
      lists.push([ADD_TO_PERSONAL, "your personal words"]);
    const additions = lists.map(([command, list]) => {
      const title = `Add "${word}" to ${list}`;
      return { ...common, title, command: { title, command, arguments: [uri, word] } };
    });
    return kind === "misspelling" ? [...edits, ...additions] : edits;
  }

  private diagnosticOf(finding: Finding): Diagnostic {
    const { kind, word } = finding;
    const message = sentenceFor({ kind, word, suggestions: [] });
    return { range: this.rangeOf(finding), severity: INFORMATION, source: SOURCE, code: kind, message };
  }

  private rangeOf({ offset, length }: Pick<Finding, "offset" | "length">): Range {
    return { start: this.text.positionAt(offset), end: this.text.positionAt(offset + length) };
  }

  private offsetsOf({ start, end }: Range): [start: number, end: number] {
    if (![start.line, start.character, end.line, end.character].every(Number.isInteger))
      throw new TypeError("A range is not of whole numbers.");
    const [one, other] = [this.text.offsetAt(start), this.text.offsetAt(end)];
    return [Math.min(one, other), Math.max(one, other)];
  }
}
