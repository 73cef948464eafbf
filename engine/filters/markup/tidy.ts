/** The engine's side of kernel/markup.ts. Nearly all of a page is plain text and tidy tags, which need no tokenizer. */
import type { Kernel } from "../../document/kernel.ts";
import type { FilterText } from "../filter-text.ts";
import { type MarkupRules, PARAGRAPHS } from "./rules.ts";

enum Meaning {
  UntidyElement = 1,
  CodeElement = 2,
  Paragraph = 4,
  CheckedAttribute = 8,
}

/** The kernel tells names apart by their last eight characters, so a shorter one is sure to be itself. */
const PACKED = 8;
/** Half of its table, with the paragraphs and the references. */
const MOST_NAMES = 200;

// spellwright:off
/**
 * The commonest references, for which most pages need not load the table of all. None is a letter, since the filter takes
 * note of a document that writes those so.
 */
const REFERENCES = {
  ...{ lt: "<", gt: ">", amp: "&", quot: '"', nbsp: "\u00a0", hellip: "…", ndash: "–", mdash: "—" },
  ...{ lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”", bull: "•", copy: "©", raquo: "»", apos: "'" },
};
// spellwright:on

const rulesOfKernel = new WeakMap<Kernel, MarkupRules>();

function teach({ code }: Kernel, rules: MarkupRules): void {
  const learn = (name: string, meaning: number): void => {
    const pack = (text: string): number =>
      text.split("").reduce((all, each) => (all << 8) | (each.charCodeAt(0) & 0xff), 0);
    code.learnName(pack(name.slice(-PACKED, -4)), pack(name.slice(-4)), meaning);
  };
  code.forgetNames();
  for (const name of rules.skipped) learn(name, Meaning.UntidyElement);
  for (const name of rules.code)
    learn(name, name.length < PACKED ? Meaning.CodeElement : Meaning.UntidyElement);
  for (const name of PARAGRAPHS) learn(name, Meaning.Paragraph);
  for (const name of rules.checked) learn(name.toLowerCase(), Meaning.CheckedAttribute);
  for (const [name, character] of Object.entries(REFERENCES)) {
    const unit = character.charCodeAt(0);
    for (const written of [`&${name};`, `&#${unit};`]) learn(written, unit);
  }
}

/** It has the kernel's window to itself, for as long as one piece is being filtered. */
export class TidyReader {
  /** The piece from `base` to `limit` is in the window, and has not been changed there from `clean` on. */
  private base = 0;
  private limit = 0;
  private clean = 0;

  private constructor(
    private readonly kernel: Kernel,
    private readonly piece: FilterText,
    private readonly hasTemplates: boolean,
  ) {}

  static of(kernel: Kernel | undefined, piece: FilterText, rules: MarkupRules): TidyReader | undefined {
    const names = [...rules.skipped, ...rules.checked];
    // A name that begins as a reference does could be taken for one.
    if (!kernel || names.length > MOST_NAMES || names.some((name) => name.includes("&"))) return undefined;
    if (rulesOfKernel.get(kernel) !== rules) teach(kernel, rules);
    rulesOfKernel.set(kernel, rules);
    kernel.release();
    return new TidyReader(kernel, piece, rules.hasTemplates);
  }

  /** Filters from `at`, which is in plain text, and gives the place from which the tokenizer must go on. */
  read(at: number): number {
    const { piece, kernel } = this;
    const { window, marks, stop } = kernel.memory;
    if (at < this.clean) return at;
    if (at >= this.limit) {
      this.limit = Math.min(piece.length, (this.base = at) + window.length - 1);
      window.set(piece.units.subarray(at, this.limit));
      window[this.limit - at] = 0;
    }
    const { base } = this;
    const end = base + kernel.code.hideTidyMarkup(at - base, Number(this.hasTemplates));
    piece.replace(at, window.subarray(at - base, end - base));
    for (let mark = 0; mark < stop[0] / 2; mark += 2)
      piece.markCode(base + marks[mark], base + marks[mark + 1]);
    this.clean = base + stop[1];
    return end;
  }
}
