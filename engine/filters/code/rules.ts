/** The options of the context filter, and the patterns that are made of them and of the language. */
import { errors } from "../../../generated/typescript/errors.ts";
import type { Settings } from "../../config/settings.ts";
import { anyOfTexts, literally, NO_MATCH } from "../../text/unicode.ts";
import { ESCAPE } from "./escapes.ts";
import type { Context, Language } from "./language.ts";
import { LANGUAGES } from "./languages.ts";

/** In backticks, or as GNU's manuals have it: `so'. A backtick after a letter closes what the line before opened. */
const BACKTICKS =
  /``(?:[^`']|'(?!')){1,200}``|`[^\s`']{0,80}[\w)]'(?![\w`])|`(?<![A-Za-z\d`]`)(?:[^`']|'(?!' )){1,200}`(?!_)/;
const CODE_ELEMENT =
  /\{@(?:code|literal) (?:[^{}]|\{[^{}]*\}){0,200}\}|<(?:code|tt|c|pre)>.{0,200}?<\/(?:code|tt|c|pre)>/;
const DOC_TAG =
  /\{@\w+ [^{}\s]*|[@\\](?<!\w.)(?:(?:t?param|property|typedef|template)(?:\[[a-z,]+\])? +(?:\{(?:[^{}]|\{[^{}]*\}){0,200}\} +)?\[?[\w$.]+|(?:throws|exception|see) +\w*(?:[.#]|[a-z][A-Z])[\w.#]*|[a-z]+(?: \{[^{}]*\})?)/;
const DOC_MARKUP =
  /\]\([^\s()]*\)|<\/[a-z]+>|<[a-z]+(?: [\w-]+="[^"<>]*"){1,4} ?\/?>|<(?:[ou]l|li|br|em|d[dlt]|t[dhr]|para|typeparam|blockquote|inheritdoc) ?\/?>/;
const POD_CODE = /^\s.*|C<<+ .{0,200}? >>|C<(?:->|=>|[^<>]){0,200}>/;
const POD_MARKUP = /^=\w+|[LFXE]<<+ .{0,200}? >>|[LFXE]<(?:->|=>|[^<>]){0,200}>|[BISZ]</;

function anyOf(patterns: readonly RegExp[] = []): string {
  return patterns.map(({ source }) => source).join("|") || NO_MATCH;
}

/** What may end a context in the middle of a line, if anything can. */
export function closerInLine({ kind, closer }: Context): string {
  return kind === "block" || kind === "pod" ? "" : closer;
}

function parseDelimiters(pair: string): [opener: string, Context] {
  const words = pair.trim().split(/\s+/);
  if (words.length !== 2)
    throw errors.badValue({ key: "context-delimiters", value: pair, accepted: "an opener and a closer" });
  // Aspell's mode files protect a "#" twice over, and a configuration file takes the backslash off "\0".
  const [opener, closer] = words.map((word) => word.replace(/\\#/g, "#"));
  if (/^\\?0$/.test(closer)) return [opener, { kind: "comment", closer: "", spansLines: false }];
  return [opener, { kind: /^["'`]+$/.test(closer) ? "string" : "comment", closer, spansLines: true }];
}

interface ContextOptions {
  readonly language: string;
  readonly delimiters: readonly string[];
  readonly isVisibleFirst?: boolean;
  readonly checkedAttributes?: readonly string[];
  /** The code is part of a document, whose comments are not for its readers. */
  readonly hidesComments?: boolean;
}

export class ContextRules {
  readonly language: Language;
  readonly hasLanguage: boolean;
  readonly isVisibleFirst: boolean;
  readonly hidesComments: boolean;
  readonly delimiters: ReadonlyMap<string, Context>;
  /** Its groups are: code, a language's own opener, a plain opener. A match with none is a brace or a `<`. */
  readonly opener: RegExp;
  readonly checkedAttributes: readonly string[];
  private readonly insides = new Map<string, RegExp>();

  static of(settings: Settings): ContextRules {
    return new ContextRules({
      language: settings.text("context-language"),
      delimiters: settings.list("context-delimiters"),
      isVisibleFirst: settings.flag("context-visible-first"),
      checkedAttributes: settings.list("context-check-attributes"),
    });
  }

  constructor(options: ContextOptions) {
    const language = (this.language = LANGUAGES[options.language]);
    this.hasLanguage = language !== LANGUAGES.none;
    this.isVisibleFirst = options.isVisibleFirst ?? false;
    this.hidesComments = options.hidesComments ?? false;
    this.checkedAttributes = options.checkedAttributes ?? [];
    this.delimiters = new Map(options.delimiters.map(parseDelimiters));
    const plain = [...this.delimiters.keys(), ...Object.keys(language.strings ?? {})]
      .sort((a, b) => b.length - a.length)
      .map((opener) => new RegExp(literally(opener)));
    const groups = [language.code, language.openers, plain].map((group) => `(${anyOf(group)})`);
    this.opener = new RegExp(groups.join("|") + (language.hasJsx ? "|[{}]|<(?=[A-Za-z>])" : ""), "g");
  }

  /** Matches at the quote that opens the value of one of `checkedAttributes`. */
  get checkedAttribute(): RegExp {
    const names = anyOfTexts(this.checkedAttributes);
    return new RegExp(`(?<=(?:^|\\s)(?:${names})\\s{0,4}=\\s{0,4})["']`, "y");
  }

  /** Finds a context's closer as its first group, quoted code as its second, or else what is not prose in it. */
  inside(context: Context, isDocumentation: boolean): RegExp {
    const { kind } = context;
    const end = closerInLine(context);
    const key = (isDocumentation ? "+" : "-") + kind + end;
    let pattern = this.insides.get(key);
    if (!pattern) {
      // A document can make up closers without end.
      if (this.insides.size > 64) this.insides.clear();
      const [quoted, noise] = this.hasLanguage ? this.noise(context, isDocumentation) : [[], []];
      const others = anyOf([...(kind === "string" ? [ESCAPE] : []), ...noise]);
      const isDoubled = kind === "raw" && end + end === this.language.rawQuote;
      const closer = isDoubled ? `${end}(?!${end})` : end ? literally(end) : NO_MATCH;
      pattern = new RegExp(
        `(${closer})|(${anyOf(quoted)})|${isDoubled ? `${end}${end}|` : ""}${others}`,
        "g",
      );
      this.insides.set(key, pattern);
    }
    return pattern;
  }

  private noise({ kind, closer }: Context, isDocumentation: boolean): (readonly RegExp[])[] {
    const { placeholders = [], quoted = [], markup = [], template } = this.language;
    if (kind === "pod") return [[POD_CODE], [POD_MARKUP]];
    if (!isDocumentation) return closer === template ? [[], [/\$\{/]] : [[BACKTICKS], placeholders];
    const fields = kind === "comment" ? [] : placeholders;
    return [
      [...quoted, BACKTICKS, CODE_ELEMENT],
      [...markup, ...fields, DOC_TAG, DOC_MARKUP],
    ];
  }
}
