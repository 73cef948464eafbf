/**
 * What the context filter must know of a programming language to tell its comments and strings from its
 * code. Patterns see one line, have no capturing groups, and repeat only within bounds or up to the
 * character that they began with, which keeps the scan linear.
 */

/** The inside of a comment or a string. */
export interface Context {
  /** A `block` is whole lines, up to one that is its closer: a here-document, or Perl's `pod`. */
  readonly kind: "comment" | "string" | "raw" | "block" | "pod";
  /** Empty if the end of the line closes it. */
  readonly closer: string;
  readonly spansLines: boolean;
}

export interface Language {
  /** Its strings by opener, so that one that is not checked still hides what looks like a comment. */
  readonly strings?: Readonly<Record<string, Context>>;
  /** Code that looks like an opener and is none, and strings that are never prose. */
  readonly code?: readonly RegExp[];
  /** Openers that choose their own closer. */
  readonly openers?: readonly RegExp[];
  readonly open?: (opener: string) => Context;
  /** What stands for a value inside a string. */
  readonly placeholders?: readonly RegExp[];
  /** A line that is code for certain. It ends a string that was opened by mistake. */
  readonly landmark?: RegExp;
  /** The string in which `${` goes back to code. */
  readonly template?: string;
  /** How an apostrophe is written between apostrophes, where a backslash will not do. */
  readonly rawApostrophe?: string;
}

const short = (closer: string): Context => ({ kind: "string", closer, spansLines: false });
const long = (closer: string): Context => ({ kind: "string", closer, spansLines: true });
const raw = (closer: string): Context => ({ kind: "raw", closer, spansLines: true });

const hereDocument = (opener: string): Context => ({
  kind: "block",
  closer: opener.replace(/\W/g, ""),
  spansLines: true,
});

const CHARACTER = /'(?:\\.[^']{0,8}|[^'\\])'/;
const ESCAPED = /\\./;
const SHEBANG = /^#!.*/;
const REGEX =
  /\/(?<=(?:^|[=(,:;!&|?{[>~]|\b(?:return|if|unless|split|grep|when|and|or))\s{0,40}\/)(?![*/])(?:\\.|\[(?:\\.|[^\]\\]){0,80}\]|[^/\\[]){1,400}\//;

const PRINTF = /%%|%(?:\(\w+\)|\d+\$)?[-+#0-9.*]{0,12}(?:hh|ll|[hlLzjt])?[A-Za-z]/;
const BRACED = /\{[^{}]*\}/;
const VARIABLE = /[$@]\w+(?:::\w+){0,9}/;

const BRACKETS: Readonly<Partial<Record<string, string>>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

export const LANGUAGES: Readonly<Record<string, Language>> = {
  none: {},
  c: {
    strings: { '"': short('"'), '"""': long('"""') },
    code: [CHARACTER, /^\s*#\s*(?:include|import)\s*(?:"[^"]*"|<[^>]*>)/],
    openers: [/R"[^\s()\\"]{0,16}\(/, /@"/],
    open: (opener) => raw(opener === '@"' ? '"' : `)${opener.slice(2, -1)}"`),
    placeholders: [PRINTF, /\{[\w.:]*\}/],
  },
  go: {
    strings: { '"': short('"'), "`": raw("`") },
    code: [CHARACTER, /^(?:import|\t)(?: ?[\w.]+ | )?"[\w./-]+"$/, /`\w+:"[^`]*`/, /\/\/go:.*/],
    placeholders: [PRINTF],
  },
  rust: {
    strings: { '"': long('"') },
    code: [CHARACTER],
    openers: [/\bb?r#{0,255}"/],
    open: (opener) => raw(`"${opener.replace(/[^#]/g, "")}`),
    placeholders: [BRACED],
  },
  javascript: {
    strings: { '"': short('"'), "'": short("'"), "`": long("`") },
    code: [SHEBANG, REGEX, /\b(?:from |import[ (]|require\()["'][^"' ]*["']/, /'(?<=\w')(?=[a-z]{1,2}\b)/],
    template: "`",
  },
  python: {
    strings: { '"': short('"'), "'": short("'"), '"""': long('"""'), "'''": long("'''") },
    code: [SHEBANG],
    placeholders: [PRINTF, BRACED, /^\s*>>> .*/, /:(?:param|type|raises) [\w.]+:|:[a-z]+:(?=`)/],
  },
  ruby: {
    strings: { '"': short('"'), "'": short("'") },
    code: [SHEBANG, REGEX, /\$["']/, /\brequire(?:_relative)? ["'][^"' ]*["']/],
    openers: [/<<[-~]?(?:[A-Z]\w*|"\w+"|'\w+')/, /^=begin\b/],
    open: (opener) => (opener === "=begin" ? { ...long("=end"), kind: "comment" } : hereDocument(opener)),
    placeholders: [PRINTF, BRACED],
  },
  perl: {
    strings: { '"': long('"'), "'": short("'") },
    code: [
      SHEBANG,
      ESCAPED,
      REGEX,
      /\$[#"']/,
      /\b(?<![$@%&>-])(?:s|tr|y)(?:\/(?:(?:\\.|[^/\\]){0,200}\/){2}|#(?:[^#]*#){2}|!(?:[^!]*!){2}|\|(?:[^|]*\|){2}|(?:\{[^{}]*\}){2})/,
      /\b(?<![$@%&>-])(?:m|qr|qw)(?:\/(?:\\.|[^/\\]){0,200}\/|#[^#]*#|![^!]*!|\|[^|]*\||\{[^{}]*\}|\([^()]*\))/,
    ],
    openers: [/<<~?(?:[A-Z_]\w*|"\w+"|'\w+')/, /^=(?!cut)[a-z]\w*/, /\b(?<![$@%&>-])qq?[([{</|!]/],
    open(opener) {
      if (opener.startsWith("=")) return { kind: "pod", closer: "=cut", spansLines: true };
      if (opener.startsWith("<<")) return hereDocument(opener);
      return long(BRACKETS[opener.slice(-1)] ?? opener.slice(-1));
    },
    placeholders: [PRINTF, VARIABLE, /\{\w+\}/],
    landmark: /^(?:sub \w|=[a-z]|\}$)/,
  },
  shell: {
    strings: { '"': long('"'), "'": raw("'") },
    code: [SHEBANG, ESCAPED, /#(?<=[^\s;]#)/, /\(\([^()]*\)\)/, /<<</],
    openers: [/<<-? ?(?:\\?[A-Za-z_]\w*|"\w+"|'\w+')/, /\$'/],
    open: (opener) => (opener === "$'" ? long("'") : hereDocument(opener)),
    placeholders: [PRINTF, /\$\w+/, /\$\{[^{}]*\}/, /\$\([^()]*\)/],
    rawApostrophe: "'\\''",
  },
  yaml: {
    code: [/#(?<=\S#)/, /"(?<!\w")(?:\\.|[^"\\]){0,400}"/, /'(?<!\w')[^']*'/],
  },
  css: { strings: { '"': short('"'), "'": short("'") }, code: [/url\([^()]*\)/] },
  sql: { strings: { "'": raw("'"), '"': short('"') }, rawApostrophe: "''" },
  lisp: { strings: { '"': long('"') }, code: [ESCAPED], placeholders: [PRINTF, /`[^\s`']+'/] },
};
