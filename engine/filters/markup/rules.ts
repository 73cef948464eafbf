import { anyOfTexts } from "../../text/unicode.ts";

const HTML_CODE = "code pre kbd samp tt script style";
// spellwright:off
/** DocBook's and DITA's, besides. */
const XML_CODE = "programlisting screen synopsis literal command computeroutput userinput codeblock codeph";
// spellwright:on

export const PARAGRAPHS = "p li td th dd dt h1 h2 h3 h4 h5 h6".split(" ");
/** HTML's elements that have no content. */
export const VOID = "area base br col embed hr img input link meta source track wbr".split(" ");

/** The options of the html and sgml filters. */
export class MarkupRules {
  /** Matches at the `=` of an attribute that is checked. */
  readonly checkedAttribute: RegExp;
  readonly skipped: ReadonlySet<string>;
  /** The elements whose content is code, whether they are skipped or not. */
  readonly code: ReadonlySet<string>;
  /** Finds what ends plain text. */
  readonly textEnd: RegExp;
  /** A run of tidy tags that have nothing to check or to skip. Most are, and need no tokenizer. */
  readonly plainTags: RegExp;

  constructor(
    readonly isHtml: boolean,
    readonly checked: readonly string[],
    skipped: readonly string[],
    readonly hasTemplates = false,
  ) {
    this.textEnd = hasTemplates ? /[<&{]/g : /[<&]/g;
    this.skipped = new Set(skipped.map((name) => name.toLowerCase()));
    this.code = new Set((isHtml ? HTML_CODE : `${HTML_CODE} ${XML_CODE}`).split(" "));
    const names = anyOfTexts(checked);
    this.checkedAttribute = new RegExp(`(?<=(?:^|[\\s"'])(?:${names})\\s*)=`, "iy");
    const tag = `(?!(?:${anyOfTexts(new Set([...this.skipped, ...this.code]))})[ />])[a-z][\\w:.-]*`;
    const attributes = `(?: (?!(?:${names})=)[a-z][\\w:-]*="[^"]*"){0,8}`;
    this.plainTags = new RegExp(`(?:</?${tag}${attributes}(?: ?/)?> ?){1,16}`, "iy");
  }
}
